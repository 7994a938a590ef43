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

/** When a frame began. Several can share a millisecond. */
function timeOf(frame, { frames }) {
  const twins = frames.filter(({ at }) => Math.floor(at) === Math.floor(frame.at))
  const number = twins.length > 1 ? `, state ${twins.indexOf(frame) + 1} of ${twins.length}` : ''
  return `as of ${seconds(frame.at)}${number}`
}

function leftAt(at, { stays }) {
  const begun = stays.filter(({ from }) => from <= at)
  return begun.every(({ to }) => to <= at) ? begun.at(-1)?.to : undefined
}

export function createScreen(report, track, isBlamed) {
  const picture = element('div', { className: 'picture' })
  picture.style.setProperty('--width', track.width)
  picture.style.setProperty('--height', track.height)
  const text = element('div', { className: 'game text', tabIndex: 0 })
  const since = element('span', { className: 'faint since' })
  const left = element('span', { className: 'badge left' })
  const hoverCount = element('summary')
  const hovers = element('dl', { className: 'game hovers' })
  const toggle = (words, label, className) => {
    const button = element('button', { 'aria-pressed': false, 'aria-label': label }, words)
    button.onclick = () => button.setAttribute('aria-pressed', root.classList.toggle(className))
    return button
  }
  const root = element(
    'figure',
    { className: isBlamed ? 'screen blamed' : 'screen', 'aria-label': `${track.bot}'s screen` },
    element(
      'figcaption',
      {},
      element('strong', {}, track.bot),
      left,
      since,
      toggle('Text', `Show ${track.bot}'s screen as text`, 'as-text'),
      toggle('Enlarge', `Enlarge ${track.bot}'s screen`, 'large'),
    ),
    picture,
    text,
    element('details', {}, hoverCount, hovers),
  )

  let shown = null
  function show(at) {
    const end = leftAt(at, track)
    left.hidden = end === undefined
    left.textContent = left.hidden ? '' : `left at ${seconds(end)}`
    const frame = track.frames.findLast((each) => each.at <= at)
    if (frame === shown) return
    shown = frame
    since.textContent = frame ? timeOf(frame, track) : ''
    if (frame) {
      const panelMarkup = (panel) => placed(report.panels[panel], (index) => report.elements[index])
      picture.innerHTML = `<svg viewBox="0 0 ${track.width} ${track.height}">${placed(frame.panels, panelMarkup)}</svg>`
      const sections = frame.sections.map((section) =>
        report.sections[section].map((line) => report.lines[line]).join('\n'),
      )
      text.innerHTML = sections.filter(Boolean).join('\n\n') || 'Nothing is shown'
    } else for (const part of [picture, text]) part.replaceChildren('Not connected yet')
    hovers.replaceChildren(...hoverRows(report, picture))
    hoverCount.textContent = `Hover texts (${hovers.children.length})`
  }
  return { root, show }
}
