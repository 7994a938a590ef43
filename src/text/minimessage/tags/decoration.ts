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

const tagsThatSet = (state: boolean): Map<string, Tag> =>
  new Map([...byName].map(([name, which]) => [name, Tag.styling({ [which]: state })]))
const [switchOn, switchOff] = [tagsThatSet(true), tagsThatSet(false)]

/** `<bold>`, and `<!bold>` or `<bold:false>` to switch it off. Likewise the other four. */
export const decoration: StandardTag = {
  names: [...byName.keys()].flatMap((name) => [name, `!${name}`]),
  parse(args, _context, name) {
    if (!name.startsWith('!')) return (args.peek()?.isFalse ? switchOff : switchOn).get(name)!
    args.expectEnd()
    return switchOff.get(name.slice(1))!
  },
  writeStyle: (style) =>
    decorations
      .filter((name) => style[name] !== undefined)
      .map((name): TagParts => [style[name] ? name : `!${name}`]),
}
