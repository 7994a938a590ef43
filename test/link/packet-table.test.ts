import { createRequire } from 'node:module'
import protocol from 'minecraft-protocol'
import { expect, test } from 'vitest'
import { packetTable } from '../../src/link/packet-table.js'

const { pc: captures } = createRequire(import.meta.url)('minecraft-packets')

test("compiled one by one, the readers agree with the library's on a vanilla server's packets", () => {
  const whole = protocol.createDeserializer({ version: '1.16.5', state: 'play' })
  const packets = Object.values(captures['1.16.5']['from-server']).map(([{ raw }]) => raw)

  expect(packets.length).toBeGreaterThan(30)
  for (const raw of packets) {
    const expected = whole.parsePacketBuffer(Buffer.from(raw)).data.params
    expect(packetTable('1.16.5', 'play').read(Buffer.from(raw))).toEqual(expected)
  }
})
