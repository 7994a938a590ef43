import { linesIn, plainLine } from '../../surfaces/line.js'
import type { Text } from '../../text/drawn.js'
import type { Pattern } from '../expected.js'
import type { Surface } from '../surface.js'
import type { Query, Source } from './happenings.js'

/** What has arrived on chat, a title or the action bar, printed in the pattern's form. */
export function messagesOn({ bot, name }: Surface, pattern?: Pattern): Source<Text> {
  const log = bot.history.messagesOn(name)
  return {
    bot,
    noun: 'message',
    reader: (from, options) => log.reader(from, options),
    last: (count) => log.last(count),
    print: (text) => linesIn(text).map(pattern?.print ?? plainLine),
  }
}

export const messageQuery = (pattern: Pattern): Query<Text> => ({
  description: `a new line with ${pattern.description}`,
  matches: (text) => linesIn(text).some(pattern.matches),
})
