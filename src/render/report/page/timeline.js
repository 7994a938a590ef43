/* global requestAnimationFrame, cancelAnimationFrame */
import { element, seconds } from './dom.js'
import { createScale } from './scale.js'

const mostLanes = 6

/** One lane of marks. Marks that would fall on the same spot are drawn once. */
function laneOf(name, marks, { placeOf }) {
  const spots = new Map(
    marks.map(({ at, kind }) => [`${kind} ${Math.round(placeOf(at) * 1000)}`, { at, kind }]),
  )
  const ticks = [...spots.values()].map(({ at, kind }) =>
    element('i', { className: kind, style: `left:${placeOf(at) * 100}%` }),
  )
  return [element('span', { className: 'name' }, name), element('span', { className: 'lane' }, ticks)]
}

export function createTimeline(run, onMove) {
  const endMs = run.durationMs + 1
  const frames = run.tracks.flatMap((track) => track.frames)
  const moments = [...frames, ...run.log.filter(({ kind }) => kind !== 'display')].map(({ at }) => at)
  moments.sort((a, b) => a - b)
  const scale = createScale(moments, endMs)
  const steps = run.log.filter(({ kind }) => kind === 'step' || kind === 'verdict')
  const stepMoments = steps.map(({ at }) => at)

  const slider = element('input', { type: 'range', min: 0, max: 1, step: 'any', 'aria-label': 'Time' })
  const clock = element('output')
  const playButton = element('button', { className: 'play', onclick: togglePlay }, 'Play')
  let now = 0
  let playing

  function moveTo(at) {
    now = Math.max(0, Math.min(endMs, at))
    const time = seconds(Math.min(now, run.durationMs))
    slider.value = scale.placeOf(now)
    slider.setAttribute('aria-valuetext', time)
    clock.textContent = `${time} / ${seconds(run.durationMs)}`
    onMove(now)
  }

  function pause() {
    cancelAnimationFrame(playing)
    playing = undefined
    playButton.textContent = 'Play'
  }

  function seek(at) {
    pause()
    moveTo(at)
  }

  function togglePlay() {
    if (playing !== undefined) return pause()
    const startedAt = performance.now() - (now >= run.durationMs ? 0 : now)
    const advance = () => {
      moveTo(performance.now() - startedAt)
      if (now < endMs) playing = requestAnimationFrame(advance)
      else pause()
    }
    playButton.textContent = 'Pause'
    advance()
  }

  const back = (among) => () => seek(among.findLast((at) => at < now) ?? 0)
  const forward = (among) => () => seek(among.find((at) => at > now) ?? endMs)
  const keys = {
    ArrowLeft: back(moments),
    ArrowRight: forward(moments),
    ',': back(stepMoments),
    '.': forward(stepMoments),
    Home: () => seek(0),
    End: () => seek(endMs),
    f: () => seek(run.verdict?.at ?? endMs),
    p: togglePlay,
  }
  slider.oninput = () => seek(scale.timeAt(slider.valueAsNumber))

  const botLanes = run.tracks.map((track) => {
    const events = run.log.filter(
      ({ bot, kind }) => bot === track.bot && (kind === 'event' || kind === 'problem'),
    )
    return laneOf(track.bot, [...track.frames.map(({ at }) => ({ at, kind: 'frame' })), ...events], scale)
  })
  const axis = [0, 0.25, 0.5, 0.75, 1].map((place) => seconds(Math.min(run.durationMs, scale.timeAt(place))))
  const button = (words, key, title) =>
    element('button', { onclick: keys[key], title, 'aria-label': title }, words)
  const root = element(
    'section',
    { className: 'timeline', 'aria-label': 'Timeline' },
    element(
      'div',
      { className: 'controls' },
      element(
        'div',
        {},
        button('‹', 'ArrowLeft', 'Previous moment'),
        playButton,
        button('›', 'ArrowRight', 'Next moment'),
      ),
      clock,
    ),
    element(
      'div',
      { className: 'lanes' },
      steps.length > 0 && laneOf('Steps', steps, scale),
      botLanes.slice(0, mostLanes).flat(),
      element('span'),
      element(
        'span',
        { className: 'axis' },
        axis.map((time) => element('span', {}, time)),
      ),
      slider,
    ),
  )
  return { root, keys, seek, pause }
}
