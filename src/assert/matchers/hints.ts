import type { Viewer } from '../../observe/viewer.js'
import { entityOf } from '../../surfaces/nametags.js'
import { type Entity, nametagOf, teamOf, type View } from '../../view/index.js'
import { historyOf } from '../check.js'
import { NametagSurface, type Surface } from '../surface.js'

/** The usual reason why a surface does not show what a plugin's author meant it to. */
export function hintFor(surface: Surface): string | undefined {
  const { bot } = surface
  if (surface.name !== 'tab' && surface.name !== 'nametags' && surface.name !== 'nametag') return undefined
  const rename = ignoredRename(bot)
  if (rename || surface.name === 'tab') return rename
  if (surface instanceof NametagSurface) return nametagHint(bot, surface.player)
  return [...bot.view.entities.values()].map((entity) => staleName(bot.view, entity)).find(Boolean)
}

function ignoredRename(bot: Viewer): string | undefined {
  const rename = historyOf(bot).ignoredRenames.since(bot.group.latestAction).at(-1)?.value
  if (!rename) return undefined
  return (
    `${bot.name} was sent ${rename.kept}'s UUID again, named "${rename.sent}". ` +
    'Since 1.19.1, adding a known UUID keeps the old name and skin. A rename needs a remove first.'
  )
}

function nametagHint(viewer: Viewer, player: Viewer | string): string | undefined {
  const name = typeof player === 'string' ? player : player.name
  const { view } = viewer
  const entity = entityOf(view, player)
  if (!entity) {
    return `${viewer.name}'s client has no entity for ${name}: out of range, in another world, hidden or never spawned.`
  }
  return staleName(view, entity) ?? (nametagOf(view, entity.entityId) ? undefined : whyHidden(view, entity))
}

function staleName(view: View, { uuid, profile }: Entity): string | undefined {
  const listed = view.players.get(uuid ?? '')?.profile.name
  if (!profile || listed === profile.name) return undefined
  return (
    `The tab entry ${listed === undefined ? 'has been removed' : `is now named "${listed}"`}, but the entity was spawned as "${profile.name}". A client fixes ` +
    'the nametag at spawn: after changing the profile, remove the entity and spawn it again for each viewer.'
  )
}

function whyHidden(view: View, { profile, data, passengerIds }: Entity): string {
  const team = teamOf(view, profile?.name ?? '')
  const visibility = team?.settings.visibility ?? 'always'
  if (visibility !== 'always')
    return `The player's team "${team?.name}" has nametag visibility "${visibility}".`
  if (data.invisible) return 'The player is invisible.'
  if (!team && passengerIds.length > 0)
    return 'The player carries a passenger and is on no team, which hides the tag.'
  return `The player is too far away: tags show to ${data.sneaking ? '32 blocks while sneaking' : '64 blocks'}.`
}
