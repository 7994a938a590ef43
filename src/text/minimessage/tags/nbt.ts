import { componentOf, type Component } from '../../component.js'
import { InvalidTagError } from '../../errors.js'
import { formatJavaDouble, parseJavaInt } from '../../java-numbers.js'
import { resourceId } from '../../resource-id.js'
import { Tag, type StandardTag } from '../tag.js'

/** Adventure reads the three numbers and spells them anew: `^1` becomes `^1.0`. */
function blockPosition(value: string): string {
  const coordinates = value.split(' ')
  const isLocal = coordinates.every((coordinate) => /^\^-?\d+(?:\.\d+)?$/.test(coordinate))
  const respelled = coordinates.map((coordinate) => {
    if (isLocal) return `^${formatJavaDouble(Number(coordinate.slice(1)))}`
    const [, relative, digits = ''] = /^(~?)(-?\d+)$/.exec(coordinate) ?? []
    const int = parseJavaInt(digits)
    return int === undefined ? undefined : `${relative}${int}`
  })
  if (respelled.length === 3 && !respelled.includes(undefined)) return respelled.join(' ')
  throw new InvalidTagError('a position is three coordinates with digits, such as "~0 64 ~0"')
}

const targetReaders = { block: blockPosition, entity: (selector: string) => selector, storage: resourceId }

/** `<nbt:block|entity|storage:source:path[:separator][:interpret]>`: data, which the server fills in. */
export const nbt: StandardTag = {
  names: ['nbt', 'data'],
  parse(args, context) {
    const source = args.popOr('it needs block, entity or storage').lowerValue
    if (source !== 'block' && source !== 'entity' && source !== 'storage') {
      throw new InvalidTagError('it needs block, entity or storage')
    }
    const target = targetReaders[source](args.popOr('it needs a source').value)
    const path = args.popOr('it needs a path').value
    const interprets = (): boolean => args.peek()?.lowerValue === 'interpret'
    const separator = args.hasNext() && !interprets() && { separator: context.parse(args.pop().value) }
    const interpret = interprets() && { interpret: true }
    return Tag.inserting(componentOf({ kind: 'nbt', source, target, path, ...separator, ...interpret }))
  },
  writeContent(content) {
    if (content.kind !== 'nbt') return undefined
    const options: (string | Component)[] = content.separator ? [content.separator] : []
    if (content.interpret) options.push('interpret')
    return ['nbt', content.source, content.target, content.path, ...options]
  },
}
