import { quickTextParser } from './parse.js'
import { stringifyQuickText } from './stringify.js'

/** Text Placeholder API's QuickText. `withTags({ name: tag })` gives a parser that also knows tags of your own. */
export const quickText = { ...quickTextParser(), stringify: stringifyQuickText, withTags: quickTextParser }
