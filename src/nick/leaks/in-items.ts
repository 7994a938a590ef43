import type { Item } from '../../protocol/updates.js'
import { quoted } from '../../support/quoted.js'
import { cursorOn, cursorOver, draw, keysWhere, type View } from '../../view/index.js'
import type { Leak, LeakSurface } from './leak.js'
import type { Secret } from './secret.js'
import { searchOf, type StateSearch } from './state-search.js'

/** The searches of what items carry and a client does not draw. */
export const searchesInItems = (secret: Secret): StateSearch[] => [
  ...(['menu', 'inventory'] as const).map((surface) =>
    searchOf(
      cursorOn((view) => view[surface]),
      (view) => leaksInSlots(secret, surface, view[surface]?.items ?? []),
    ),
  ),
  searchOf(
    cursorOver(({ entities }) => keysWhere('equipment', entities)),
    (view, entityId) => leaksInEquipment(secret, view, entityId),
  ),
]

function* leaksInSlots(
  secret: Secret,
  surface: 'menu' | 'inventory',
  items: readonly (Item | null)[],
): Generator<Leak> {
  for (const [slot, item] of items.entries())
    if (item?.owner)
      yield* leaksInHead(
        secret,
        item.owner,
        surface,
        `the head in ${surface === 'menu' ? 'slot' : 'inventory slot'} ${slot}`,
      )
}

/** A client is sent the whole of each item that another player holds or wears. */
function* leaksInEquipment(secret: Secret, view: View, entityId: number): Generator<Leak> {
  const entity = view.entities.get(entityId)
  if (!entity?.profile) return
  for (const [slot, { owner, name, lore }] of Object.entries(entity.equipment)) {
    const place = `the ${slot} slot of ${quoted(entity.profile.name)}`
    if (owner) yield* leaksInHead(secret, owner, 'equipment', `the head in ${place}`)
    if ([name, ...lore].some((text) => text && secret.isIn(draw(view, text))))
      yield {
        surface: 'equipment',
        visible: false,
        evidence: `the item in ${place} has it in its name or lore`,
      }
  }
}

function* leaksInHead(
  secret: Secret,
  { name, uuid, properties }: NonNullable<Item['owner']>,
  surface: LeakSurface,
  head: string,
): Generator<Leak> {
  if (secret.isIn(name)) yield { surface, visible: false, evidence: `${head} is owned by ${quoted(name)}` }
  if (secret.isUuid(uuid)) yield { surface: 'uuid', visible: false, evidence: `${head} has the real UUID` }
  if (secret.isInSkin(properties))
    yield { surface: 'skin', visible: false, evidence: `the skin of ${head} names its owner` }
}
