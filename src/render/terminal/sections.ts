import { abilityWords } from '../../surfaces/bodies.js'
import { placeOf, writtenLinesOf } from '../../surfaces/signs.js'
import type { Text } from '../../text/drawn.js'
import type { BossBar, MenuItem, Nametag, Problem, Sidebar, Snapshot } from '../../view/snapshot-types.js'
import { bossBarColor } from '../boss-bar-color.js'
import { linesOf, oneLine, textOf, tinted, type StyledLine } from '../lines.js'
import { plainTextsOf, type Surface, tableSections } from '../surfaces.js'
import { centred, cutTo, faint, spaces, spread, widest, wrappedTo } from './cells.js'
import { tabLines } from './tab.js'

const plain = (text: string): StyledLine => oneLine(textOf([{ text }]))

/** Wraps `body` to the right of `label`. */
function labelled(label: StyledLine, body: readonly StyledLine[], width: number): StyledLine[] {
  const indent = widest([label])
  if (indent > width / 2) return [label, ...body].flatMap((line) => wrappedTo(line, width))
  return body
    .flatMap((line) => wrappedTo(line, width - indent))
    .map((line, index) => [...(index === 0 ? label : spaces(indent)), ...line])
}

function nametagLines({ lines, entityType, dim }: Nametag, width: number): StyledLine[] {
  const remarks = [...(entityType === 'player' ? [] : [entityType]), ...(dim ? ['sneaking'] : [])]
  const rows = lines.flatMap(linesOf)
  if (remarks.length > 0) rows[0] = [...(rows[0] ?? []), ...faint(` (${remarks.join(', ')})`)]
  return labelled(faint('- '), rows, width)
}

function sidebarLines({ title, lines }: Sidebar, maxWidth: number): StyledLine[] {
  const rows = lines.map(({ text, score }) => ({
    left: oneLine(text),
    right: score ? tinted(oneLine(score), 'red') : [],
  }))
  const natural = widest([
    oneLine(title),
    ...rows.map(({ left, right }) => [...left, ...spaces(2), ...right]),
  ])
  const width = Math.min(maxWidth, natural)
  return [
    ...wrappedTo(oneLine(title), width).map((line) => centred(line, width)),
    ...rows.map(({ left, right }) => spread(left, right, width)),
  ]
}

function bossBarLines({ title, progress, color }: BossBar, width: number): StyledLine[] {
  const length = width < 50 ? 5 : 20
  const share = Math.min(1, Math.max(0, progress || 0))
  const filled = Math.round(share * length)
  const bar = [
    { text: '█'.repeat(filled), color: bossBarColor(color) },
    ...faint(`${'░'.repeat(length - filled)} ${String(Math.round(share * 100)).padStart(3)}% `),
  ]
  return labelled(bar, [oneLine(title)], width)
}

function itemLines(
  { slot, id, count, name, lore, owner }: MenuItem,
  width: number,
  isHeld = false,
): StyledLine[] {
  const facts = `${count > 1 ? `${count} ` : ''}${id}${owner?.name ? ` of ${owner.name}` : ''}`
  const heading = [...oneLine(name), ...tinted(plain(` (${facts}${isHeld ? ', held' : ''})`), '#808080')]
  return labelled(faint(`${String(slot).padStart(2)} `), [heading, ...lore.map(oneLine)], width)
}

function problemLines({ effect, rule, message }: Problem, width: number): StyledLine[] {
  const label = [{ text: `${effect} `, color: effect === 'warning' ? 'gold' : 'red' }]
  return labelled(label, [[...plain(message), ...faint(` (${rule})`)]], width)
}

const textLines = (label: string, text: Text | null, width: number): StyledLine[] =>
  text ? labelled(faint(label), linesOf(text), width) : []

/** A player's name where the tab list has it, since a UUID says little. */
const nameOf = (snapshot: Snapshot, id: string): string =>
  snapshot.tab.rows.find((row) => row.uuid === id)?.profileName ?? id

/** Gives no lines when the surface shows nothing. */
type Layout = (snapshot: Snapshot, width: number) => StyledLine[]

const extraHeadings: Partial<Record<Surface, string>> = {
  glows: 'Glowing',
  waypoints: 'Locator bar',
  problems: 'Problems',
}

