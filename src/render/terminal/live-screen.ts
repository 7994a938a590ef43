import type { Snapshot } from '../../view/snapshot-types.js'
import { linesOf, oneLine, textOf, type StyledLine } from '../lines.js'
import { usualSurfaces } from '../surfaces.js'
import { cellWidth, cellsOf, cutTo, faint, sideBySide, spread, widest, wrappedTo } from './cells.js'
import { sectionOf } from './sections.js'

export interface LiveState {
  readonly bots: readonly { readonly name: string; readonly online: boolean }[]
  /** The index of the bot that is shown, and that speaks. */
  readonly active: number
  readonly server: string
  /** Absent until the bot has joined. */
  readonly snapshot?: Snapshot
  /** When given, these show in place of chat. */
  readonly events?: readonly StyledLine[]
  /** Something that the user should know, such as why the bot is not connected. */
  readonly notice?: string
  readonly input: { readonly text: string; readonly cursor: number }
  /** How many rows of the upper part are scrolled out of sight. */
  readonly scroll: number
}

export interface LiveScreen {
  /** One for each row of the window. */
  readonly lines: readonly StyledLine[]
  /** On the last row, from 0. */
  readonly cursorColumn: number
  /** The scroll that was used: never more than there is to see. */
  readonly scroll: number
}

const gap = 4
const safe = (line: StyledLine): StyledLine => oneLine(textOf(line))
const blankRows = (count: number): StyledLine[] => Array<StyledLine>(Math.max(0, count)).fill([])

function topBar({ bots, active, server, snapshot }: LiveState, width: number): StyledLine {
  const names = bots.map(({ name, online }, index): StyledLine => {
    const text = online ? name : `${name} (offline)`
    return index === active ? [{ text: `[${text}]`, color: 'aqua', bold: true }] : faint(` ${text} `)
  })
  const left = safe(cellWidth(names.flat()) <= width ? names.flat() : (names[active] ?? []))
  const right = safe(faint([server, snapshot?.gameVersion].filter(Boolean).join(' · ')))
  return spread(left, cellWidth([...left, ...right]) < width ? right : [], width)
}

/** Every surface but chat, side by side as far as they fit. */
function upperPart(snapshot: Snapshot, width: number): StyledLine[] {
  const shelves: StyledLine[][][] = []
  let used = Infinity
  for (const surface of usualSurfaces) {
    const block = surface === 'chat' ? [] : sectionOf(surface, snapshot, width)
    if (block.length === 0) continue
    if (used + widest(block) > width) {
      shelves.push([])
      used = 0
    }
    shelves.at(-1)?.push(block)
    used += widest(block) + gap
  }
  return shelves.flatMap((blocks) => [[], ...sideBySide(blocks, gap)])
}

function lowerPart({ events, snapshot }: LiveState, width: number, height: number): StyledLine[] {
  if (height < 2) return blankRows(height)
  const lines = events?.slice(-height) ?? snapshot?.chat.slice(-height).flatMap(linesOf) ?? []
  const rows = lines.flatMap((line) => wrappedTo(line, width)).slice(1 - height)
  const rule = faint(`─ ${events ? 'Events' : 'Chat'} `.padEnd(width, '─'))
  return [rule, ...blankRows(height - 1 - rows.length), ...rows]
}

function statusRows({ notice, bots, events }: LiveState, width: number): StyledLine[] {
  if (notice) return wrappedTo(safe([{ text: notice, color: 'gold' }]), width).slice(0, 3)
  const hints = [
    ...(bots.length > 1 ? ['Tab next bot'] : []),
    `Ctrl-O ${events ? 'chat' : 'events'}`,
    'Ctrl-C quit',
  ]
  const all = hints.toSpliced(-1, 0, 'Ctrl-S save').join(' · ')
  return [faint(all.length <= width ? all : hints.join(' · '))]
}

/** The typed line, slid so that the cursor is in sight. */
function inputRow(
  { text, cursor }: LiveState['input'],
  width: number,
): { line: StyledLine; cursorColumn: number } {
  const prompt = { text: '> ', bold: true } as const
  const before = [...textOf(safe([{ text: text.slice(0, cursor) }])).plain]
  let cursorColumn = cellWidth([prompt, { text: before.join('') }])
  while (cursorColumn >= width - 1 && before.length > 0) cursorColumn -= cellsOf(before.shift() ?? '')
  return { line: [prompt, { text: before.join('') }, ...safe([{ text: text.slice(cursor) }])], cursorColumn }
}

/** What `watch` shows in a window of this size. */
export function liveScreen(state: LiveState, width: number, height: number): LiveScreen {
  const status = statusRows(state, width)
  const input = inputRow(state.input, width)
  const room = Math.max(0, height - 2 - status.length)
  const whole = state.snapshot ? [...upperPart(state.snapshot, width), []] : []
  const upperRoom = room - Math.ceil(room / 3)
  const hidden = whole.length > upperRoom ? whole.length - upperRoom : 0
  const scroll = Math.max(0, Math.min(state.scroll, hidden))
  const upper = whole.slice(scroll, scroll + upperRoom)
  if (hidden > 0 && upper.length > 0) {
    upper[upper.length - 1] = faint(scroll < hidden ? `↓ ${hidden - scroll} more (PgDn)` : '↑ PgUp')
  }
  const lower = lowerPart(state, width, room - upper.length)
  const lines = [topBar(state, width), ...upper, ...lower, ...status, input.line].slice(-height)
  return { lines: lines.map((line) => cutTo(line, width)), cursorColumn: input.cursorColumn, scroll }
}
