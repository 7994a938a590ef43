type Tag = { readonly type: string; readonly value: unknown }

/** Bytes to put in place of others, of the same length, once a packet is serialized. */
export interface Patch {
  readonly standIn: Buffer
  readonly bytes: Buffer
}

/** A component's JSON value as the NBT library's tags. */
export function toTag(value: unknown, patches: Patch[]): Tag {
  if (typeof value === 'string') return { type: 'string', value: withStandIns(value, patches) }
  if (typeof value === 'boolean') return { type: 'byte', value: Number(value) }
  if (typeof value === 'number') return { type: 'int', value }
  if (Array.isArray(value)) return toList(value.map((item) => toTag(item, patches)))
  const fields = Object.entries(value as object).map(([key, field]) => [key, toTag(field, patches)] as const)
  return { type: 'compound', value: Object.fromEntries(fields) }
}

function toList(items: readonly Tag[]): Tag {
  if (items.length > 0 && items.every(({ type }) => type === 'int')) {
    return { type: 'intArray', value: items.map(({ value }) => value) }
  }
  const isMixed = items.some(({ type }) => type !== items[0]?.type)
  const alike = isMixed ? items.map(asCompound) : items
  return { type: 'list', value: { type: alike[0]?.type ?? 'end', value: alike.map(({ value }) => value) } }
}

// A list holds one type, and 1.20.3 to 1.21.4 read a wrapped string more surely as a text component.
const asCompound = (item: Tag): Tag =>
  item.type === 'compound'
    ? item
    : { type: 'compound', value: { [item.type === 'string' ? 'text' : '']: item } }

const surrogateToPrivateUse = 0x1000

const surrogateLead = 0xed

/**
 * Java writes each half of an emoji as three bytes, and disconnects on the four-byte form that the
 * library writes. A private-use character has the same bytes as a half, but for the first.
 */
function withStandIns(value: string, patches: Patch[]): string {
  const halves = [...value.matchAll(/[\ud800-\udfff]/g)]
  if (halves.length === 0) return value
  const standIn = value.replace(/[\ud800-\udfff]/g, (half) =>
    String.fromCharCode(half.charCodeAt(0) + surrogateToPrivateUse),
  )
  const bytes = Buffer.from(standIn)
  for (const { index } of halves) {
    bytes[Buffer.byteLength(standIn.slice(0, index))] = surrogateLead
  }
  patches.push({ standIn: Buffer.from(standIn), bytes })
  return standIn
}

export function applyPatches(packet: Buffer, patches: readonly Patch[]): void {
  // A short text can be part of a longer one, which must be found whole.
  for (const { standIn, bytes } of patches.toSorted((a, b) => b.bytes.length - a.bytes.length)) {
    const offset = packet.indexOf(standIn)
    if (offset >= 0) bytes.copy(packet, offset)
  }
}
