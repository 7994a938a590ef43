import { text } from '../../component.js'
import { Tag, type StandardTag } from '../tag.js'

/** `<newline>` or `<br>`. A line feed is written as itself. */
export const newline: StandardTag = {
  names: ['newline', 'br'],
  parse: () => Tag.selfClosingInserting(text('\n')),
}
