import type { Endpoint } from './address.js'
import { varInt, withLength } from './varint.js'

const intents = { status: 1, login: 2, transfer: 3 }

export type Intent = keyof typeof intents

/** The first packet of a connection, the same on every version. */
export function handshake({ host, port }: Endpoint, protocol: number, intent: Intent): Buffer {
  const portBytes = Buffer.alloc(2)
  portBytes.writeUInt16BE(port)
  return Buffer.concat([
    varInt(0),
    varInt(protocol),
    withLength(Buffer.from(host)),
    portBytes,
    varInt(intents[intent]),
  ])
}
