import type { Look, Outfit } from '../../nick/looks.js'
import type { Viewer } from '../../observe/viewer.js'
import { personOf } from '../../observe/whom.js'
import { hasPermission } from '../../placeholders/provider.js'
import { entityOf } from '../../surfaces/nametags.js'
import { showsName } from '../../text/words.js'
import { skinIn, type TabEntry, tabRowOf } from '../../view/index.js'
import type { Check } from '../check.js'
import { NametagSurface } from '../surface.js'
import { hintFor } from './hints.js'
import { onlyOptions } from './surface-check.js'

/** The skin that the account logged in with. An offline server tells it only in the player's own first entry. */
function realSkinOf(player: Viewer): string | undefined {
  const first = personOf(player, player)?.firstProfile
  const listed = first?.name === player.name ? skinIn(first.properties) : null
  return (skinIn(player.view.self.profile.properties) ?? listed)?.value
}

/** Out of sight, a new UUID cannot be linked to the player, so the entry with the expected name stands in. */
function entryOf(viewer: Viewer, player: Viewer, { name }: Outfit): TabEntry | undefined {
  const { players, uuidsByName } = viewer.view
  return personOf(viewer, player)?.entry ?? players.get(uuidsByName.get(name)?.[0] ?? '')
}

function fits(seen: string | undefined, wanted: string | undefined, real: string | undefined): boolean {
  return (
    wanted === undefined ||
    (wanted === 'other' ? seen !== undefined && seen !== real : seen === (wanted === 'real' ? real : wanted))
  )
}

export function outfitCheck(viewer: Viewer, player: Viewer, look: Look | Outfit): Check {
  const has = (permission: string): boolean =>
    hasPermission({ name: viewer.name, permissions: viewer.permissions }, permission) === true
  const outfit = 'outfitFor' in look ? look.outfitFor({ name: viewer.name, hasPermission: has }) : look
  onlyOptions(outfit, 'An outfit', 'name', 'skin', 'uuid')
  const wantedSkin = typeof outfit.skin === 'object' ? outfit.skin.value : outfit.skin

  const differences = (): string[] => {
    const entry = entryOf(viewer, player, outfit)
    if (!entry) return [`no tab entry for ${player.name}`]
    const row = tabRowOf(viewer.view, entry.uuid)
    const spawnedAs = entityOf(viewer.view, player)?.profile ?? entry.profile
    const [skin, realSkin] = [skinIn(spawnedAs.properties)?.value, realSkinOf(player)]
    return [
      row && !showsName(row.text, outfit.name) && `the tab row "${row.text.plain}"`,
      spawnedAs.name !== outfit.name && `the nametag name "${spawnedAs.name}"`,
      !fits(skin, wantedSkin, realSkin) &&
        (skin === undefined ? 'no skin' : skin === realSkin ? 'the real skin' : 'another skin'),
      !fits(entry.uuid, outfit.uuid?.toLowerCase(), player.uuid) &&
        (entry.uuid === player.uuid ? 'the real UUID' : `the UUID ${entry.uuid}`),
    ].filter((difference) => typeof difference === 'string')
  }
  const described = (kind: string, wanted: string | undefined): string[] =>
    wanted === undefined
      ? []
      : [
          wanted === 'real'
            ? `the real ${kind}`
            : wanted === 'other'
              ? `another ${kind}`
              : `the given ${kind}`,
        ]
  return {
    bot: viewer,
    kind: 'state',
    expected: [
      `${player.name} as "${outfit.name}"`,
      ...described('skin', wantedSkin),
      ...described('UUID', outfit.uuid),
    ].join(', '),
    holds: () => differences().length === 0,
    seen: differences,
    hint: () =>
      viewer !== player && entityOf(viewer.view, player)
        ? hintFor(new NametagSurface(viewer, player))
        : undefined,
  }
}
