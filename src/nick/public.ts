export type { NickCause, NickWay } from './events.js'
export type { Leak, LeakSurface } from './leaks/leak.js'
export { type Look, looks, type Outfit, type UnknownPolicy } from './looks.js'
export type { Answer, Basis, NickInfo, Nicks } from './nicks.js'
