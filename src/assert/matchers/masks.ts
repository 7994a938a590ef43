import type { Run, Text } from '../../text/drawn.js'
import { flatten } from '../../text/flatten.js'
import { formats, printText } from '../../text/formats.js'
import { sliceText, textOfRuns } from '../../text/runs.js'

/** A line of a stored screen, in MiniMessage: as it is, with parts masked, or as one of several frames. */
export type StoredLine = string | { readonly masked: string } | { readonly oneOf: readonly string[] }

/** One UTF-16 unit of a line. */
interface Cell {
  readonly character: string
  /** Absent where any style will do. */
  readonly style?: string
}

type Part = Cell | { readonly mask: 'any' } | { readonly mask: 'number'; readonly style?: string }

const mark = /\{\{|\{(any|number)\}|\{anyStyle:([^{}]*)\}|\{/g
const number = /\d+(?:[.,]\d+)*/g

export const printed = (text: Text): string => printText(text, 'minimessage')

function cellsOf({ runs }: Text): Cell[] {
  return runs.flatMap((run) => {
    const style = printed(textOfRuns([{ ...run, text: run.glyph ? run.text : 'x' }]))
    return run.text.split('').map((character) => ({ character, style }))
  })
}

function partsOf(masked: string): Part[] {
  const text = flatten(formats.minimessage.parse(masked))
  const cells = cellsOf(text)
  const parts: Part[] = []
  let end = 0
  for (const { 0: written, 1: mask, 2: words, index } of text.plain.matchAll(mark)) {
    if (written === '{')
      throw new Error('A mask is {any}, {number} or {anyStyle:some text}. For a plain {, write {{.')
    parts.push(...cells.slice(end, written === '{{' ? index + 1 : index))
    if (mask) parts.push({ mask: mask as 'any' | 'number', style: cells[index]?.style })
    parts.push(...(words ?? '').split('').map((character) => ({ character })))
    end = index + written.length
  }
  return [...parts, ...cells.slice(end)]
}

/** Whether the line says anything about what is drawn. Throws if a mask is written wrongly. */
export function canFail(line: StoredLine): boolean {
  if (typeof line === 'string') return line.trim() !== ''
  if ('oneOf' in line) return true
  return partsOf(line.masked).some((part) =>
    'mask' in part ? part.mask === 'number' : part.character.trim() !== '',
  )
}

export function lineMatcher(line: StoredLine): (text: Text) => boolean {
  if (typeof line === 'string') return (text) => printed(text) === line
  if ('oneOf' in line) return (text) => line.oneOf.includes(printed(text))
  const parts = partsOf(line.masked)
  return (text) => {
    const cells = cellsOf(text)
    // Every place at which the parts so far can end, so that no input makes it backtrack.
    let ends = [0]
    for (const part of parts) ends = endsAfter(part, ends, cells, text.plain)
    return ends.includes(cells.length)
  }
}

function endsAfter(part: Part, starts: readonly number[], cells: readonly Cell[], plain: string): number[] {
  const after = (start: number, length: number): number[] =>
    Array.from({ length }, (_, index) => start + index + 1)
  if ('mask' in part && part.mask === 'any')
    return starts[0] === undefined ? [] : after(starts[0], cells.length - starts[0])
  const fitting = starts.filter((start) => part.style === undefined || part.style === cells[start]?.style)
  if (!('mask' in part))
    return fitting.filter((start) => plain[start] === part.character).map((start) => start + 1)
  const ends = fitting.flatMap((start) =>
    after(start, /^\d+(?:[.,]\d+)*/.exec(plain.slice(start, start + 40))?.[0].length ?? 0),
  )
  return [...new Set(ends)].filter((end) => /\d/.test(plain[end - 1] ?? '')).sort((a, b) => a - b)
}

/** The line that stands for all these frames: what they have in common counts, and the rest is masked. */
export function lineFor(frames: readonly [Text, ...Text[]]): StoredLine {
  if (frames.every((frame) => printed(frame) === printed(frames[0]))) return printed(frames[0])
  const line = { masked: printed(textOfRuns(maskedRuns(frames.map(wordsOf)))) }
  return frames.some(lineMatcher(line)) ? line : framesLine(frames)
}

export const framesLine = (frames: readonly Text[]): StoredLine => ({
  oneOf: [...new Set(frames.map(printed))],
})

/** Words and the gaps between them. A whole word is masked, since the minutes of a clock change too. */
const wordsOf = (text: Text): Text[] =>
  [...text.plain.matchAll(/\s+|\S+/g)].map(({ 0: word, index }) =>
    sliceText(text, index, index + word.length),
  )

function maskedRuns(frames: readonly (readonly Text[])[]): Run[] {
  const fewest = Math.min(...frames.map(({ length }) => length))
  const column = (index: number): Text[] => frames.map((words) => words.at(index)!)
  const masks = (from: number, to: number): Mask[] =>
    Array.from({ length: to - from }, (_, step) => maskOf(column(from + step)))
  if (frames.every(({ length }) => length === fewest)) return joined(masks(0, fewest))

  // With more words in some frames than in others, only the two ends can be lined up.
  const steady = (list: Mask[]): Mask[] => list.slice(0, [...list, 'any'].indexOf('any'))
  const head = steady(masks(0, fewest))
  const tail = steady(masks(head.length - fewest, 0).reverse()).reverse()
  return joined([...head, 'any', ...tail])
}

type Mask = 'any' | { readonly anyStyle: string } | readonly Run[]

function maskOf(words: readonly Text[]): Mask {
  const agree = (form: (word: Text) => string): boolean => new Set(words.map(form)).size === 1
  const escaped = (word: Text): Run[] =>
    word.runs.map((run) => ({ ...run, text: run.text.replaceAll('{', '{{') }))
  const numbered = (word: Text): Run[] =>
    escaped(word).map((run) => ({ ...run, text: run.text.replace(number, '{number}') }))
  const word = words[0]!
  if (agree(printed)) return escaped(word)
  if (agree(({ plain }) => plain) && !/[{}]/.test(word.plain)) return { anyStyle: word.plain }
  return agree((one) => printed(textOfRuns(numbered(one)))) ? numbered(word) : 'any'
}

/** Masks of one kind with only a gap between them become one. */
function joined(masks: readonly Mask[]): Run[] {
  const isGap = (mask: Mask | undefined): boolean =>
    mask !== undefined &&
    mask !== 'any' &&
    ('anyStyle' in mask ? mask.anyStyle : textOfRuns(mask).plain).trim() === ''
  const kept: Mask[] = []
  for (const mask of masks) {
    if (mask === 'any' && kept.at(-2) === 'any' && isGap(kept.at(-1))) kept.pop()
    const last = kept.at(-1)
    if (mask === 'any' && last === 'any') continue
    if (typeof mask === 'object' && 'anyStyle' in mask && typeof last === 'object' && 'anyStyle' in last)
      kept[kept.length - 1] = { anyStyle: last.anyStyle + mask.anyStyle }
    else kept.push(mask)
  }
  return kept.flatMap((mask) =>
    mask === 'any' ? { text: '{any}' } : 'anyStyle' in mask ? { text: `{anyStyle:${mask.anyStyle}}` } : mask,
  )
}
