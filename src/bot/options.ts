import type { DialectSetting } from '../events/settings.js'
import type { LinkOptions } from '../link/types.js'
import type { LoadedSettings, ViewerOptions } from '../observe/viewer.js'

export interface PlayerOptions extends LinkOptions, ViewerOptions {}

export interface BotOptions extends PlayerOptions, LoadedSettings {}

/** For a bot that a program makes, with no config or scenario around it. */
export interface ProgramOptions {
  /** The plugins whose messages become events. Vanilla's always do. */
  readonly dialects?: readonly DialectSetting[]
  /** Keeps the long history from the start, for a first assertion that must look far back. It costs memory. */
  readonly history?: boolean
  /** A file to record to, for `onlooker replay`. Bots that name the same file share it. */
  readonly record?: string
}
