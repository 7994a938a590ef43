import { decorations } from './component.js'
import type { DrawnHover, Run, Text } from './drawn.js'
import { sameClick } from './style.js'

export const emptyText: Text = { plain: '', runs: [] }

function sameHover(a: DrawnHover | undefined, b: DrawnHover | undefined): boolean {
  if (a === b) return true
  if (!a || !b || a.action !== b.action || a.id !== b.id || a.uuid !== b.uuid) return false
  return a.text && b.text ? sameText(a.text, b.text) : a.text === b.text
}

function sameRunStyle(a: Run, b: Run): boolean {
  return (
    a.color === b.color &&
    decorations.every((decoration) => a[decoration] === b[decoration]) &&
    a.shadow === b.shadow &&
    a.font === b.font &&
    a.insertion === b.insertion &&
    a.glyph === b.glyph &&
    sameClick(a.click, b.click) &&
    sameHover(a.hover, b.hover)
  )
}

/** Whether two texts have the very same runs. */
export function sameText(a: Text, b: Text): boolean {
  if (a === b) return true
  if (a.plain !== b.plain || a.runs.length !== b.runs.length) return false
  return a.runs.every((run, index) => run.text === b.runs[index]!.text && sameRunStyle(run, b.runs[index]!))
}

/** Adds a run at the end, or to the last one if they have one style. An empty run is dropped. */
export function appendRun(runs: Run[], run: Run): void {
  if (run.text === '') return
  const last = runs.length > 0 ? runs[runs.length - 1] : undefined
  if (last && !run.glyph && sameRunStyle(last, run))
    runs[runs.length - 1] = { ...last, text: last.text + run.text }
  else runs.push(run)
}

/** For runs that `appendRun` has gathered. */
export function textOfMerged(runs: readonly Run[]): Text {
  let plain = ''
  for (const run of runs) plain += run.text
  return { plain, runs }
}

/** Text from any runs: empty ones are dropped, and neighbours of one style are merged. */
export function textOfRuns(pieces: readonly Run[]): Text {
  const runs: Run[] = []
  for (const piece of pieces) appendRun(runs, piece)
  return textOfMerged(runs)
}

/** The part of a text between two indexes of its `plain`. */
export function sliceText(whole: Text, start: number, end = whole.plain.length): Text {
  let offset = 0
  const pieces = whole.runs.map((run) => {
    const text = run.text.slice(Math.max(start - offset, 0), Math.max(end - offset, 0))
    offset += run.text.length
    return { ...run, text }
  })
  return textOfRuns(pieces)
}

/** A text cut at its line feeds. Empty lines are kept. */
export function splitLines(whole: Text): Text[] {
  if (!whole.plain.includes('\n')) return [whole]
  const lines: Run[][] = [[]]
  for (const run of whole.runs) {
    for (const [index, text] of run.text.split('\n').entries()) {
      if (index > 0) lines.push([])
      lines.at(-1)!.push({ ...run, text })
    }
  }
  return lines.map(textOfRuns)
}
