import { componentOf } from '../../component.js'
import { Tag, type StandardTag } from '../tag.js'

/** `<score:name:objective>`: a score, which the server fills in. */
export const score: StandardTag = {
  names: ['score'],
  parse(args) {
    const name = args.popOr('it needs a name').value
    const objective = args.popOr('it needs an objective').value
    return Tag.inserting(componentOf({ kind: 'score', name, objective }))
  },
  writeContent: (content) =>
    content.kind === 'score' ? ['score', content.name, content.objective] : undefined,
}
