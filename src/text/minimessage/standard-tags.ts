import { TextError } from '../errors.js'
import type { StandardTag, TagResolver } from './tag.js'
import { click } from './tags/click.js'
import { color } from './tags/color.js'
import { decoration } from './tags/decoration.js'
import { font } from './tags/font.js'
import { gradient } from './tags/gradient.js'
import { head } from './tags/head.js'
import { hover } from './tags/hover.js'
import { insert } from './tags/insert.js'
import { key } from './tags/key.js'
import { lang } from './tags/lang.js'
import { nbt } from './tags/nbt.js'
import { newline } from './tags/newline.js'
import { pride } from './tags/pride.js'
import { rainbow } from './tags/rainbow.js'
import { reset } from './tags/reset.js'
import { score } from './tags/score.js'
import { selector } from './tags/selector.js'
import { shadow } from './tags/shadow.js'
import { sprite } from './tags/sprite.js'
import { transition } from './tags/transition.js'

/** Styles are written in this order, outermost first. */
export const standardTags = {
  click,
  hover,
  insert,
  font,
  shadow,
  color,
  decoration,
  gradient,
  transition,
  rainbow,
  pride,
  key,
  lang,
  selector,
  score,
  nbt,
  sprite,
  head,
  newline,
  reset,
} satisfies Record<string, StandardTag>

/** A family of Adventure's own tags. */
export type StandardTagName = keyof typeof standardTags

function resolverFor(tags: readonly StandardTag[]): TagResolver {
  const byName = new Map(tags.flatMap((tag) => tag.names.map((name) => [name, tag] as const)))
  const byPattern = tags.filter((tag) => tag.matches)
  const find = (name: string): StandardTag | undefined =>
    byName.get(name) ?? byPattern.find((tag) => tag.matches?.(name))
  return {
    has: (name) => find(name) !== undefined,
    resolve: (name, args, context) => find(name)?.parse(args, context, name),
  }
}

const everyStandardTag = resolverFor(Object.values(standardTags))

export function standardResolver(families: readonly StandardTagName[] | undefined): TagResolver {
  if (!families) return everyStandardTag
  const unknown = families.find((family) => !Object.hasOwn(standardTags, family))
  if (unknown === undefined) return resolverFor(families.map((family) => standardTags[family]))
  throw new TextError(`${JSON.stringify(unknown)} is not one of ${Object.keys(standardTags).join(', ')}`)
}
