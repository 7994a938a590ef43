import { defaultAtlas, namespaced, type Content } from '../component.js'
import type { Reader } from './reader.js'
import { booleanIn, defined, isFields, stringIn, uuidIn, type Fields } from './values.js'

type ReadKind = (fields: Fields, reader: Reader) => Content | undefined
type Head = Extract<Content, { kind: 'head' }>

function readProperties(value: unknown): Head['properties'] {
  const listed: unknown[] = Array.isArray(value) ? value : []
  const mapped = Object.entries(isFields(value) ? value : {}).flatMap(([name, values]) =>
    [values].flat().map((item) => ({ name, value: item })),
  )
  const properties = [...listed, ...mapped].filter(isFields).map((property) =>
    defined({
      name: stringIn(property.name) ?? '',
      value: stringIn(property.value) ?? '',
      signature: stringIn(property.signature),
    }),
  )
  return properties.length > 0 ? properties : undefined
}

const readObject: ReadKind = ({ sprite, atlas, player, hat, fallback }, reader) => {
  if (!reader.era.objects) return undefined
  if (typeof sprite === 'string') {
    return defined({
      kind: 'sprite',
      atlas: namespaced(stringIn(atlas) ?? defaultAtlas),
      sprite: namespaced(sprite),
      fallback: reader.optional(fallback),
    })
  }
  const profile = typeof player === 'string' ? { name: player } : player
  if (!isFields(profile)) return undefined
  return defined({
    kind: 'head',
    name: stringIn(profile.name),
    uuid: uuidIn(profile.id),
    texture: stringIn(profile.texture),
    properties: readProperties(profile.properties),
    hat: booleanIn(hat) ?? true,
    fallback: reader.optional(fallback),
  })
}

/** By the value of `type`, in the order that the game tries them when there is none. */
const kinds = new Map<unknown, ReadKind>(
  Object.entries<ReadKind>({
    text(fields) {
      const text = stringIn(fields.text)
      return text === undefined ? undefined : { kind: 'text', text }
    },
    translatable(fields, reader) {
      const key = stringIn(fields.translate)
      if (key === undefined) return undefined
      const args = reader.list(fields.with, 'with')
      const fallback = reader.era.translationFallback ? stringIn(fields.fallback) : undefined
      return { kind: 'translatable', key, args, ...(fallback !== undefined && { fallback }) }
    },
    keybind({ keybind }) {
      return typeof keybind === 'string' ? { kind: 'keybind', key: keybind } : undefined
    },
    score({ score }, reader) {
      if (!isFields(score)) return undefined
      // Before 1.16 a server sends the score that it looked up along with the question.
      const value = reader.era.hexColors ? undefined : stringIn(score.value)
      if (value !== undefined) return { kind: 'text', text: value }
      const [name, objective] = [stringIn(score.name), stringIn(score.objective)]
      return name === undefined || objective === undefined ? undefined : { kind: 'score', name, objective }
    },
    selector({ selector, separator }, reader) {
      if (typeof selector !== 'string') return undefined
      return defined({ kind: 'selector', pattern: selector, separator: reader.optional(separator) })
    },
    nbt(fields, reader) {
      const source = (['block', 'entity', 'storage'] as const).find((key) => typeof fields[key] === 'string')
      if (typeof fields.nbt !== 'string' || !source) return undefined
      return defined({
        kind: 'nbt',
        source,
        target: fields[source] as string,
        path: fields.nbt,
        interpret: booleanIn(fields.interpret) || undefined,
        separator: reader.optional(fields.separator),
      })
    },
    object: readObject,
  }),
)

export function readContent(fields: Fields, reader: Reader): Content | undefined {
  if (typeof fields.text === 'string' && fields.type === undefined) return { kind: 'text', text: fields.text }
  const declared = reader.era.compactForms ? kinds.get(fields.type)?.(fields, reader) : undefined
  if (declared) return declared
  for (const read of kinds.values()) {
    const content = read(fields, reader)
    if (content) return content
  }
  // Adventure and many configs take an object that has only children for empty text.
  if (reader.anyEra && Array.isArray(fields.extra)) return undefined
  return reader.fault('an object needs text, translate, keybind, score, selector, nbt, sprite or player')
}
