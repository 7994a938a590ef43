import { isResourceId, resourceId, shortId } from '../../resource-id.js'
import { Tag, type StandardTag } from '../tag.js'

/** `<font:name>` or `<font:namespace:name>`. */
export const font: StandardTag = {
  names: ['font'],
  parse(args) {
    const first = args.popOr('it needs a font').value
    if (!args.hasNext()) return Tag.styling({ font: resourceId(first) })
    const id = `${first}:${args.pop().value}`
    // Spelled this way, even an empty namespace is kept.
    return Tag.styling({ font: first === '' && isResourceId(id) ? id : resourceId(id) })
  },
  writeStyle: ({ font: id }) =>
    id !== undefined && isResourceId(id) ? [['font', ...shortId(id).split(':')]] : [],
}
