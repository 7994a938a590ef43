import { namespaced } from '../component.js'
import { parseJavaInt } from '../java-numbers.js'
import { itemHover } from '../json/read.js'
import { isFields } from '../json/values.js'
import { plainOf } from '../nodes/node.js'
import { parseSnbt } from '../snbt.js'
import { parseUuid } from '../uuid.js'
import { styling, stylingWith } from './style-tags.js'
import type { QuickTextTag, TagTable } from './tag.js'

const clickAliases = {
  open_url: 'url',
  run_command: 'run_cmd',
  suggest_command: 'cmd',
  copy_to_clipboard: 'copy',
  change_page: 'page',
}

export const clickActions = [...Object.keys(clickAliases), 'open_file']

const clickTag =
  (action: string): QuickTextTag =>
  (args, parse) => {
    const value = args.next('value')
    if (value === undefined || !clickActions.includes(action)) return styling({})
    return stylingWith(parse(value), (resolved) => ({ click: { action, value: plainOf(resolved) } }))
  }

const hoverTag: QuickTextTag = (args, parse) => {
  const isTyped = args.keyed.has('type') || args.ordered.length + args.keyed.size > 1
  const type = (isTyped && args.next('type')) || 'text'
  const kind = type.toLowerCase().replace(/^show_/, '')

  if (kind === 'item') {
    const value = args.next('value', 'item') ?? ''
    const snbt = value.startsWith('{') ? parseSnbt(value) : undefined
    const count = parseJavaInt(args.next('count') ?? '1')
    return styling({ hover: itemHover(isFields(snbt) ? snbt : { id: value, count }) })
  }
  if (kind === 'entity') {
    const entity = { action: 'show_entity', type: namespaced(args.next('entity') ?? 'pig') } as const
    const uuid = parseUuid(args.next('uuid') ?? '0-0-0-0-0')
    if (uuid === undefined) return styling({})
    const label = args.next('name')
    if (label === undefined) return styling({ hover: { ...entity, uuid } })
    return stylingWith(parse(label), (name) => ({ hover: { ...entity, uuid, name } }))
  }
  // In `<hover two words>` the first word is no type, and is the whole tooltip.
  const label = kind === 'text' ? args.next('value') : (args.keyed.get('value') ?? type)
  if (label === undefined) return styling({})
  return stylingWith(parse(label), (text) => ({ hover: { action: 'show_text', text } }))
}

export const eventTags: TagTable = {
  click(args, parse) {
    const action = args.next('type') ?? ''
    // The format's documentation also shows `<click open_url value '…'>`.
    if (args.ordered.length === 3 && args.ordered[1] === 'value') args.next()
    return clickTag(action)(args, parse)
  },
  ...Object.fromEntries(
    Object.entries(clickAliases).map(([action, alias]) => [`${action} ${alias}`, clickTag(action)]),
  ),
  hover: hoverTag,
  'insert insertion': (args, parse) =>
    stylingWith(parse(args.next('value') ?? ''), (value) => ({ insertion: plainOf(value) })),
}
