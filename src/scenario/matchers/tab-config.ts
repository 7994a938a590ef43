import type { Bot } from '../../bot/bot.js'
import type { Matchers } from '../check.js'

export type TabConfigMatchers = object

export const tabConfigMatchers: Matchers<TabConfigMatchers, Bot> = {}

export type CustomListMatchers = object

export const customListMatchers: Matchers<CustomListMatchers, never> = {}
