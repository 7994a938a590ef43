import { Tag, type StandardTag } from '../tag.js'

/** `<insert:text>`: a shift-click puts the text in the chat box. */
export const insert: StandardTag = {
  names: ['insert'],
  parse: (args) => Tag.styling({ insertion: args.popOr('it needs text').value }),
  writeStyle: ({ insertion }) => (insertion === undefined ? [] : [['insert', insertion]]),
}
