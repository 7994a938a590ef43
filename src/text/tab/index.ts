import { nearestTabColor } from './colors.js'
import { parseTabText } from './parse.js'
import { stringifyTabText } from './stringify.js'

/** The colours, gradients, fonts, sprites and heads of the TAB plugin. */
export const tabText = { parse: parseTabText, stringify: stringifyTabText, nearestColor: nearestTabColor }
