import { UsageError } from '../../support/errors.js'
import { emptyText, sliceText } from '../../text/runs.js'
import type { Tab } from '../../view/index.js'
import { differenceFrom } from './written-text.js'

/** A slot's text, with `&` or `§` codes, and optionally its ping. */
export type TabbedItem = string | { readonly text: string; readonly ping?: number }

/** Items laid into a box of a table, as by Tabbed's `fill`. Corners are `[column, row]`, from 0. */
export interface TabbedFill {
  readonly from: readonly [number, number]
  readonly to: readonly [number, number]
  readonly items: readonly TabbedItem[]
  /** Where to start. Default: `top-left`. */
  readonly corner?: 'top-left' | 'top-right' | 'bottom-left' | 'bottom-right'
  /** Default: `horizontal`. */
  readonly direction?: 'horizontal' | 'vertical'
}

/** A list as Tabbed builds it: titled with a header and footer alone, simple with `items`, or a table. */
export interface TabbedList {
  /** Null means that there is none. */
  readonly header?: string | null
  readonly footer?: string | null
  /** A simple list, from the top. */
  readonly items?: readonly TabbedItem[]
  /** A table's columns, from 1 to 4. Default: 4. */
  readonly columns?: number
  /** A table's cells, from column 0 and row 0. The others must be blank. */
  readonly cells?: readonly {
    readonly column: number
    readonly row: number
    readonly text: string
    readonly ping?: number
  }[]
  readonly fill?: readonly TabbedFill[]
  /** Texts are padded with spaces, and cut, to these lengths. Colour codes count. */
  readonly minColumnWidth?: number
  readonly maxColumnWidth?: number
}

interface Slot {
  readonly name: string
  readonly index: number
  readonly item: TabbedItem
}

const rowsByColumns = [1, 11, 14, 20]
const isTabbedEntry = (profileName: string): boolean => /^\d{3}\|/.test(profileName)

/** How a drawn tab list departs from a Tabbed list. Empty when it does not. */
export function differencesFromTabbed(
  list: TabbedList,
  tab: Tab,
  resolve = (text: string) => text,
): string[] {
  const isTable = (list.columns ?? list.cells ?? list.fill) !== undefined
  if (isTable && list.items)
    throw new UsageError('A Tabbed list has items, or else columns and cells, but not both.')
  if (!isTable && !list.items && list.header === undefined && list.footer === undefined) {
    throw new UsageError('A Tabbed list needs a header, a footer, items, or cells.')
  }
  const differences = (['header', 'footer'] as const).flatMap((margin) => {
    const wanted = list[margin]
    const difference =
      wanted === undefined ? undefined : differenceFrom(resolve(wanted ?? ''), tab[margin] ?? emptyText)
    return difference ? `the ${margin} is ${difference}` : []
  })
  const columns = list.columns ?? rowsByColumns.length
  const slots = isTable
    ? tableSlots(list, columns, Math.ceil(tab.rows.length / Math.max(tab.columns, 1)))
    : (list.items ?? []).map((item, index) => ({ name: `item ${index}`, index, item }))
  if (isTable && tab.columns !== columns)
    return [...differences, `the list has ${tab.columns} columns, not ${columns}`]

  const surplus = list.items
    ? tab.rows.slice(slots.length).filter(({ profileName }) => isTabbedEntry(profileName))
    : []
  return [
    ...differences,
    ...slots.flatMap((slot) => slotDifference(list, slot, tab, resolve) ?? []),
    ...surplus.map(({ text }) => `there is a further item, ${JSON.stringify(text.plain)}`),
  ]
}

/** Cells are found where the client draws them: real players below a small table push its columns along. */
function tableSlots({ cells = [], fill = [] }: TabbedList, columns: number, drawnRows: number): Slot[] {
  const rows = rowsByColumns[columns - 1]
  if (rows === undefined) throw new UsageError(`A Tabbed table has 1 to 4 columns, not ${columns}.`)
  const checkInside = (column: number, row: number): void => {
    if ([column, row].every(Number.isInteger) && column >= 0 && column < columns && row >= 0 && row < rows)
      return
    throw new UsageError(
      `Column ${column}, row ${row} is outside a Tabbed table of ${columns} by ${rows}. Both count from 0.`,
    )
  }
  for (const { from, to } of fill) for (const [column, row] of [from, to]) checkInside(column, row)
  const items = new Map<number, TabbedItem>()
  for (const { column, row, item } of [
    ...fill.flatMap(filledCells),
    ...cells.map((cell) => ({ ...cell, item: cell })),
  ]) {
    checkInside(column, row)
    items.set(column * rows + row, item)
  }
  return Array.from({ length: columns * rows }, (_, slot) => {
    const [column, row] = [Math.floor(slot / rows), slot % rows]
    return {
      name: `column ${column}, row ${row}`,
      index: column * Math.max(drawnRows, rows) + row,
      item: items.get(slot) ?? '',
    }
  })
}

function filledCells({
  from,
  to,
  items,
  corner = 'top-left',
  direction,
}: TabbedFill): { column: number; row: number; item: TabbedItem }[] {
  const span = (axis: 0 | 1, backwards: boolean): number[] => {
    const steps = Array.from(
      { length: Math.abs(to[axis] - from[axis]) + 1 },
      (_, step) => Math.min(from[axis], to[axis]) + step,
    )
    return backwards ? steps.reverse() : steps
  }
  const [columns, rows] = [span(0, corner.endsWith('right')), span(1, corner.startsWith('bottom'))]
  const places =
    direction === 'vertical'
      ? columns.flatMap((column) => rows.map((row) => ({ column, row })))
      : rows.flatMap((row) => columns.map((column) => ({ column, row })))
  return places.slice(0, items.length).map((place, index) => ({ ...place, item: items[index] ?? '' }))
}

function slotDifference(
  { minColumnWidth, maxColumnWidth }: TabbedList,
  { name, index, item }: Slot,
  tab: Tab,
  resolve: (text: string) => string,
): string | undefined {
  const row = tab.rows[index]
  if (!row) return `${name} is missing`
  const { text, ping = row.ping }: Exclude<TabbedItem, string> =
    typeof item === 'string' ? { text: item } : item
  const fitted = resolve(text)
    .padEnd(minColumnWidth ?? 0)
    .slice(0, maxColumnWidth)
  const difference =
    minColumnWidth === undefined
      ? differenceFrom(fitted.trimEnd(), sliceText(row.text, 0, row.text.plain.trimEnd().length))
      : differenceFrom(fitted, row.text)
  if (difference) return `${name} is ${difference}`
  return ping === row.ping ? undefined : `${name} has a ping of ${row.ping}, not ${ping}`
}
