import type { Bot } from '../../bot/bot.js'
import type { Matchers } from '../check.js'

export type EventMatchers = object

export const eventMatchers: Matchers<EventMatchers, Bot> = {}
