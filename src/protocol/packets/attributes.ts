import type { Handlers, Packet } from '../packet.js'
import type { EntityData } from '../updates.js'

const operations = { add: 0, multiplyBase: 1, multiplyTotal: 2 }
const fields: Readonly<Record<string, keyof EntityData | undefined>> = {
  'minecraft:name_tag_distance': 'nameDistance',
  'minecraft:below_name_distance': 'belowNameDistance',
}

export const attributeHandlers: Handlers = {
  entity_update_attributes(packet, { entities }) {
    const entityId = packet.about('entity', packet.varint())
    const drawn = packet
      .list(() => {
        const attribute = packet.release.data.attributes[packet.varint()]
        const value = readValue(packet)
        const field = attribute && fields[attribute.resource]
        if (!field) return []
        return [[field, value > attribute.min ? Math.min(value, attribute.max) : attribute.min] as const]
      })
      .flat()
    // Only living entities have attributes.
    if (drawn.length === 0 || !entities.get(entityId)?.type.living) return undefined
    return { kind: 'entity-data', entityId, data: Object.fromEntries(drawn) }
  },
}

/** The base value with its modifiers, which apply by operation and not in the order sent. */
function readValue(packet: Packet): number {
  const base = packet.f64()
  const modifiers = packet.list(() => {
    packet.skipString() // its name
    return { amount: packet.f64(), operation: packet.varint() }
  })
  const amounts = (operation: number): number[] =>
    modifiers.filter((modifier) => modifier.operation === operation).map(({ amount }) => amount)
  const added = amounts(operations.add).reduce((sum, amount) => sum + amount, base)
  const scaled = amounts(operations.multiplyBase).reduce((sum, amount) => sum + added * amount, added)
  return amounts(operations.multiplyTotal).reduce((product, amount) => product * (1 + amount), scaled)
}
