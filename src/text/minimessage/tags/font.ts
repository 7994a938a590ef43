import { isResourceId, resourceId, shortId } from '../../resource-id.js'
import { Tag, type StandardTag } from '../tag.js'

/** `<font:name>` or `<font:namespace:name>`. */
export const font: StandardTag = {
  names: ['font'],
  parse(args) {
    const first = args.popOr('it needs a font').value
    if (!args.hasNext()) return Tag.styling({ font: resourceId(first) })
    return Tag.styling({ font: resourceId(`${first}:${args.pop().value}`) })
  },
  writeStyle: ({ font: id }) =>
    id !== undefined && isResourceId(id) ? [['font', ...shortId(id).split(':')]] : [],
}
