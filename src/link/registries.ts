import { packetTable } from './packet-table.js'
import { withLength } from './varint.js'
import type { Wire } from './wire.js'

export interface RegistryEntry<Value> {
  readonly key: string
  readonly value?: Value
}

/** Keeps one registry of 1.20.5 and later as bytes, and parses it when it is asked for. */
export function onRegistry<Value>(wire: Wire, id: string): () => readonly RegistryEntry<Value>[] {
  const prefix = withLength(Buffer.from(id))
  let kept: Buffer | undefined
  wire.watch('registry_data', (frame, start) => {
    if (prefix.equals(frame.head(start + prefix.length).subarray(start, start + prefix.length)))
      kept = frame.bytes()
  })
  return () => {
    if (!kept) return []
    return (packetTable(wire.version, 'configuration').read(kept) as { entries: RegistryEntry<Value>[] })
      .entries
  }
}
