import { words } from '../../surfaces/line.js'
import type { Book, Dialog, Hotbar, Menu, MenuItem, Sign } from '../../view/snapshot-types.js'
import { lineHeight } from '../font/font.js'
import { type StyledLine, tinted } from '../lines.js'
import { black, box, flow, group, label, largest, solid, type Panel, type Shape } from '../shapes.js'
import { atMost, fitted, linePanel, moreOf, pixelWidth, wrappedLines } from './measure.js'
import { face, hashOf, lookOf } from './sprites.js'

const slotSize = 18
const mostSlots = 54
const mostTooltips = 12
const mostPages = 4
const mostSigns = 6
const mostDialogRows = 24
const rowWidth = 600

/** A sunken or raised plate, as the game's windows have. */
function bevelled(
  width: number,
  height: number,
  [fill, light, shade]: readonly [number, number, number],
): Shape[] {
  return [
    box(0, 0, width, height, solid(fill)),
    box(0, 0, width - 1, height - 1, solid(light)),
    box(1, 1, width - 1, height - 1, solid(shade)),
    box(1, 1, width - 2, height - 2, solid(fill)),
  ]
}

/** Item textures are the game's own, so a tile with the id's initials stands in. */
function itemIcon({ id, count, owner, name, lore }: MenuItem): Shape[] {
  const words = [name, ...lore].flatMap((text, index) => [
    ...(index > 0 ? [{ text: '\n' }] : []),
    ...text.runs,
  ])
  const text = { plain: words.map((run) => run.text).join(''), runs: words }
  const hover = { action: 'show_item', id, text } as const
  const initials = [
    {
      text: id
        .toUpperCase()
        .replace(/([A-Z])[^_]*_?|./g, '$1')
        .slice(0, 2),
      hover,
    },
  ]
  const amount = count > 1 ? [{ text: String(count) }] : []
  const tile = owner
    ? [
        group(5, 5, face(lookOf(owner.uuid ?? owner.name ?? '', owner.skin))),
        label(3, 5, [{ text: '   ', hover }]),
      ]
    : [
        box(2, 2, 14, 14, solid((hashOf(id) & 0x7f7f7f) + 0x202020)),
        label(10 - pixelWidth(initials) / 2, count > 1 ? 3 : 5, initials, { shadow: false }),
      ]
  return [...tile, label(slotSize - pixelWidth(amount), 10, amount)]
}

function tooltipPanel({ slot, name, lore }: MenuItem): Panel {
  const heading = [{ text: `${slot} `, color: 'dark_gray' }, ...fitted(name, 280)]
  const lines = atMost([heading, ...lore.map((text) => tinted(fitted(text, 280), 'dark_purple'))], 12)
  const width = largest(lines.map(pixelWidth)) + 8
  const height = lines.length * 10 + 6
  const shapes = [
    box(0, 0, width, height, { rgb: 0x100010, alpha: 0.94 }),
    box(1, 1, width - 2, height - 2, solid(0x2d0a63)),
    box(2, 2, width - 4, height - 4, solid(0x170a1a)),
    ...lines.map((line, index) => label(4, 4 + index * 10, line)),
  ]
  return { width, height, shapes }
}

/** The menu's own slots, and beside them the tooltips that a player would have to point at. */
export function menuPanel({ title, size, items }: Menu): Panel {
  const slots = Math.min(size, mostSlots)
  const heading = fitted(title)
  const width = Math.max(176, pixelWidth(heading) + 16)
  const height = 17 + Math.ceil(slots / 9) * slotSize + 7
  const grid = Array.from({ length: slots }, (_, slot) => {
    const item = items.find((each) => each.slot === slot)
    return group(7 + (slot % 9) * slotSize, 17 + Math.floor(slot / 9) * slotSize, [
      ...bevelled(slotSize, slotSize, [0x8b8b8b, 0x373737, 0xffffff]),
      ...(item ? itemIcon(item) : []),
    ])
  })
  const shapes = [
    box(0, 0, width, height, black(1)),
    group(1, 1, bevelled(width - 2, height - 2, [0xc6c6c6, 0xffffff, 0x555555])),
    label(8, 6, heading, { rgb: 0x404040, shadow: false }),
    ...grid,
  ]
  // Panes that only fill a menu have blank names.
  const named = items.filter(({ name }) => name.plain.trim() !== '')
  const tooltips = named.slice(0, mostTooltips).map(tooltipPanel)
  if (named.length > mostTooltips) tooltips.push(linePanel(moreOf(named.length - mostTooltips, 'items')))
  return flow([{ width, height, shapes }, flow(tooltips, 240, 2, 'top')], rowWidth, 6, 'top')
}

