import { type AnimationUse, Evaluation } from '../../placeholders/evaluation.js'
import { same } from '../../view/same.js'
import { comparisonsIn, isFinding } from '../compare/checks.js'
import type { SeenItem } from '../compare/items.js'
import { plain } from '../compare/plain-text.js'
import { closestAttempt, type Predict, type SearchOptions } from '../compare/search.js'
import type { Earlier } from './check.js'
import { keyOf, type PartAddress, type Parts } from './parts.js'
import { drawnSlots } from './predict-layout.js'
import type { TabComparison } from './report.js'
import { Painter, type Scene } from './scene.js'
import { shownOfBots } from './shown.js'

/** An animation that takes longer to come round is not waited for. */
const longestCycleMs = 8000
/** A busy server may skip a frame now and then, but not the same one twice running. */
const cyclesToBeSure = 2

/** What one use of an animation has shown. */
interface Progress extends AnimationUse {
  readonly shownTexts: Set<string>
  lastFrame: number
  changes: number
}

/** The history of one part of a display. */
interface PartHistory {
  readonly address: PartAddress
  seen?: readonly SeenItem[]
  /** Its states that matched, each with its prediction, for as long as some frame has not shown. */
  readonly states: { seen: readonly SeenItem[]; predict: Predict }[]
  readonly uses: Map<string, Progress>
  findings?: TabComparison[]
}

const cycleMsOf = ({ animation: { frames, intervalMs } }: AnimationUse): number => frames.length * intervalMs
const isComplete = ({ animation, shownTexts }: Progress): boolean =>
  animation.frames.every(({ text }) => shownTexts.has(text))
/** Back at the first frame that was seen, so that the server has no frame beyond the folder's either. */
const hasShownCycle = (use: Progress): boolean =>
  isComplete(use) &&
  use.changes >=
    use.animation.frames.filter(({ text }, index, all) => text !== all.at(index - 1)?.text).length
const isSettled = (use: Progress): boolean => hasShownCycle(use) || hasComeRound(use)
const hasComeRound = ({ animation, changes }: Progress): boolean =>
  changes >= cyclesToBeSure * animation.frames.length

/** The rows of a layout that hold no player, and so cost the same in any lobby. */
function fixedRowsIn(scene: Scene): Set<number> {
  const painter = new Painter(scene, new Evaluation())
  const rows = (scene.config.layouts?.layouts ?? []).flatMap((layout) =>
    drawnSlots(painter, layout).flatMap((slot, row) => (layout.fixed.has(slot) ? row : [])),
  )
  return new Set(rows)
}

/**
 * Follows the animations on the bots' displays, since any one moment shows only one frame of each. Other
 * values are left open here, so that a count that lags is not taken for a wrong frame.
 */
export class FrameWatch {
  readonly #histories = new Map<string, PartHistory>()
  readonly #inputs = new Map<string, readonly unknown[]>()

