import type { ClientSettings } from '../protocol/trace.js'
import type { GameMode, NametagVisibility, Phase, Position } from '../protocol/updates.js'
import type { Color } from '../text/component.js'
import type { Text } from '../text/drawn.js'
import type {
  Abilities,
  Body,
  BossBar,
  Dialog,
  MapMarker,
  MenuItem,
  Nametag,
  Sidebar,
  Sign,
  Sound,
  TabRow,
} from '../view/snapshot-types.js'
import type { Bus } from './bus.js'
import type { Fact, ListenerObject } from './bus-types.js'
import type { BlockCause, Refusal } from './dialects/dialect.js'

/** The fields of every event, beside its `type`. */
export interface Stamp {
  /** The bot that saw it. */
  readonly viewer: string
  /** Milliseconds since 1970. */
  readonly at: number
  /** What the event rests on, for people. */
  readonly evidence: string
}

/** `null` means that nothing was there. */
export interface Change<Shown> {
  readonly before: Shown | null
  readonly after: Shown | null
}

export interface ShownTeam {
  readonly displayName: Text
  readonly prefix: Text
  readonly suffix: Text
  readonly color?: Color
  readonly visibility: NametagVisibility
  readonly members: readonly string[]
}

export interface ShownItem {
  readonly id: string
  readonly count: number
  readonly name: string
  readonly lore: readonly string[]
}

export type ArmorSlot = 'head' | 'chest' | 'legs' | 'feet'

/** What an event has when a dialect read it from a message. */
export interface FromMessage {
  readonly dialect: string
  /** The message as drawn. */
  readonly text: Text
}

export interface Term {
  /** As the message words it. */
  readonly duration?: string
  /** Absent for months and years, and for units that are neither English nor in the dialect's messages. */
  readonly durationMs?: number
  /** The date on which it ends, as the message words it. */
  readonly until?: string
  readonly permanent?: boolean
}

/** A ban or kick is also read inside a proxy's screen, and in the line with which a proxy moves the bot. */
export interface Infraction extends FromMessage {
  /** The player, or the viewer's name when the message says "you". */
  readonly target?: string
  readonly issuer?: string
  readonly reason?: string
  /** The bot was refused at login, so this was issued some time before. */
  readonly standing?: true
}

export interface Channels {
  readonly channels: readonly string[]
}

/**
 * What a bot observes: the fields of each event, by type. Another module adds its own by declaration
 * merging. A field that the client cannot know is absent.
 */
export interface Facts {
  /** The server answered the status request of a bot that was given no game version. */
  'connection.ping': {
    readonly latencyMs: number
    readonly version?: string
    readonly protocol?: number
    readonly online?: number
    readonly max?: number
    readonly motd?: Text
    readonly sample?: readonly string[]
  }
  /** The socket is open. */
  'connection.connect': { readonly server: string }
  /** The bot has said which version it speaks. */
  'connection.handshake': { readonly server: string; readonly gameVersion: string }
  /** The bot has given its name, and the server has not yet answered. */
  'connection.pre-login': { readonly name: string }
  /** The server accepted the login, with this profile. */
  'connection.login': { readonly name: string; readonly uuid: string; readonly encrypted: boolean }
  /** The bot entered its first world. `world` is a key from 1.16, and a number before. */
  'connection.post-login': { readonly world: string; readonly gameMode: GameMode }
  /** The bot stands in the world, is past any login plugin, and can act. */
  'connection.ready': object
  /** The server named its software. */
  'connection.brand': { readonly brand: string }
  /** The server registered plugin channels. */
  'connection.channel-register': Channels
  'connection.channel-unregister': Channels
  /** The command tree came or changed: a client's only sight of its permissions. From 1.13. */
  'connection.commands': {
    readonly commands: readonly string[]
    readonly added: readonly string[]
    readonly removed: readonly string[]
  }
  /** A switch to another server began: back to configuration, a second login packet, or BungeeCord's respawns. */
  'connection.pre-switch': { readonly from: string; readonly via: 'configuration' | 'login' | 'respawn' }
  /** The bot has its position on the new server. `from` and `world` are worlds: no client learns a server's name. */
  'connection.post-switch': { readonly from: string; readonly world: string; readonly gameMode: GameMode }
  /** The server asked the bot to connect elsewhere. From 1.20.5. */
  'connection.transfer': { readonly host: string; readonly port: number }
  /** The connection ended, or the login was denied. `text` is the server's disconnect screen. */
  'connection.disconnect': {
    readonly phase: Phase
    readonly by: 'bot' | 'server' | 'network'
    readonly reason: string
    readonly text?: Text
  }
  /** The last event of a connection. */
  'connection.shutdown': object

  /** The bot sent a chat message. */
  'action.chat': { readonly message: string }
  /** The bot sent a command, given without its slash and with any password masked. */
  'action.command': { readonly command: string }
  'action.settings': { readonly settings: ClientSettings }
  'action.channel-register': Channels
  'action.channel-unregister': Channels

