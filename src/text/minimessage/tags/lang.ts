import { componentOf } from '../../component.js'
import { Tag, type StandardTag } from '../tag.js'

/** `<lang:key[:argument…]>` and `<lang_or:key:fallback[:argument…]>`: text in the reader's language. */
export const lang: StandardTag = {
  names: ['lang', 'tr', 'translate', 'lang_or', 'tr_or', 'translate_or'],
  parse(args, context, name) {
    const key = args.popOr('it needs a translation key').value
    const fallback = name.endsWith('_or') && { fallback: args.popOr('it needs a fallback').value }
    const parsed = args.rest().map(({ value }) => context.parse(value))
    return Tag.inserting(componentOf({ kind: 'translatable', key, ...fallback, args: parsed }))
  },
  writeContent(content) {
    if (content.kind !== 'translatable') return undefined
    const { key, fallback, args } = content
    return fallback === undefined ? ['lang', key, ...args] : ['lang_or', key, fallback, ...args]
  },
}
