import { componentOf } from '../../component.js'
import { Tag, type StandardTag } from '../tag.js'

/** `<selector:pattern[:separator]>`: the names of entities, which the server fills in. */
export const selector: StandardTag = {
  names: ['selector', 'sel'],
  parse(args, context) {
    const pattern = args.popOr('it needs a selector').value
    const separator = args.hasNext() && { separator: context.parse(args.pop().value) }
    return Tag.inserting(componentOf({ kind: 'selector', pattern, ...separator }))
  },
  writeContent(content) {
    if (content.kind !== 'selector') return undefined
    return ['selector', content.pattern, ...(content.separator ? [content.separator] : [])]
  },
}
