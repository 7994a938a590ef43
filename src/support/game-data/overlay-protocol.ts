import type { GameData, NamedRecord, SchemaType } from './files.js'
import type { Field, Layouts } from './layouts.js'

type Protocol = GameData['protocol']
type Registries = Pick<GameData, 'attributes'> & { readonly particles: readonly NamedRecord[] }

/** The options of the first type of one kind within a type. */
function optionsOf<Options>(kind: string, type: unknown): Options | undefined {
  if (typeof type !== 'object' || type === null) return undefined
  if (Array.isArray(type) && type[0] === kind) return type[1] as Options
  return Object.values(type)
    .map((part) => optionsOf<Options>(kind, part))
    .find(Boolean)
}

function rename(type: unknown, change: (names: string[]) => string[]): void {
  const mapper = optionsOf<{ mappings: Record<number, string> }>('mapper', type)!
  mapper.mappings = { ...change(Object.values(mapper.mappings)) }
}

const casesOf = (type: unknown): Record<string, SchemaType> =>
  optionsOf<{ fields: Record<string, SchemaType> }>('switch', type)!.fields

/** A copy of the base version's schema, with the new layouts and the new ids. */
export function overlaidProtocol(base: Protocol, layouts: Layouts, registries: Registries): Protocol {
  const protocol = structuredClone(base)
  const { types } = protocol
  for (const phase of ['login', 'play'] as const) {
    const packets = protocol[phase]!.toClient.types as Record<string, SchemaType>
    for (const [name, change] of Object.entries(layouts.packets[phase]))
      packets[`packet_${name}`] = ['container', change(packets[`packet_${name}`]![1] as Field[])]
  }

  for (const { id, name, type } of layouts.itemComponents) {
    rename(types['SlotComponentType'], (names) => names.toSpliced(id, 0, name))
    casesOf(types['SlotComponent'])[name] = type
  }
  rename(types['Particle'], () => registries.particles.map(({ name }) => name))
  Object.assign(casesOf(types['Particle']), layouts.particles)
  // The schema still has names such as `generic.armor`, and mineflayer's users know them by those.
  rename(protocol.play!.toClient.types['packet_entity_update_attributes'], (names) =>
    registries.attributes
      .map(({ resource }) => resource.replace('minecraft:', ''))
      .map((name) => names.find((old) => old.endsWith(`.${name}`)) ?? name),
  )
  return protocol
}