export function bookPanel({ pages }: Book): Panel {
  const [width, height, textWidth, rows] = [146, 166, 114, 14]
  const ink = { rgb: 0x000000, shadow: false }
  const sheets = pages.slice(0, mostPages).map((page, index) => {
    const number = [{ text: `Page ${index + 1} of ${pages.length}` }]
    const lines = wrappedLines(page, textWidth).slice(0, rows)
    const shapes = [
      ...bevelled(width, height, [0x7a4a26, 0x9a6538, 0x4a2a12]),
      box(6, 5, width - 11, height - 10, solid(0xfdf6e3)),
      label(16 + textWidth - pixelWidth(number), 13, number, ink),
      ...lines.map((line, row) => label(16, 27 + row * lineHeight, line, ink)),
    ]
    return { width, height, shapes }
  })
  return flow(sheets, rowWidth, 4, 'top')
}

/** Nine slots, with the held item's name over them. An empty hotbar is left out. */
export function hotbarPanel(hotbar: Hotbar | undefined): Panel | null {
  if (!hotbar?.items.length) return null
  const held = hotbar.items.find(({ slot }) => slot === hotbar.selected)
  const name = held ? fitted(held.name) : []
  const pitch = slotSize + 2
  const width = Math.max(9 * pitch, pixelWidth(name))
  const slots = Array.from({ length: 9 }, (_, slot) => {
    const item = hotbar.items.find((each) => each.slot === slot)
    return group(Math.floor((width - 9 * pitch) / 2) + slot * pitch, 12, [
      box(0, 0, pitch, pitch, solid(slot === hotbar.selected ? 0xffffff : 0x6b6b6b)),
      box(1, 1, slotSize, slotSize, solid(0x26261c)),
      group(1, 1, item ? itemIcon(item) : []),
    ])
  })
  return {
    width,
    height: 12 + pitch,
    shapes: [label(Math.floor((width - pixelWidth(name)) / 2), 1, name), ...slots],
  }
}

export function dialogPanel({ title, body, inputs, buttons }: Dialog): Panel {
  const [width, inner] = [220, 200]
  const centred = (line: StyledLine, y: number): Shape =>
    label(Math.floor((width - pixelWidth(line)) / 2), y, line)
  const row = (line: StyledLine): Panel => ({ width, height: lineHeight + 2, shapes: [centred(line, 1)] })
  const plate = (line: StyledLine, colors: readonly [number, number, number]): Panel => ({
    width,
    height: 20,
    shapes: [group((width - inner) / 2, 1, bevelled(inner, 17, colors)), centred(line, 6)],
  })
  const rows = [
    row(fitted(title, inner)),
    ...body.flatMap((part) => wrappedLines(part, inner)).map(row),
    ...inputs.flatMap((input) => [
      row(fitted(input.label, inner)),
      plate(fitted(input.options[0]?.label ?? words(input.initial), inner), [0x000000, 0xa0a0a0, 0xa0a0a0]),
    ]),
    ...buttons.map((button) => plate(fitted(button.label, inner), [0x6f6f6f, 0xaaaaaa, 0x3a3a3a])),
  ]
  const shown = rows.slice(0, mostDialogRows)
  if (rows.length > shown.length) shown.push(row(moreOf(rows.length - shown.length, 'rows')))
  const { height, shapes } = flow(shown, width, 0, 'top')
  return {
    width,
    height: height + 8,
    shapes: [box(0, 0, width, height + 8, black(0.7)), group(0, 4, shapes)],
  }
}

export function signsPanel(signs: readonly Sign[]): Panel | null {
  if (signs.length === 0) return null
  const [width, height] = [98, 46]
  const sides = signs.flatMap(({ front, back }) => [front, back]).filter(({ length }) => length > 0)
  const boards = sides.slice(0, mostSigns).map((side): Panel => {
    const lines = side.map((line, row) => {
      const shown = fitted(line, width - 8)
      return label(Math.floor((width - pixelWidth(shown)) / 2), 4 + row * 10, shown, {
        rgb: 0,
        shadow: false,
      })
    })
    return { width, height, shapes: [...bevelled(width, height, [0xb8945f, 0xc9a871, 0x7e6237]), ...lines] }
  })
  if (sides.length > mostSigns) boards.push(linePanel(moreOf(sides.length - mostSigns, 'signs')))
  return flow(boards, 320, 4, 'top')
}