  /** Takes a frame of one viewer. */
  see(parts: Parts, viewer: string): void {
    const viewers = parts.sighting.viewers.filter(({ name }) => name === viewer)
    if (!viewers[0]) return
    // What happens to strangers in a busy lobby leaves these alone.
    const inputs = shownOfBots(viewers[0].view, parts.bots)
    if (same(inputs, this.#inputs.get(viewer))) return
    this.#inputs.set(viewer, inputs)
    const fixedRows = fixedRowsIn(parts.sceneOf(viewer))
    for (const address of parts.addresses({ strangers: false, viewers })) {
      if (typeof address.id === 'number' && !fixedRows.has(address.id)) continue
      const key = keyOf(address)
      const history: PartHistory = this.#histories.get(key) ?? { address, states: [], uses: new Map() }
      this.#histories.set(key, history)
      if (history.findings || (history.uses.size > 0 && [...history.uses.values()].every(isSettled))) continue
      const { seen, predict } = parts.at(address)
      if (!predict || same(seen, history.seen)) continue
      history.seen = seen
      note(history, predict, seen)
    }
  }

  /** How much longer it is worth watching at most. It is 0 once every short animation has come round. */
  get patienceMs(): number {
    const histories = [...this.#histories.values()]
    if (histories.some(({ findings }) => findings)) return 0
    const pending = histories.flatMap(({ uses }) => [...uses.values()]).filter((use) => !isSettled(use))
    return (
      cyclesToBeSure * Math.max(0, ...pending.map(cycleMsOf).filter((cycleMs) => cycleMs <= longestCycleMs))
    )
  }

  result(): Earlier {
    const findings: TabComparison[] = []
    const unchecked = new Set<string>()
    for (const {
      address: { viewer, surface },
      states,
      uses,
      findings: wrong,
    } of this.#histories.values()) {
      findings.push(...(wrong ?? []))
      for (const [key, use] of wrong ? [] : uses) {
        // Two frames may be drawn alike, and then only the first was counted.
        const looksShown = (frame: number): boolean =>
          states.some(
            ({ predict, seen }) => attempt(predict, seen, { chosen: new Map([[key, frame]]) }).failures === 0,
          )
        const isSure = hasComeRound(use) && !use.isNested
        const { text, origin } =
          use.animation.frames.find(
            ({ text }, index) => !use.shownTexts.has(text) && !(isSure && looksShown(index)),
          ) ?? {}
        if (text === undefined) continue
        if (!isSure || !origin) unchecked.add(`the frames of ${use.placeholder} that did not show`)
        else {
          const note = `${use.placeholder} came round twice without this frame.`
          const expected = plain(text)
          findings.push({
            viewer,
            surface,
            subject: 'frame',
            status: 'missing',
            expected,
            seen: null,
            ...origin,
            via: [],
            note,
          })
        }
      }
    }
    return { findings, unchecked: [...unchecked] }
  }
}

const attempt = (
  predict: Predict,
  seen: readonly SeenItem[],
  options: SearchOptions = {},
): ReturnType<typeof closestAttempt> => closestAttempt(predict, seen, { ...options, anyValues: true })

const mostStates = 200

function note(history: PartHistory, predict: Predict, seen: readonly SeenItem[]): void {
  // What fails whatever the frames are is no matter of frames: it may be half built, or another plugin's.
  const loose = attempt(predict, seen, { frames: 'any text' })
  if (loose.failures > 0 || loose.evaluation.animations.size === 0) return
  const likeliest = new Map([...history.uses].map(([key, { lastFrame }]) => [key, lastFrame]))
  const exact = attempt(predict, seen, { likeliest })
  if (exact.failures > 0) {
    // A line is blank for a moment while it is added, and a name is bare until TAB has formatted it.
    if (history.uses.size === 0 || attempt(predict, seen, { frames: 'nothing' }).failures === 0) return
    const findings = comparisonsIn(exact).filter(isFinding)
    if (findings.some(({ status }) => status !== 'differs')) return
    const { viewer, surface } = history.address
    const note = 'The server showed this, which is no frame of the animation.'
    history.findings = findings.map((finding) => ({ viewer, surface, ...finding, note }))
    return
  }
  for (const [key, use] of exact.evaluation.animations) {
    const frame = exact.chosen.get(key) ?? 0
    const progress = history.uses.get(key) ?? { ...use, shownTexts: new Set(), lastFrame: frame, changes: 0 }
    progress.shownTexts.add(use.animation.frames[frame]?.text ?? '')
    progress.changes += Number(frame !== progress.lastFrame)
    progress.lastFrame = frame
    history.uses.set(key, progress)
  }
  const isNeeded = ![...history.uses.values()].every(isComplete) && history.states.length < mostStates
  if (isNeeded && !history.states.some((state) => same(state.seen, seen)))
    history.states.push({ seen, predict })
}
