import type { LinkOptions } from '../link/types.js'
import type { LoadedSettings, ViewerOptions } from '../observe/viewer.js'

export interface PlayerOptions extends LinkOptions, ViewerOptions {}

export interface BotOptions extends PlayerOptions, LoadedSettings {}
