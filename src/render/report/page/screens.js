/* global document, innerWidth, innerHeight */
import { element, seconds } from './dom.js'

/** Reads triples of index, x and y. */
function placed(placements, markupOf) {
  let markup = ''
  for (let start = 0; start < placements.length; start += 3) {
    const [index, x, y] = placements.slice(start, start + 3)
    markup += `<g transform="translate(${x} ${y})">${markupOf(index)}</g>`
  }
  return markup
}

/** The game's tooltip, for text that is pointed at. */
export function followPointer(report) {
  const tooltip = document.getElementById('tooltip')
  document.addEventListener('pointermove', ({ target, clientX, clientY }) => {
    const shown = report.tooltips[target.dataset?.tooltip]
    tooltip.hidden = !shown
    if (!shown) return
    tooltip.innerHTML = shown.html
    tooltip.style.left = `${Math.max(0, Math.min(clientX + 14, innerWidth - tooltip.offsetWidth - 20))}px`
    tooltip.style.top = `${Math.max(0, Math.min(clientY + 14, innerHeight - tooltip.offsetHeight - 4))}px`
  })
}

/** The same tooltips as a list, for the keyboard. */
function hoverRows(report, picture) {
  const indexes = new Set([...picture.querySelectorAll('[data-tooltip]')].map((spot) => spot.dataset.tooltip))
  return [...indexes].map((index) => {
    const { on, html } = report.tooltips[index]
    return element('div', {}, element('dt', { innerHTML: on }), element('dd', { innerHTML: html }))
  })
}

export function createScreen(report, track, isBlamed) {
  const picture = element('div', { className: 'picture' })
  picture.style.aspectRatio = `${track.width} / ${track.height}`
  const since = element('span', { className: 'faint' })
  const hoverCount = element('summary')
  const hovers = element('dl', { className: 'game hovers' })
  const enlarge = element(
    'button',
    { 'aria-pressed': false, 'aria-label': `Enlarge ${track.bot}'s screen` },
    'Enlarge',
  )
  const root = element(
    'figure',
    { className: isBlamed ? 'screen blamed' : 'screen', 'aria-label': `${track.bot}'s screen` },
    element('figcaption', {}, element('strong', {}, track.bot), since, enlarge),
    picture,
    element('details', {}, hoverCount, hovers),
  )
  enlarge.onclick = () => enlarge.setAttribute('aria-pressed', root.classList.toggle('large'))

  let shown = null
  function show(at) {
    const frame = track.frames.findLast((each) => each.at <= at)
    if (frame === shown) return
    shown = frame
    since.textContent = frame ? `as of ${seconds(frame.at)}` : ''
    if (frame) {
      const panelMarkup = (panel) => placed(report.panels[panel], (index) => report.elements[index])
      picture.innerHTML = `<svg viewBox="0 0 ${track.width} ${track.height}">${placed(frame.panels, panelMarkup)}</svg>`
    } else picture.replaceChildren('Not connected yet')
    hovers.replaceChildren(...hoverRows(report, picture))
    hoverCount.textContent = `Hover texts (${hovers.children.length})`
  }
  return { root, show }
}
