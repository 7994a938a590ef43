import { parseLegacy } from './parse.js'
import { stringifyLegacy } from './stringify.js'

/** `&c` and `§c` codes, with `&#rrggbb` and `&x&r&r&g&g&b&b` for hex, as Adventure reads and writes them. */
export const legacy = { parse: parseLegacy, stringify: stringifyLegacy }