const layouts: Readonly<Partial<Record<Surface, Layout>>> = {
  tab: ({ tab }, width) => tabLines(tab, width),
  nametags: ({ nametags }, width) => nametags.flatMap((nametag) => nametagLines(nametag, width)),
  sidebar: ({ sidebar }, width) => (sidebar ? sidebarLines(sidebar, width) : []),
  bossBars: ({ bossBars }, width) => bossBars.flatMap((bar) => bossBarLines(bar, width)),
  titles: ({ title, subtitle, actionBar }, width) => [
    ...textLines('title      ', title, width),
    ...textLines('subtitle   ', subtitle, width),
    ...textLines('action bar ', actionBar, width),
  ],
  menu: ({ menu }, width) =>
    menu
      ? [...wrappedTo(oneLine(menu.title), width), ...menu.items.flatMap((item) => itemLines(item, width))]
      : [],
  book: ({ book }, width) =>
    book?.pages.flatMap((page, index) => textLines(`page ${index + 1} `, page, width)) ?? [],
  dialog: ({ dialog }, width) =>
    dialog
      ? [
          ...[dialog.title, ...dialog.body].flatMap(linesOf).flatMap((line) => wrappedTo(line, width)),
          ...dialog.inputs.flatMap(({ label, initial }) =>
            labelled(faint('input  '), [[...oneLine(label), ...plain(initial && `: ${initial}`)]], width),
          ),
          ...dialog.buttons.flatMap(({ label }) => textLines('button ', label, width)),
        ]
      : [],
  // A snapshot that an earlier release stored has none of the keys from here to `abilities`.
  hotbar: ({ hotbar }, width) =>
    hotbar?.items.flatMap((item) => itemLines(item, width, item.slot === hotbar.selected)) ?? [],
  inventory: ({ inventory = [] }, width) =>
    inventory.filter(({ slot }) => slot < 36 || slot > 44).flatMap((item) => itemLines(item, width)),
  signs: ({ signs = [] }, width) =>
    signs.flatMap((sign) => labelled(faint(`${placeOf(sign)}  `), writtenLinesOf(sign).map(oneLine), width)),
  mapMarkers: ({ mapMarkers = [] }, width) =>
    mapMarkers.flatMap(({ mapId, type, name }) =>
      labelled(
        faint(`map ${mapId} `),
        [name ? [...oneLine(name), ...faint(` (${type})`)] : plain(type)],
        width,
      ),
    ),
  sounds: ({ sounds = [] }, width) =>
    [...new Set(sounds.map(({ name }) => name))].flatMap((name) => wrappedTo(plain(name), width)),
  bodies: ({ bodies = [] }, width) =>
    bodies.flatMap(({ profileName, equipment }) => {
      const worn = Object.entries(equipment).map(([slot, { id }]) => plain(`${slot} ${id}`))
      return worn.length > 0 ? labelled(plain(`${profileName} `), worn, width) : []
    }),
  abilities: ({ abilities }, width) =>
    abilities ? wrappedTo(plain(abilityWords(abilities).join(', ')), width) : [],
  glows: (snapshot, width) =>
    snapshot.glows.flatMap(({ uuid, entityId, color }) => {
      const name = uuid ? nameOf(snapshot, uuid) : `entity ${entityId}`
      return wrappedTo([...tinted(plain(name), color), ...faint(` (${color})`)], width)
    }),
  waypoints: (snapshot, width) =>
    snapshot.waypoints.flatMap(({ id, color }) =>
      labelled([{ text: '● ', color }], [plain(nameOf(snapshot, id))], width),
    ),
  chat: ({ chat }, width) => chat.flatMap(linesOf).flatMap((line) => wrappedTo(line, width)),
  problems: ({ problems }, width) => problems.flatMap((problem) => problemLines(problem, width)),
}

/** A surface under its heading, or nothing when it is empty. */
export function sectionOf(surface: Surface, snapshot: Snapshot, width: number): StyledLine[] {
  const heading = tableSections.get(surface)?.heading ?? extraHeadings[surface] ?? surface
  const plainRows = plainTextsOf(surface, snapshot)
    .flatMap(linesOf)
    .flatMap((line) => wrappedTo(line, width - 2))
  const body = [...(layouts[surface]?.(snapshot, width - 2) ?? []), ...plainRows]
  if (body.length === 0) return []
  return [
    cutTo([{ text: heading, bold: true }], width),
    ...body.map((line) => [...spaces(line.length && 2), ...line]),
  ]
}
