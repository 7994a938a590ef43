import type { Piece } from '../../placeholders/pieces.js'
import { onceFor } from '../../support/once-for.js'
import { channelsOf, rgbOf, sameColor } from '../../text/color.js'
import { styleDifference } from '../../text/compare.js'
import type { Run, Text } from '../../text/drawn.js'
import { type Cell, type StyleKey, type Unit, unitsOf } from './cells.js'

export interface Mismatch {
  readonly kind: 'differs' | 'unresolved'
  readonly note?: string
  /** The piece at fault. Absent when the two texts have nothing in common. */
  readonly piece?: Piece
}

export interface Match {
  readonly mismatch?: Mismatch
  /** How many expected characters were seen, counted from both ends. A blamed condition must not lower it. */
  readonly agreed: number
  /** Ranks the candidates for a line, so that a finding shows the one that was meant. See `distances`. */
  readonly distance: number
}

/** Each kind of mismatch has a band of its own, and the nearer band always wins. Only the order matters. */
const distances = {
  match: 0,
  /** The config is right and a value is missing, so no other frame or line can fit better. */
  unresolved: 0.25,
  /** From 1 down towards 0.5: the longer the style was right, the likelier that this text was meant. */
  style: (rightShare: number): number => 1 - rightShare / 2,
  /** Above 1, by the length of the stretch that differs. */
  text: (differing: number): number => 1 + differing,
}

/** Under one character, so a wrong style agrees less than a match does, and more than any wrong letter. */
const wrongStyleCost = 0.5

type Fits = (cell: Cell, unit: Unit) => boolean

const sameCharacter: Fits = (cell, unit) => cell.character === unit.character
const sameLook: Fits = (cell, unit) => sameCharacter(cell, unit) && !differenceInStyle(cell, unit)

/** Compares a whole line with its expectation. */
export const matchCells = (cells: readonly Cell[], seen: Text): Match => matcherOf(cells)(seen)

// A search predicts a whole part again for each frame that it tries, and most lines come out as the same cells.
const matcherOf = onceFor((cells: readonly Cell[]) => onceFor((seen: Text) => compare(cells, seen)))

function compare(cells: readonly Cell[], seen: Text): Match {
  const units = unitsOf(seen)
  const literalCount = (part: readonly Cell[]): number => part.filter((cell) => !cell.wildcard).length
  const unresolved = unresolvedIn(cells, seen.plain)
  const byText = reach(cells, units, sameCharacter)
  if (byText.whole) {
    const agreed = literalCount(cells)
    if (unresolved) return { mismatch: unresolved, agreed, distance: distances.unresolved }
    const byLook = reach(cells, units, sameLook)
    if (byLook.whole) return { agreed, distance: distances.match }
    const index = Math.min(byLook.count, cells.length - 1)
    const mismatch = styleMismatch(cells[index], units, byLook.ends)
    return { mismatch, agreed: agreed - wrongStyleCost, distance: distances.style(index / cells.length) }
  }

  const start = byText.count
  const fromEnd = reach(cells.slice(start).reverse(), units.slice(byText.ends[0]).reverse(), sameCharacter)
  const end = cells.length - fromEnd.count
  const agreed = literalCount(cells) - literalCount(cells.slice(start, end))
  const piece = agreed > 0 ? pieceAtFault(cells, start, end) : undefined
  const distance = distances.text(Math.max(end - start, units.length - agreed))
  return { mismatch: unresolved ?? { kind: 'differs', piece }, agreed, distance }
}

/** How many cells fit from the start, and where in the units they can end. */
function reach(
  cells: readonly Cell[],
  units: readonly Unit[],
  fits: Fits,
): { count: number; ends: readonly number[]; whole: boolean } {
  let ends = [0]
  for (const [count, cell] of cells.entries()) {
    const taken = cell.wildcard
      ? endsOfWildcard(cell, units, ends)
      : ends.filter((at) => units[at] !== undefined && fits(cell, units[at])).map((at) => at + 1)
    const next = cell.optional ? [...new Set([...ends, ...taken])].sort((a, b) => a - b) : taken
    if (next.length === 0) return { count, ends, whole: false }
    ends = next
  }
  return { count: cells.length, ends, whole: ends.at(-1) === units.length }
}

