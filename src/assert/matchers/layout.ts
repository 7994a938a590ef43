import { UsageError } from '../../support/errors.js'
import { hash } from '../../support/immutable.js'
import type { LineFollower } from '../../surfaces/follow.js'
import { plainLine, type SurfaceLine, wholeLine } from '../../surfaces/line.js'
import { messageSurfaces, surfaceTable } from '../../surfaces/table.js'
import { sameText } from '../../text/runs.js'
import { Follower, onceWhileSame, tabOf, type TabRow } from '../../view/index.js'
import type { Matchers, WaitOptions } from '../check.js'
import { type Expected, type LineTest, patternOf } from '../expected.js'
import type { Surface } from '../surface.js'
import type { SinceOptions } from '../window.js'
import { countCheck, type CountOptions, sequenceCheck } from './happenings.js'
import { messageQuery, messagesOn } from './messages.js'
import {
  allLines,
  lasting,
  linesNow,
  matchingLines,
  onlyOptions,
  partsNow,
  requireSurface,
  stateCheck,
} from './surface-check.js'

/** Both count from 0, at the top left. */
export interface Cell {
  readonly column: number
  readonly row: number
}

export interface LayoutMatchers {
  /** Waits until these show in this order, top first; on chat and titles, arrive in it. Other lines may lie between them. */
  toShowInOrder(expected: readonly Expected[], options?: WaitOptions & SinceOptions): Promise<void>
  /** Waits until the surface has these lines and no others, top first. A sidebar's first line is its title. */
  toHaveLines(expected: readonly Expected[], options?: WaitOptions): Promise<void>
  /** Waits until this many lines are drawn. On chat, just so many messages must follow the latest action. */
  toHaveCount(count: number, options?: Omit<CountOptions, 'count'>): Promise<void>
  /** Waits until one cell of the tab list shows this. */
  toShowAt(cell: Cell, expected: Expected, options?: WaitOptions): Promise<void>
  /** Waits until the tab row or sidebar line that shows `line` has this score beside it; `null` for none. */
  toHaveScore(line: Expected, score: number | Expected | null, options?: WaitOptions): Promise<void>
  /** Waits until the surface draws something, and another viewer's draws the very same. */
  toLookLike(other: Surface, options?: WaitOptions): Promise<void>
}

