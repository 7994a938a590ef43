import { UsageError } from '../../support/errors.js'
import { type SurfaceLine, plainLine, wholeLine } from '../../surfaces/line.js'
import { messageSurfaces, surfaceTable } from '../../surfaces/table.js'
import { sameText } from '../../text/runs.js'
import { type TabRow, tabOf } from '../../view/index.js'
import type { Matchers, WaitOptions } from '../check.js'
import { type Expected, patternOf } from '../expected.js'
import type { Surface } from '../surface.js'
import type { SinceOptions } from '../window.js'
import { countCheck, type CountOptions, sequenceCheck } from './happenings.js'
import { messageQuery, messagesOn } from './messages.js'
import { lasting, linesNow, onlyOptions, requireSurface, stateCheck } from './surface-check.js'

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
    return stateCheck(surface, options, description.join('\n  '), (lines) => {
      let found = 0
      for (const line of lines) if (patterns[found]?.matches(line)) found++
      return found === patterns.length
    })
  },

  toHaveLines(surface, expected, options = {}) {
    onlyOptions(options, 'toHaveLines', 'within')
    requireSurface(surface, 'toHaveLines', ...lasting)
    const patterns = expected.map((line) => patternOf(line === '' ? { exactly: '' } : line, surface))
    const description = [
      `just ${patterns.length} lines, with`,
      ...patterns.map((pattern) => pattern.description),
    ]
    const holds = (lines: readonly SurfaceLine[]): boolean =>
      lines.length === patterns.length && lines.every((line, index) => patterns[index]?.matches(line))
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
    return stateCheck(
      surface,
      options,
      `${count} line${count === 1 ? '' : 's'}`,
      ({ length }) => length === count,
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
    const holds = (lines: readonly SurfaceLine[]): boolean => {
      const line = row < height() ? lines[column * height() + row] : undefined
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
    const hasScore = ({ score: drawn, hearts }: SurfaceLine & Pick<TabRow, 'hearts'>): boolean => {
      if (hearts !== undefined && typeof score === 'number') return hearts === score
      return drawn?.plain ? value?.matches({ text: drawn }) === true : value === null && hearts === undefined
    }
    const expected = `a line with ${holder.description}, and ${value ? `a score with ${value.description}` : 'no score'}`
    return stateCheck(surface, options, expected, (lines) =>
      lines.some((drawn) => holder.matches({ text: drawn.text }) && hasScore(drawn)),
    )
  },

  toLookLike(surface, other, options = {}) {
    onlyOptions(options, 'toLookLike', 'within')
    requireSurface(surface, 'toLookLike', ...lasting)
    const holds = (lines: readonly SurfaceLine[]): boolean => {
      const others = linesNow(other).map(wholeLine)
      const same = (line: SurfaceLine, index: number): boolean =>
        !!others[index] && sameText(wholeLine(line), others[index])
      return lines.length > 0 && lines.length === others.length && lines.every(same)
    }
    return {
      ...stateCheck(surface, options, `the same as ${String(other)}`, holds),
      others: [other.bot],
      hint: () => [`${String(other)} (styles count too):`, ...linesNow(other).map(plainLine)].join('\n  '),
    }
  },
}