  /** A listed entry came, went or changed, whether or not it is among the 80 that fit. */
  'display.tab': { readonly uuid: string } & Change<TabRow>
  /** The lines over an entity, or a hologram, changed. */
  'display.nametag': { readonly entityId: number; readonly uuid?: string } & Change<Nametag>
  'display.team': { readonly team: string } & Change<ShownTeam>
  'display.score': { readonly objective: string; readonly holder: string } & Change<number>
  'display.sidebar': Change<Sidebar>
  'display.header': Change<{ readonly header: Text | null; readonly footer: Text | null }>
  /** On 1.8 the bar is a boss mob's, and has no UUID. */
  'display.bossbar': { readonly uuid?: string } & Change<BossBar>
  /** A title was shown, replaced or cleared, or ran out. */
  'display.title': Change<{ readonly title: Text; readonly subtitle: Text | null }>
  /** An action bar was shown or replaced, or ran out. */
  'display.actionbar': Change<Text>
  'display.dialog': Change<Dialog>
  /** A slot of the bot's inventory changed. */
  'display.item': { readonly slot: number } & Change<MenuItem>
  /** A sign changed, or came into or went out of range. */
  'display.sign': { readonly position: Position } & Change<Sign>
  'display.map': { readonly mapId: number } & Change<readonly MapMarker[]>
  /** The equipment, skin layers or collision of a player in sight changed. */
  'display.body': { readonly entityId: number; readonly uuid?: string } & Change<Body>
  /** The bot's game mode or flight changed. */
  'display.abilities': Change<Abilities>
  /** The bot heard a sound. */
  'display.sound': Sound

  /** Another player came after the bot did. */
  'player.join': { readonly name: string; readonly uuid?: string }
  'player.quit': { readonly name: string; readonly uuid?: string }
  /**
   * A death screen, a death message or a dying entity was seen. `cause` is the message's translation key
   * without `death.`, such as `attack.lava`.
   */
  'player.death': {
    readonly name: string
    readonly uuid?: string
    readonly self: boolean
    readonly message?: string
    readonly cause?: string
    readonly killer?: string
  }
  /** A player who died is back. */
  'player.respawn': {
    readonly name: string
    readonly uuid?: string
    readonly self: boolean
    readonly world?: string
  }
  /** The bot, or a player in range, put on armour. */
  'player.equip': {
    readonly name: string
    readonly uuid?: string
    readonly self: boolean
    readonly slot: ArmorSlot
    readonly item: ShownItem
  }
  /** The bot took a named or lored item from a crafting grid. */
  'player.craft': { readonly name: string; readonly item: ShownItem }
  /** The bot blocked, or began to ignore, a player. */
  'player.block': FromMessage & { readonly target?: string }
  'player.unblock': FromMessage & { readonly target?: string }

  /** A player spoke. `sender` is the name shown, so a nick if there is one, with the plugin's mark. */
  'chat.message': {
    readonly sender: string
    readonly senderUuid?: string
    readonly prefix?: string
    readonly suffix?: string
    readonly message: string
    /** One of the game's, or one that a dialect names, such as `party`. */
    readonly channel: 'chat' | 'team' | 'emote' | 'announcement' | (string & {})
    readonly text: Text
  }
  /** A whisper to the bot, from it, or overheard through social spy. */
  'chat.private': {
    readonly direction: 'incoming' | 'outgoing' | 'spied'
    readonly sender: string
    readonly senderUuid?: string
    readonly recipient: string
    readonly message: string
    readonly text: Text
  }
  /** The server refused a message of the bot's. `message` is what the bot had just sent. */
  'chat.blocked': FromMessage &
    Term & { readonly reason: BlockCause; readonly detail?: string; readonly message?: string }
  /** The server refused a whisper because of its recipient. */
  'chat.undelivered': FromMessage & { readonly recipient?: string }
  /** The server refused a command. */
  'command.refused': FromMessage & { readonly reason: Refusal }
  /** A chat line that is no other event, such as an AFK notice, a spy's report of a command or a proxy's notice. */
  'chat.system': { readonly message: string; readonly text: Text }

  'moderation.ban': Infraction & Term
  'moderation.unban': Infraction
  'moderation.ban-ip': Infraction & Term & { readonly ip?: string }
  'moderation.unban-ip': Infraction & { readonly ip?: string }
  'moderation.kick': Infraction
  'moderation.mute': Infraction & Term
  'moderation.unmute': Infraction
  'moderation.warn': Infraction
  /** A warning was acknowledged or withdrawn. */
  'moderation.unwarn': Infraction
  /** A plugin, or the server, said that it reloaded. */
  'plugin.reload': FromMessage
}

/** What a bot is about to do. Listeners can deny or modify each. Extended like `Facts`. */
export interface Requests {
  /** Before any socket opens. */
  'request.connect': { readonly server: string }
  /** Before the bot gives its name. */
  'request.profile': { readonly name: string }
  'request.chat': { readonly message: string }
  /** `command` has no leading slash. */
  'request.command': { readonly command: string }
  /** Before the first settings, and before each change. */
  'request.settings': ClientSettings
  'request.channel-register': Channels
  'request.channel-unregister': Channels
}

export interface BotVocabulary {
  readonly facts: Facts
  readonly requests: Requests
  readonly stamp: Stamp
}

export type EventType = keyof Facts
/** An event that a bot observed: any, or those of the given types. */
export type BotEvent<Type extends EventType = EventType> = Fact<BotVocabulary, Type>
/** The bus of one bot. */
export type BotBus = Bus<BotVocabulary>
/** An object whose handlers are named for a bot's events. */
export type BotListener = ListenerObject<BotVocabulary>
