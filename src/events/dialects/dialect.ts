import type { NickTraits } from './nick-traits.js'

/** What a message can mean. Most are events; `nick.*` are a plugin's replies, which can be false. */
export const meanings = [
  'chat.message',
  'chat.private',
  'chat.blocked',
  'chat.undelivered',
  'command.refused',
  'moderation.ban',
  'moderation.unban',
  'moderation.ban-ip',
  'moderation.unban-ip',
  'moderation.kick',
  'moderation.mute',
  'moderation.unmute',
  'moderation.warn',
  'moderation.unwarn',
  'player.join',
  'player.quit',
  'player.death',
  'player.block',
  'player.unblock',
  'plugin.reload',
  'nick.applied',
  'nick.removed',
  'nick.other-applied',
  'nick.all-applied',
  'nick.skin-failed',
  'nick.real-name',
  'nick.not-nicked',
  // The server's own words, though they look like a player's.
  'notice',
  // A further line of the notice before it.
  'detail',
] as const
export type Meaning = (typeof meanings)[number]

/** Bookshelf's seven moderation types, and then the game's own two. */
export const blockCauses = [
  'WARNED',
  'MUTED',
  'GLOBAL_MUTE',
  'BANNED_WORD',
  'CHARACTER_SPAM',
  'COOLDOWN',
  'DUPLICATE_MESSAGE',
  'UNSIGNED',
  'CHAT_HIDDEN',
] as const
export type BlockCause = (typeof blockCauses)[number]

/** Why a server refused a command. */
export const refusals = [
  'no-permission',
  'unknown-command',
  'usage',
  'players-only',
  'player-not-found',
  'invalid-name',
  'name-in-use',
  'name-too-long',
  'name-too-short',
  'name-not-allowed',
  'not-nicked',
  'no-random-name',
  'cancelled',
  'disabled',
  'cooldown',
] as const
export type Refusal = (typeof refusals)[number]

/** The fields that hold a player's name. Each must look like one, which is what stops typed look-alikes. */
export const nameFields = [
  'target',
  'shownTarget',
  'issuer',
  'sender',
  'recipient',
  'player',
  'nick',
  'realName',
] as const
const textFields = ['message', 'reason', 'duration', 'until', 'ip', 'prefix', 'suffix', 'input'] as const
/** What a placeholder can fill. `shownTarget` is a target given by display name. */
export const slotFields = [...nameFields, ...textFields] as const
export type SlotField = (typeof slotFields)[number]

/** What a rule states outright. */
export interface FixedFields {
  readonly blocked?: BlockCause
  readonly refusal?: Refusal
  readonly direction?: 'incoming' | 'outgoing' | 'spied'
  readonly channel?: string
  readonly permanent?: boolean
  /** Only the player who gave the command is told this. */
  readonly toIssuer?: boolean
  /** A server refused the bot's login, so a ban in it is an old one. */
  readonly standing?: boolean
}

export interface MessageFields extends FixedFields, Readonly<Partial<Record<SlotField, string>>> {
  readonly durationMs?: number
  /** Of the sender or player, when the packet itself holds it. */
  readonly uuid?: string
  readonly killer?: string
}

/** One message of a plugin, and what it means. */
export interface Rule {
  /** Its key in the plugin's language file; for vanilla, its translation key. */
  readonly key: string
  /** The default template. A rule with none is read by translation key alone. */
  readonly text?: string
  readonly means: Meaning
  /** Fields by placeholder; a list is for `{0}`, `{1}`. A placeholder that is named like a field needs no entry. */
  readonly slots?: readonly (SlotField | null)[] | Readonly<Record<string, SlotField>>
  readonly fields?: FixedFields
  /** It is a disconnect screen, and never a chat line. */
  readonly screen?: boolean
  /** It is a proxy's, in chat or as a screen, and its `reason` is a server's disconnect screen. */
  readonly wraps?: boolean
  /** Further lines can follow that tell of the same happening. */
  readonly more?: boolean
  /** The key of a phrase that is put before it. */
  readonly after?: string
  /** The key of a phrase whose one placeholder can hold it. */
  readonly within?: string
  /** Placeholders that the plugin fills with a phrase, by that phrase's key. */
  readonly fill?: Readonly<Record<string, string>>
}

/** `braces`: `{nick}` or `%nick%`. `message-format`: Java's `{0}`. `tags`: `<nick>`. `printf`: `%s`, `%1$s`. `dollar-braces`: `${nick}`. */
export const syntaxes = ['braces', 'message-format', 'tags', 'printf', 'dollar-braces'] as const
export type Syntax = (typeof syntaxes)[number]

/** The placeholders that each command template may use, besides `{mark}`. */
export const commandSlots = {
  nick: ['nick'],
  random: [],
  unnick: [],
  nickOther: ['player', 'nick'],
  nickAll: [],
  realName: ['name'],
  whisper: ['player', 'message'],
} as const
export type CommandName = keyof typeof commandSlots

/** How one plugin words things. It is plain data. */
export interface Dialect {
  readonly name: string
  readonly syntax: Syntax
  /** By default MiniMessage. Legacy codes count in both. */
  readonly markup?: 'quicktext'
  /** Where the plugin's jar holds its English messages. */
  readonly jarEntry?: string
  /** The plugin carries chat between the servers of a network. */
  readonly relaysChat?: boolean
  /** Colour tags of the plugin's own. */
  readonly styleTags?: readonly string[]
  /** The key of the phrase that starts every message. */
  readonly prefix?: string
  /** Entries of the language file that are parts of messages. */
  readonly phrases?: Readonly<Record<string, string>>
  /** The keys of the phrases that word a duration. */
  readonly terms?: {
    readonly permanent?: readonly string[]
    readonly temporary?: string
    readonly unitsMs?: Readonly<Record<string, number>>
  }
  readonly rules: readonly Rule[]
  /** Chat formats, with `{sender}` and `{message}`. */
  readonly chatFormats?: readonly string[]
  readonly commands?: Readonly<Partial<Record<CommandName, string>>>
  readonly nicks?: NickTraits
}

/** A line that a dialect recognised. */
export interface Message {
  readonly dialect: string
  readonly key: string
  readonly means: Meaning
  readonly fields: MessageFields
  readonly more?: boolean
}
