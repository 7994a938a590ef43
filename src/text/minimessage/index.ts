import { escape, escapeTags, stripTags } from './escape.js'
import { parseMiniMessage } from './parse.js'
import { stringifyMiniMessage } from './stringify.js'

/** MiniMessage, as Adventure 4.25 reads it. */
export const miniMessage = {
  parse: parseMiniMessage,
  stringify: stringifyMiniMessage,
  escape,
  escapeTags,
  stripTags,
}
