import type { Origin } from '../../placeholders/pieces.js'
import { parseJavaDouble } from '../../text/java-numbers.js'
import { tabOf } from '../../view/index.js'
import { plainCells } from '../compare/cells.js'
import type { Expected, Field, Item } from '../compare/items.js'
import type { Layout, LayoutGroup, Layouts } from './config-types.js'
import { membersOf } from './layout-members.js'
import { isBehindProxy } from './platform.js'
import { listNameOf } from './predict-players.js'
import { slotsInLayout } from './read-features.js'
import { Painter } from './scene.js'

type Fields = Item['fields']

export function chosenLayout(painter: Painter): Layout | undefined {
  return painter.scene.config.layouts?.layouts.find((layout) => painter.shows(layout))
}

/** A layout's slots in drawn order: down each column, from the left. */
export function drawnSlots({ rules, scene }: Painter, { slotCount }: Layout): number[] {
  const slots = Array.from(
    { length: rules.hasSlotCounts ? slotCount : slotsInLayout },
    (_, index) => index + 1,
  )
  const position = (slot: number): number => ((slot - 1) % 4) * 20 + Math.floor((slot - 1) / 4)
  return scene.config.layouts?.byRows ? slots.sort((one, other) => position(one) - position(other)) : slots
}

/** What the row at an index of the drawn list should be. Undefined when the viewer has no layout. */
export function predictSlot(painter: Painter, row: number): Expected | undefined {
  const feature = painter.scene.config.layouts
  const layout = chosenLayout(painter)
  if (!feature || !layout) return undefined
  const slot = drawnSlots(painter, layout)[row]
  if (slot === undefined) return { items: [], origin: layout.origin }

  const label = `slot ${slot}`
  const { spoofedPing } = painter.scene.config
  const spoofed: Fields = spoofedPing ? { ping: painter.integer(spoofedPing) } : {}
  const fixed = layout.fixed.get(slot)
  if (fixed) {
    const fields = {
      text: painter.field(fixed.text),
      ping: fixedPing(painter, feature, fixed.ping),
      ...spoofed,
    }
    return { items: [{ label, fields }], origin: layout.origin }
  }
  const group = layout.groups.find(({ slots }) => slots.some((one) => one.slot === slot))
  const index = group?.slots.findIndex((one) => one.slot === slot) ?? -1
  const placedBy = group?.slots[index]?.origin ?? layout.origin
  const fields =
    (group && occupant(painter, feature, layout, group, { index, row })) ?? blank(painter, feature, placedBy)
  return { items: [{ label, fields: { ...fields, ...spoofed }, placedBy }], origin: layout.origin }
}

function blank(painter: Painter, { emptyPing }: Layouts, origin: Origin): Fields {
  return { text: { cells: [], origin }, ping: painter.integer(emptyPing) }
}

/** TAB falls back on the ping of an empty slot for what is no number. */
function fixedPing(painter: Painter, { emptyPing }: Layouts, ping = emptyPing): Field {
  return painter.converted(ping, (text) =>
    String(Math.round(parseJavaDouble(text) ?? Number(emptyPing.text))),
  )
}

/** Each costs a comparison, so in a full lobby only those are tried whom the row names. */
const mostCandidates = 20

function occupant(
  painter: Painter,
  feature: Layouts,
  layout: Layout,
  group: LayoutGroup,
  { index, row }: { readonly index: number; readonly row: number },
): Fields | undefined {
  const { scene, evaluation } = painter
  const members = membersOf(painter, layout, group)
  const certainCount = members.filter(({ certain }) => certain).length
  const shown = tabOf(scene.view).rows[row]?.text.plain ?? ''
  const possible = members.filter(({ earliest, latest }) => earliest <= index && index <= latest)
  const words = new Set(possible.length > mostCandidates ? shown.match(/\w+/g) : [])
  const named = possible.filter(({ player }) => words.has(player.name))
  const candidates = named.length > 0 ? named : possible.slice(0, mostCandidates)

  const options: (() => Fields | undefined)[] = []
  const { remainingText } = feature
  const isLast = remainingText !== undefined && index === group.slots.length - 1
  if (!isLast || certainCount <= group.slots.length) {
    for (const { player } of candidates)
      options.push(() => ({ text: slotNameOf(new Painter(scene, evaluation, player), layout.origin) }))
    if (certainCount <= index) options.push(() => undefined)
  }
  if (isLast) {
    // On a proxy, the players who did not fit may be on servers where no bot is.
    const most =
      evaluation.open && isBehindProxy(scene.view) && members.length >= index ? Infinity : members.length
    const least = Math.max(certainCount, group.slots.length + 1)
    const counts = [least, ...(shown.match(/\d+/g) ?? []).map((digits) => Number(digits) + index)]
    for (const count of new Set(counts.filter((one) => least <= one && one <= most))) {
      const text = remainingText.text.replace('%s', String(count - index))
      options.push(() => ({ text: painter.field({ ...remainingText, text }) }))
    }
  }
  return options[options.length > 1 ? evaluation.pick({ key: 'occupant', options: options.length }) : 0]?.()
}

/** The target's name in a slot. */
export function slotNameOf(painter: Painter, origin: Origin): Field {
  return listNameOf(painter) ?? { cells: plainCells(painter.target.name, painter.evaluation), origin }
}