export const layoutMatchers: Matchers<LayoutMatchers, Surface> = {
  toShowInOrder(surface, expected, options = {}) {
    const areMessages = messageSurfaces.includes(surface.name)
    onlyOptions(options, 'toShowInOrder', 'within', ...(areMessages ? ['since'] : []))
    if (expected.length === 0) throw new UsageError('toShowInOrder needs at least one line.')
    const patterns = expected.map((line) => patternOf(line, surface))
    if (areMessages) return sequenceCheck(messagesOn(surface), patterns.map(messageQuery), options)
    const description = ['in this order, lines with', ...patterns.map((pattern) => pattern.description)]
    const each = patterns.map((pattern) => matchingLines(surface, pattern))
    const anyOf = onceWhileSame(
      (...tests: LineTest[]): LineTest =>
        (line) =>
          tests.some((test) => test(line)),
    )
    const tests = (): LineTest[] => patterns.map((pattern) => pattern.testNow())
    const candidates = matchingLines(surface, { testNow: () => anyOf(...tests()) })
    const areInOrder = onceWhileSame((lines: readonly SurfaceLine[], ...wanted: LineTest[]) => {
      let found = 0
      return lines.some((line) => wanted[found]!(line) && ++found === wanted.length)
    })
    const holds = (): boolean =>
      each.every((matching) => matching().total > 0) && areInOrder(candidates().items, ...tests())
    return stateCheck(surface, options, description.join('\n  '), holds)
  },

  toHaveLines(surface, expected, options = {}) {
    onlyOptions(options, 'toHaveLines', 'within')
    requireSurface(surface, 'toHaveLines', ...lasting)
    const patterns = expected.map((line) => patternOf(line === '' ? { exactly: '' } : line, surface))
    const description = [
      `just ${patterns.length} lines, with`,
      ...patterns.map((pattern) => pattern.description),
    ]
    const drawn = allLines(surface)
    const holds = (): boolean =>
      drawn().total === patterns.length &&
      drawn().items.every((line, index) => patterns[index]?.matches(line))
    return stateCheck(surface, options, patterns.length > 0 ? description.join('\n  ') : 'no lines', holds)
  },

  toHaveCount(surface, count, options = {}) {
    if (surfaceTable[surface.name].life === 'logged') {
      onlyOptions(options, 'toHaveCount', 'within', 'for', 'since')
      return countCheck(
        messagesOn(surface),
        { description: 'a new message', matches: () => true },
        { ...options, count },
      )
    }
    onlyOptions(options, 'toHaveCount', 'within')
    const drawn = allLines(surface)
    return stateCheck(
      surface,
      options,
      `${count} line${count === 1 ? '' : 's'}`,
      () => drawn().total === count,
    )
  },

  toShowAt(surface, { column, row }, expected, options = {}) {
    onlyOptions(options, 'toShowAt', 'within')
    requireSurface(surface, 'toShowAt', 'tab')
    if (![column, row].every((index) => Number.isInteger(index) && index >= 0)) {
      throw new UsageError('toShowAt needs a cell such as { column: 0, row: 2 }. Both count from 0.')
    }
    const pattern = patternOf(expected, surface)
    const height = (): number => {
      const { rows, columns } = tabOf(surface.bot.view)
      return Math.ceil(rows.length / columns)
    }
    const holds = (): boolean => {
      const line = row < height() ? linesNow(surface)[column * height() + row] : undefined
      return line !== undefined && pattern.matches(line)
    }
    const placed = (line: SurfaceLine, index: number): string =>
      `column ${Math.floor(index / height())}, row ${index % height()}: ${pattern.print(line)}`
    return {
      ...stateCheck(surface, options, `${pattern.description} in column ${column}, row ${row}`, holds),
      seen: () => linesNow(surface).map(placed),
    }
  },

  toHaveScore(surface, line, score, options = {}) {
    onlyOptions(options, 'toHaveScore', 'within')
    requireSurface(surface, 'toHaveScore', 'tab', 'sidebar')
    const holder = patternOf(line, surface)
    const value =
      score === null
        ? null
        : patternOf(typeof score === 'number' ? { exactly: String(score) } : score, surface)
    const hasScore = (
      { score: drawn, hearts }: SurfaceLine & Pick<TabRow, 'hearts'>,
      isValue?: LineTest,
    ): boolean => {
      if (hearts !== undefined && typeof score === 'number') return hearts === score
      return drawn?.plain ? isValue?.({ text: drawn }) === true : value === null && hearts === undefined
    }
    const expected = `a line with ${holder.description}, and ${value ? `a score with ${value.description}` : 'no score'}`
    const scored = onceWhileSame(
      (isHolder: LineTest, isValue: LineTest | undefined): LineTest =>
        (drawn) =>
          isHolder({ text: drawn.text }) && hasScore(drawn, isValue),
    )
    const matching = matchingLines(surface, { testNow: () => scored(holder.testNow(), value?.testNow()) })
    return stateCheck(surface, options, expected, () => matching().total > 0)
  },

  toLookLike(surface, other, options = {}) {
    onlyOptions(options, 'toLookLike', 'within')
    requireSurface(surface, 'toLookLike', ...lasting)
    const [own, others] = [fingerprinted(surface), fingerprinted(other)]
    const areSame = onceWhileSame(
      (lines: readonly SurfaceLine[], theirs: readonly SurfaceLine[]) =>
        lines.length > 0 &&
        lines.length === theirs.length &&
        lines.every((line, index) => sameText(wholeLine(line), wholeLine(theirs[index]!))),
    )
    const holds = (): boolean => own().total === others().total && areSame(own().items, others().items)
    return {
      ...stateCheck(surface, options, `the same as ${String(other)}`, holds),
      others: [other.bot],
      hint: () => [`${String(other)} (styles count too):`, ...linesNow(other).map(plainLine)].join('\n  '),
    }
  },
}

/** A surface's lines, with a total that is equal wherever the words are. Where it is not, no line need be compared. */
function fingerprinted(surface: Surface): () => LineFollower {
  const { cursor, linesOf } = partsNow(surface)
  const follower = new Follower(cursor, linesOf, (line) => hash(plainLine(line)))
  return () => follower.moveTo(surface.bot.view)
}
