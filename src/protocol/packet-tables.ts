import { mappedNames } from './game-data.js'
import type { Handler, Handlers } from './packet.js'
import { attributeHandlers } from './packets/attributes.js'
import { bossBarHandlers } from './packets/boss-bars.js'
import { chatHandlers, chatRegistryHandlers } from './packets/chat.js'
import { commandHandlers } from './packets/commands.js'
import { dialogHandlers } from './packets/dialogs.js'
import { entityHandlers } from './packets/entities.js'
import { entitySpawnHandlers } from './packets/entity-spawns.js'
import { mapHandlers } from './packets/maps.js'
import { menuHandlers } from './packets/menus.js'
import { ownPlayerHandlers } from './packets/own-player.js'
import { playerChatHandlers } from './packets/player-chat.js'
import { pluginMessageHandlers } from './packets/plugin-messages.js'
import { scoreHandlers } from './packets/scores.js'
import { loginHandlers, sessionHandlers } from './packets/session.js'
import { signHandlers } from './packets/signs.js'
import { soundHandlers } from './packets/sounds.js'
import { tabHandlers } from './packets/tab.js'
import { teamHandlers } from './packets/teams.js'
import { titleHandlers } from './packets/titles.js'
import { waypointHandlers } from './packets/waypoints.js'
import { worldHandlers } from './packets/worlds.js'
import { perRelease, type Release } from './release.js'
import type { Phase } from './updates.js'

export const handlers: Readonly<Record<Phase, Handlers>> = {
  login: loginHandlers,
  configuration: { ...sessionHandlers, ...pluginMessageHandlers, ...chatRegistryHandlers, ...dialogHandlers },
  play: {
    ...sessionHandlers,
    ...pluginMessageHandlers,
    ...worldHandlers,
    ...ownPlayerHandlers,
    ...commandHandlers,
    ...tabHandlers,
    ...teamHandlers,
    ...scoreHandlers,
    ...entitySpawnHandlers,
    ...entityHandlers,
    ...waypointHandlers,
    ...chatHandlers,
    ...playerChatHandlers,
    ...titleHandlers,
    ...bossBarHandlers,
    ...menuHandlers,
    ...dialogHandlers,
    ...signHandlers,
    ...mapHandlers,
    ...soundHandlers,
  },
}

/** A version's packets in one phase, by id. */
export type PacketTable = readonly (
  { readonly name: string; readonly handler: Handler | undefined } | undefined
)[]

function tableOf({ data, rules }: Release, phase: Phase): PacketTable {
  const names = mappedNames(data.protocol[phase]?.toClient.types['packet'])
  // Attributes are many, so they are left unread where none bears on the display.
  const read = rules.distanceAttributes ? { ...handlers[phase], ...attributeHandlers } : handlers[phase]
  return names.map((name) => ({ name, handler: read[name] }))
}

export const packetTablesOf = perRelease((release): Readonly<Record<Phase, PacketTable>> => ({
  login: tableOf(release, 'login'),
  configuration: tableOf(release, 'configuration'),
  play: tableOf(release, 'play'),
}))
