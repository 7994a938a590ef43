import type { Packet } from '../packet.js'
import { Malformed } from '../rejections.js'
import type { EntityData, Update } from '../updates.js'
import type { EntityKind } from './kinds.js'
import { fields } from './metadata-fields.js'
import { valueTypesOf } from './metadata-values.js'

const packedEnd = 0x7f
const end = 0xff

/** Reads a list of metadata. `kind` is absent for an entity that the client does not have, and so ignores. */
export function readMetadata(packet: Packet, entityId: number, kind: EntityKind | undefined): Update[] {
  const isPacked = packet.rules.packedMetadata
  const types = valueTypesOf(packet.release)
  const data: EntityData = {}
  let applyingTo = kind

  packet.asFarAsPossible(() => {
    for (let head = packet.u8(); head !== (isPacked ? packedEnd : end); head = packet.u8()) {
      const index = isPacked ? head & 0x1f : head
      const typeId = isPacked ? head >> 5 : packet.varint()
      const type = types[typeId]
      if (!type)
        throw new Malformed('packet-malformed', `has the unknown metadata type ${typeId} at index ${index}`)
      const value = type.read(packet)
      if (!applyingTo) continue
      if (throwsOn(packet, applyingTo, index, type.name)) applyingTo = undefined
      else Object.assign(data, fields[applyingTo.keys[index] ?? '']?.[type.name]?.(value as never))
    }
  })
  if (data.glowing !== undefined && !packet.rules.glowing) Object.assign(data, { glowing: false })
  return Object.keys(data).length > 0 ? [{ kind: 'entity-data', entityId, data }] : []
}

/** Reports an entry on which a client throws, losing the entries after it. */
function throwsOn(packet: Packet, kind: EntityKind, index: number, type: string): boolean {
  const key = kind.keys[index]
  if (key === undefined) {
    if (!packet.rules.checkedMetadataIndexes || !kind.hasAllKeys) return false
    const finding = `sets index ${index}, but the metadata of ${kind.type.name} ends at ${kind.keys.length - 1}`
    packet.report('metadata-unknown-index', 'throw', finding)
    return true
  }
  const expected = expectedTypes.get(key)
  if (expected === undefined || expected === type || !packet.rules.checkedMetadataTypes) return false
  const finding = `sends ${type} at index ${index}, where ${kind.type.name} has ${key} of type ${expected}`
  packet.report('metadata-wrong-type', 'throw', finding)
  return true
}

const expectedTypes = new Map(Object.entries(fields).map(([key, types = {}]) => [key, Object.keys(types)[0]]))
