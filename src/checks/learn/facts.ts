import type { NickWay } from '../../events/dialects/nick-traits.js'
import type { DialectSetting } from '../../events/settings.js'
import type { Purpose } from './reply-log.js'

/** Where a viewer can read a player's name. */
export const places = ['tab', 'nametag', 'chat'] as const
export type Place = (typeof places)[number]

/** Where the viewer saw one name, and where the other was then absent. */
export interface Showing {
  readonly on: readonly Place[]
  readonly aloneOn: readonly Place[]
}

export interface Participants {
  /** The bot that takes the nick. */
  readonly player: string
  readonly viewer: string
  readonly nick: string
}

/** Templates, as a dialect holds them. */
export interface NickCommands {
  readonly nick: string
  readonly unnick?: string
  readonly realName?: string
}

/** What a plugin was seen to do. */
export interface PluginFacts extends Participants {
  readonly commands: NickCommands
  readonly dialect: DialectSetting
  /** The purposes whose replies the dialect reads. */
  readonly read: readonly Purpose[]
  readonly shows: readonly NickWay[]
  /** The real name, before any nick. */
  readonly before: Showing
  readonly nicked: Showing
  /** The real name, once the nick was taken off. */
  readonly undone?: Showing
  /** The nick, to a viewer who joined later. */
  readonly late: Showing
  readonly persists: boolean
  /** After the player's rejoin: the nick if it persists, and else the real name. */
  readonly rejoined: Showing
  /** The command that takes a nick off gives one to a player who has none. */
  readonly undoToggles: boolean
  /** Where the real name could be read in spite of the nick. */
  readonly realNameKeptOn: readonly Place[]
  /** It is among the commands only if its reply was understood. */
  readonly realNameTried?: string
}
