import type { Origin } from '../../placeholders/pieces.js'
import type { PlaceholderPlayer } from '../../placeholders/provider.js'
import { plainCells } from '../compare/cells.js'
import type { Expected, Field, Item } from '../compare/items.js'
import type { Layout, LayoutGroup, Layouts } from './config-types.js'
import { sortKeyIn, sortedPlayers } from './predict-order.js'
import { listNameOf } from './predict-players.js'
import { slotsInLayout } from './read-features.js'
import { Painter } from './scene.js'
import { compareKeys } from './sorting.js'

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
  const fixed = layout.fixed.get(slot)
  if (fixed) {
    const fields = { text: painter.field(fixed.text), ping: painter.integer(fixed.ping ?? feature.emptyPing) }
    return { items: [{ label, fields }], origin: layout.origin }
  }
  const group = layout.groups.find(({ slots }) => slots.some((one) => one.slot === slot))
  const index = group?.slots.findIndex((one) => one.slot === slot) ?? -1
  const placedBy = group?.slots[index]?.origin ?? layout.origin
  const fields =
    (group && occupant(painter, feature, layout, group, index)) ?? blank(painter, feature, placedBy)
  return { items: [{ label, fields, placedBy }], origin: layout.origin }
}

function blank(painter: Painter, { emptyPing }: Layouts, origin: Origin): Fields {
  return { text: { cells: [], origin }, ping: painter.integer(emptyPing) }
}

/** The players whom a group may claim, in order. A member is certain unless an unknown value decides. */
function membersOf(
  { scene, evaluation }: Painter,
  layout: Layout,
  group: LayoutGroup,
): { player: PlaceholderPlayer; certain: boolean }[] {
  const earlier = layout.groups.slice(0, layout.groups.indexOf(group))
  return sortedPlayers(scene, evaluation.open, Infinity).flatMap((player) => {
    const { expansion } = new Painter(scene, evaluation, player)
    const meets = ({ condition }: LayoutGroup): boolean | undefined =>
      !condition || expansion.judge(condition)
    const taken = earlier.map(meets)
    const belongs = taken.includes(true) ? false : meets(group)
    return belongs === false ? [] : { player, certain: belongs === true && !taken.includes(undefined) }
  })
}

function occupant(
  painter: Painter,
  feature: Layouts,
  layout: Layout,
  group: LayoutGroup,
  index: number,
): Fields | undefined {
  const { scene, evaluation } = painter
  const members = membersOf(painter, layout, group)
  const certainCount = members.filter(({ certain }) => certain).length
  const order = (one: PlaceholderPlayer, other: PlaceholderPlayer): number | undefined =>
    compareKeys(sortKeyIn(scene, one, true), sortKeyIn(scene, other, true), Infinity)?.sign
  const canStandHere = ({ player }: (typeof members)[number], place: number): boolean => {
    if (!evaluation.open) return place === index
    const others = members.filter((other) => other.player !== player)
    const surelyBefore = others.filter((other) => other.certain && order(other.player, player) === -1).length
    return (
      surelyBefore <= index && index <= others.filter((other) => order(other.player, player) !== 1).length
    )
  }

  const options: (() => Fields | undefined)[] = []
  const { remainingText } = feature
  const overflows = (count: number): boolean => index === group.slots.length - 1 && count > group.slots.length
  if (!remainingText || !overflows(certainCount)) {
    for (const { player } of members.filter(canStandHere))
      options.push(() => ({ text: nameIn(painter, player, layout) }))
    if (certainCount <= index) options.push(() => undefined)
  }
  for (let count = certainCount; remainingText && count <= members.length; count++) {
    const text = remainingText.text.replace('%s', String(count - index))
    if (overflows(count)) options.push(() => ({ text: painter.field({ ...remainingText, text }) }))
  }
  return options[options.length > 1 ? evaluation.pick({ key: 'occupant', options: options.length }) : 0]?.()
}

function nameIn({ scene, evaluation }: Painter, player: PlaceholderPlayer, { origin }: Layout): Field {
  const painter = new Painter(scene, evaluation, player)
  return listNameOf(painter) ?? { cells: plainCells(player.name, evaluation), origin }
}
