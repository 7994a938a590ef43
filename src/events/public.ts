export { DeniedError } from './approval.js'
export { Bus, defineEvent, defineRequest } from './bus.js'
export type { Decidable, Decision, EventKey, ListenOptions, Result } from './bus-types.js'
export type { BlockCause, BotBus, BotEvent, BotListener, EventType, Facts, Requests } from './catalogue.js'
