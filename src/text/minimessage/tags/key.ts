import { componentOf } from '../../component.js'
import { Tag, type StandardTag } from '../tag.js'

/** `<key:key.jump>`: the key that the reader has bound. */
export const key: StandardTag = {
  names: ['key'],
  parse: (args) =>
    Tag.inserting(componentOf({ kind: 'keybind', key: args.popOr('it needs a keybind').value })),
  writeContent: (content) => (content.kind === 'keybind' ? ['key', content.key] : undefined),
}
