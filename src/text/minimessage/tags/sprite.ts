import { componentOf, defaultAtlas, namespaced } from '../../component.js'
import { resourceId, shortId } from '../../resource-id.js'
import { Tag, type StandardTag } from '../tag.js'

/** `<sprite:[atlas:]sprite>`: a texture drawn as one character. */
export const sprite: StandardTag = {
  names: ['sprite'],
  parse(args) {
    const first = resourceId(args.popOr('it needs a sprite').value)
    const [atlas, id] = args.hasNext() ? [first, resourceId(args.pop().value)] : [defaultAtlas, first]
    return Tag.selfClosingInserting(componentOf({ kind: 'sprite', atlas, sprite: id }))
  },
  writeContent(content) {
    if (content.kind !== 'sprite') return undefined
    const atlas = namespaced(content.atlas) === defaultAtlas ? [] : [shortId(content.atlas)]
    return ['sprite', ...atlas, shortId(content.sprite)]
  },
}
