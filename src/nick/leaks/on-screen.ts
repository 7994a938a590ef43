import type { Item } from '../../protocol/updates.js'
import { quoted } from '../../support/quoted.js'
import { wholeLine } from '../../surfaces/line.js'
import { linesOn, type SurfaceName, surfacesThatAre, surfaceTable } from '../../surfaces/table.js'
import type { View } from '../../view/index.js'
import { leaksInText } from './in-text.js'
import type { Leak } from './leak.js'
import type { Secret } from './secret.js'

/** The leaks in the text on these surfaces. Of messages, only those after the one with this id are searched. */
export function* leaksOn(
  names: readonly SurfaceName[],
  secret: Secret,
  view: View,
  at = 0,
  afterId = 0,
): Generator<Leak> {
  for (const name of names) {
    const { leak, spoken = name } = surfaceTable[name]
    if (!leak) continue
    const texts =
      leak.texts?.(view, at, afterId) ??
      linesOn({ name }, view, at).flatMap(
        (line) => leak.textsOf?.(line) ?? [[`the ${spoken}`, wholeLine(line)] as const],
      )
    for (const [place, text] of texts) yield* leaksInText(secret, leak.name, place, text)
  }
}

const lasting = surfacesThatAre('standing', 'window')

/** The leaks in what stays drawn. */
export function* leaksOnScreen(secret: Secret, view: View): Generator<Leak> {
  yield* leaksOn(lasting, secret, view)
  yield* leaksInHeads(secret, 'menu', view.menu?.items ?? [])
  yield* leaksInHeads(secret, 'inventory', view.inventory.items)
}

function* leaksInHeads(
  secret: Secret,
  surface: 'menu' | 'inventory',
  items: readonly (Item | null)[],
): Generator<Leak> {
  for (const [slot, item] of items.entries()) {
    if (!item?.owner) continue
    const { name, uuid, properties } = item.owner
    const head = `the head in ${surface === 'menu' ? 'slot' : 'inventory slot'} ${slot}`
    if (secret.isIn(name)) yield { surface, visible: false, evidence: `${head} is owned by ${quoted(name)}` }
    if (secret.isUuid(uuid)) yield { surface: 'uuid', visible: false, evidence: `${head} has the real UUID` }
    if (secret.isInSkin(properties))
      yield { surface: 'skin', visible: false, evidence: `the skin of ${head} names its owner` }
  }
}