function endsOfWildcard({ wildcard }: Cell, units: readonly Unit[], starts: readonly number[]): number[] {
  const first = starts[0] ?? 0
  if (wildcard?.shape !== 'number')
    return Array.from({ length: units.length - first + 1 }, (_, step) => first + step)
  const isStart = new Set(starts)
  const ends: number[] = []
  for (let at = first, running = false; at < units.length; at++) {
    running = (running || isStart.has(at)) && /[-\d.,]/.test(units[at]?.character ?? '')
    if (running) ends.push(at + 1)
  }
  return ends
}

/** A placeholder on screen that the expectation does not spell out itself. */
function unresolvedIn(cells: readonly Cell[], seen: string): Mismatch | undefined {
  if (!/[%<$]/.test(seen)) return undefined
  const stray = cells.find(({ piece }) => piece?.swallowed && seen.includes(piece.swallowed))?.piece
  if (stray) {
    const note = `${stray.swallowed} stays on screen, because a stray % before it pairs up with its start.`
    return { kind: 'unresolved', note, piece: stray }
  }
  const literal = cells.map(({ character }) => character).join('')
  const placeholderOf = (cell: Cell): string => cell.piece?.suppliedBy ?? cell.wildcard?.placeholder ?? ''
  const cell = cells.find(
    (candidate) => placeholderOf(candidate).length > 2 && seen.includes(placeholderOf(candidate)),
  )
  const [name] = cell ? [placeholderOf(cell)] : (/%[a-z][a-z0-9-]*[_:][^%\s]+%/i.exec(seen) ?? [])
  if (name === undefined || literal.includes(name)) return undefined
  return { kind: 'unresolved', note: `The server left ${name} unresolved.`, piece: cell?.piece }
}

function differenceInStyle({ run, free, otherColors = [], character }: Cell, unit: Unit): string | undefined {
  const { color = 'white' } = unit.run
  const isAllowed = isNearColor(run.color, unit.run.color) || otherColors.some((one) => sameColor(one, color))
  const style = <Key extends StyleKey>(key: Key): Run[Key] => (free.includes(key) ? unit.run : run)[key]
  const expected: Run = {
    text: run.text,
    glyph: run.glyph,
    color: isAllowed ? unit.run.color : style('color'),
    bold: style('bold'),
    italic: style('italic'),
    underlined: style('underlined'),
    strikethrough: style('strikethrough'),
    obfuscated: style('obfuscated'),
    font: style('font'),
    shadow: style('shadow'),
  }
  return styleDifference(expected, unit.run, character, 'white')?.[1]
}

/** TAB's own gradients cut a channel where MiniMessage's round it, and a client cannot tell which ran. */
function isNearColor(expected: string | undefined, seen: string | undefined): boolean {
  if (expected === seen || expected === undefined || seen === undefined) return false
  const other = channelsOf(rgbOf(seen))
  return channelsOf(rgbOf(expected)).every((channel, index) => Math.abs(channel - (other[index] ?? 0)) <= 1)
}

function styleMismatch(cell: Cell | undefined, units: readonly Unit[], starts: readonly number[]): Mismatch {
  const at = starts.findLast((start) => units[start]?.character === cell?.character) ?? -1
  const unit = units[at]
  const phrase = cell && unit && differenceInStyle(cell, unit)
  const note = phrase
    ? `Character ${at + 1} (${JSON.stringify(unit.character)}) ${phrase}.`
    : 'The style differs.'
  return { kind: 'differs', note, piece: cell?.styledBy ?? cell?.piece }
}

/** Prefers text that an owner wrote to a provider's, and looks on both sides of text that is only missing. */
function pieceAtFault(cells: readonly Cell[], start: number, end: number): Piece | undefined {
  const suspects = start < end ? cells.slice(start, end) : cells.slice(Math.max(start - 1, 0), start + 1)
  return (suspects.find(({ piece }) => piece && piece.suppliedBy === undefined) ?? suspects[0])?.piece
}
