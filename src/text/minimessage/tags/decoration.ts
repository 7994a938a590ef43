import { decorations, type Decoration } from '../../component.js'
import type { TagParts } from '../../tag-writer.js'
import { Tag, type StandardTag } from '../tag.js'

const byName = new Map<string, Decoration>([
  ...decorations.map((name) => [name, name] as const),
  ['b', 'bold'],
  ['i', 'italic'],
  ['em', 'italic'],
  ['u', 'underlined'],
  ['st', 'strikethrough'],
  ['obf', 'obfuscated'],
])

/** `<bold>`, and `<!bold>` or `<bold:false>` to switch it off. Likewise the other four. */
export const decoration: StandardTag = {
  names: [...byName.keys()].flatMap((name) => [name, `!${name}`]),
  parse(args, _context, name) {
    const isNegated = name.startsWith('!')
    if (isNegated) args.expectEnd()
    const which = byName.get(isNegated ? name.slice(1) : name)!
    return Tag.styling({ [which]: !isNegated && !args.peek()?.isFalse })
  },
  writeStyle: (style) =>
    decorations
      .filter((name) => style[name] !== undefined)
      .map((name): TagParts => [style[name] ? name : `!${name}`]),
}
