import type { Bot } from '../../bot/bot.js'
import type { Matchers } from '../check.js'

export type NickMatchers = object

export const nickMatchers: Matchers<NickMatchers, Bot> = {}
