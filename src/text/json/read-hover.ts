import { namespaced, text, type Component, type Hover } from '../component.js'
import { flatten } from '../flatten.js'
import { parseSnbt, stringifySnbt } from '../snbt.js'
import type { Reader } from './reader.js'
import { defined, isFields, stringIn, uuidIn, type Fields } from './values.js'

/** A name inside item or entity data: a component, JSON in a string, or before 1.13 legacy text. */
function readEmbeddedName(name: unknown, reader: Reader): Component | undefined {
  if (typeof name !== 'string') return reader.optional(name)
  if (!reader.era.jsonNames || !/^\s*[{["]/.test(name)) return text(name)
  let parsed: unknown
  try {
    parsed = JSON.parse(name)
  } catch {
    return text(name)
  }
  return reader.component(parsed)
}

function readItem(item: Fields, reader: Reader): Hover | undefined {
  const id = stringIn(item.id)
  if (id === undefined) return reader.fault('show_item needs an id')
  const count = item.count ?? item.Count
  const components = isFields(item.components) ? item.components : undefined
  const tag = isFields(item.tag) ? stringifySnbt(item.tag) : stringIn(item.tag)
  const tagFields = typeof item.tag === 'string' ? parseSnbt(item.tag) : item.tag
  const oldName = isFields(tagFields) && isFields(tagFields.display) ? tagFields.display.Name : undefined
  return defined({
    action: 'show_item',
    id: namespaced(id),
    count: typeof count === 'number' ? count : 1,
    data: components || tag !== undefined ? defined({ components, tag }) : undefined,
    name: readEmbeddedName(
      components?.['minecraft:custom_name'] ?? components?.custom_name ?? oldName,
      reader,
    ),
  })
}

function readEntity(entity: Fields, name: Component | undefined, reader: Reader): Hover | undefined {
  const isInline = entity.uuid !== undefined
  const uuid = uuidIn(isInline ? entity.uuid : entity.id)
  if (uuid === undefined) return reader.fault('show_entity needs a UUID')
  // 1.8 leaves out the type of a player.
  const type = namespaced(stringIn(isInline ? entity.id : entity.type) ?? 'player')
  return defined({ action: 'show_entity', type, uuid, name })
}

/** Before 1.16 an item or entity is a component whose text is SNBT. */
function readOldForm(action: string, value: unknown, reader: Reader): Hover | undefined {
  const fields = parseSnbt(flatten(reader.component(value)).plain)
  if (!isFields(fields)) return reader.fault(`the value of ${action} is not SNBT`)
  if (action === 'show_item') return readItem(fields, reader)
  return readEntity(fields, readEmbeddedName(fields.name, reader), reader)
}

export function readHover(event: unknown, reader: Reader): Hover | undefined {
  if (!isFields(event)) return reader.fault('a hover must be an object')
  const { action } = event
  const readsContents = reader.anyEra || (reader.era.hoverContents && !reader.era.snakeCaseEvents)
  const contents = readsContents ? event.contents : undefined

  if (action === 'show_text' || action === 'show_achievement') {
    const label = reader.optional(contents ?? event.value)
    return label ? { action: 'show_text', text: label } : reader.fault(`${action} needs text`)
  }
  if (action !== 'show_item' && action !== 'show_entity') {
    return reader.fault('a hover needs the action show_text, show_item or show_entity')
  }
  if (contents === undefined && event.value !== undefined) return readOldForm(action, event.value, reader)
  const fields = typeof contents === 'string' ? { id: contents } : isFields(contents) ? contents : event
  if (action === 'show_item') return readItem(fields, reader)
  return readEntity(fields, reader.optional(fields.name), reader)
}
