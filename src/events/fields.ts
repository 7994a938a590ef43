import { didYouMean } from '../support/did-you-mean.js'
import { log } from '../support/log.js'
import type { EventType, Facts } from './catalogue.js'

/** The names of each event's own fields, so that a mistyped one is an error and not an assertion that never fails. */
export type FieldTable<Type extends EventType> = { readonly [T in Type]: readonly (keyof Facts[T])[] }

const change = ['before', 'after'] as const
const fromMessage = ['dialect', 'text'] as const
const term = ['duration', 'durationMs', 'until', 'permanent'] as const
const infraction = ['target', 'issuer', 'reason', 'standing', ...fromMessage] as const

export const eventFields = {
  'connection.ping': ['latencyMs', 'version', 'protocol', 'online', 'max', 'motd', 'sample'],
  'connection.connect': ['server'],
  'connection.handshake': ['server', 'gameVersion'],
  'connection.pre-login': ['name'],
  'connection.login': ['name', 'uuid', 'encrypted'],
  'connection.post-login': ['world', 'gameMode'],
  'connection.ready': [],
  'connection.brand': ['brand'],
  'connection.channel-register': ['channels'],
  'connection.channel-unregister': ['channels'],
  'connection.commands': ['commands', 'added', 'removed'],
  'connection.pre-switch': ['from', 'via'],
  'connection.post-switch': ['from', 'world', 'gameMode'],
  'connection.transfer': ['host', 'port'],
  'connection.disconnect': ['phase', 'by', 'reason', 'text'],
  'connection.shutdown': [],
  'action.chat': ['message'],
  'action.command': ['command'],
  'action.settings': ['settings'],
  'action.channel-register': ['channels'],
  'action.channel-unregister': ['channels'],
  'display.tab': ['uuid', ...change],
  'display.nametag': ['entityId', 'uuid', ...change],
  'display.team': ['team', ...change],
  'display.score': ['objective', 'holder', ...change],
  'display.sidebar': change,
  'display.header': change,
  'display.bossbar': ['uuid', ...change],
  'display.title': change,
  'display.actionbar': change,
  'display.dialog': change,
  'display.item': ['slot', ...change],
  'display.sign': ['position', ...change],
  'display.map': ['mapId', ...change],
  'display.body': ['entityId', 'uuid', ...change],
  'display.abilities': change,
  'display.sound': ['name', 'position', 'volume', 'pitch'],
  'player.join': ['name', 'uuid'],
  'player.quit': ['name', 'uuid'],
  'player.death': ['name', 'uuid', 'self', 'message', 'cause', 'killer'],
  'player.respawn': ['name', 'uuid', 'self', 'world'],
  'player.equip': ['name', 'uuid', 'self', 'slot', 'item'],
  'player.craft': ['name', 'item'],
  'player.block': ['target', ...fromMessage],
  'player.unblock': ['target', ...fromMessage],
  'chat.message': ['sender', 'senderUuid', 'prefix', 'suffix', 'message', 'channel', 'text'],
  'chat.private': ['direction', 'sender', 'senderUuid', 'recipient', 'message', 'text'],
  'chat.blocked': ['reason', 'detail', 'message', ...term, ...fromMessage],
  'chat.undelivered': ['recipient', ...fromMessage],
  'chat.system': ['message', 'text'],
  'command.refused': ['reason', ...fromMessage],
  'moderation.ban': [...infraction, ...term],
  'moderation.unban': infraction,
  'moderation.ban-ip': ['ip', ...infraction, ...term],
  'moderation.unban-ip': ['ip', ...infraction],
  'moderation.kick': infraction,
  'moderation.mute': [...infraction, ...term],
  'moderation.unmute': infraction,
  'moderation.warn': infraction,
  'moderation.unwarn': infraction,
  'plugin.reload': fromMessage,
  'nick.apply': ['uuid', 'self', 'via', 'realName', 'nick', 'previousNick', 'previousUuid', 'skin'],
  'nick.remove': ['uuid', 'self', 'via', 'realName', 'nick'],
} as const satisfies FieldTable<EventType>

const areaOf = (type: string): string => type.slice(0, type.indexOf('.') + 1)

/** Plain JavaScript has no compiler to catch `player.joined`, and its listener would wait for ever. */
export function warnIfMistyped(pattern: string): void {
  if (pattern.endsWith('*') || Object.hasOwn(eventFields, pattern)) return
  const siblings = Object.keys(eventFields).filter((type) => areaOf(type) === areaOf(pattern))
  if (siblings.length > 0) log.warn(`No bot raises "${pattern}". ${didYouMean(pattern, siblings)}`)
}
