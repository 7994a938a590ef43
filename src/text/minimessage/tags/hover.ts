import type { Hover, ItemData } from '../../component.js'
import { InvalidTagError } from '../../errors.js'
import { itemHover } from '../../json/read.js'
import { resourceId, shortId } from '../../resource-id.js'
import { parseSnbt, stringifySnbt } from '../../snbt.js'
import type { TagParts } from '../../tag-writer.js'
import { parseUuid } from '../../uuid.js'
import type { ArgumentQueue } from '../argument-queue.js'
import { Tag, type StandardTag, type TagContext } from '../tag.js'

function parseItemData(args: ArgumentQueue): ItemData {
  if (!args.hasNext()) return {}
  if (args.peek()?.value.startsWith('{')) return { tag: args.pop().value }
  const entries: [string, unknown][] = []
  while (args.hasNext()) {
    const id = resourceId(args.pop().value)
    const snbt = args.popOr(`${id} needs a value`).value
    entries.push([id, parseSnbt(snbt) ?? snbt])
  }
  return { components: Object.fromEntries(entries) }
}

function parseHover(args: ArgumentQueue, context: TagContext): Hover {
  const action = args.popOr('it needs an action').value
  if (action === 'show_text') return { action, text: context.parse(args.popOr('it needs text').value) }
  if (action === 'show_item') {
    const id = resourceId(args.popOr('it needs an item').value)
    const count = args.hasNext() ? args.pop().asInt() : 1
    if (count === undefined) throw new InvalidTagError('the count must be a whole number')
    return itemHover({ id, count, ...parseItemData(args) })!
  }
  if (action === 'show_entity') {
    const type = resourceId(args.popOr('it needs an entity type').value)
    const uuid = parseUuid(args.popOr('it needs a UUID').value)
    if (uuid === undefined) throw new InvalidTagError('the UUID is malformed')
    return { action, type, uuid, ...(args.hasNext() && { name: context.parse(args.pop().value) }) }
  }
  throw new InvalidTagError('the action must be show_text, show_item or show_entity')
}

function writeHover(event: Hover): TagParts {
  if (event.action === 'show_text') return ['hover', event.action, event.text]
  if (event.action === 'show_entity') {
    return ['hover', event.action, shortId(event.type), event.uuid, ...(event.name ? [event.name] : [])]
  }
  const { tag, components = {} } = event.data ?? {}
  const data = tag
    ? [tag]
    : Object.entries(components).flatMap(([id, value]) => [shortId(id), stringifySnbt(value)])
  const count = event.count === 1 && data.length === 0 ? [] : [String(event.count)]
  return ['hover', event.action, shortId(event.id), ...count, ...data]
}

/** `<hover:show_text:text>`, `<hover:show_item:id[:count[:component:snbt…]]>`, `<hover:show_entity:type:uuid[:name]>`. */
export const hover: StandardTag = {
  names: ['hover'],
  parse: (args, context) => Tag.styling({ hover: parseHover(args, context) }),
  writeStyle: (style) => (style.hover ? [writeHover(style.hover)] : []),
}
