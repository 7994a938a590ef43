import { createRequire } from 'node:module'
import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createDecoder } from '../../src/protocol/decoder.js'
import { DecoderMemory } from '../../src/protocol/decoder-memory.js'
import { Packet } from '../../src/protocol/packet.js'
import { packetTablesOf } from '../../src/protocol/packet-tables.js'
import { fixes, Malformed } from '../../src/protocol/rejections.js'
import { releaseOf } from '../../src/protocol/release.js'
import { supportedVersions } from '../../src/protocol/versions.js'
import { log } from '../../src/support/log.js'
import { applyUpdate, emptyView, snapshotOf } from '../../src/view/index.js'
import {
  connection,
  encode,
  headerWith,
  onVersions,
  rejection,
  spawnFields,
  systemChat,
  varint,
} from './wire.js'

const captures = createRequire(import.meta.url)('minecraft-packets').pc

onVersions()('a packet that is cut, too long or unknown is rejected on %s', (version) => {
  const { raw } = connection(version)
  for (const whole of [systemChat(version, { text: 'Hi' }), encode(version, 'login', spawnFields(version))]) {
    const rules = [...whole.keys()].flatMap((length) =>
      raw(whole.subarray(0, length)).map(({ rule }) => rule),
    )
    expect(rules).toEqual(Array(whole.length).fill('packet-truncated'))
    expect(raw(Buffer.concat([whole, Buffer.of(0)]))).toMatchObject([rejection('packet-leftover-bytes')])
  }
  expect(raw(varint(200))).toMatchObject([rejection('packet-unknown-id')])
})

test('the first id past the last is unknown, and wanted so that it is reported', () => {
  expect([0x49, 0x4a].map((id) => createDecoder('1.8.8').wants('play', id))).toEqual([false, true])
  expect(connection('1.8.8').raw(Buffer.of(0x4a))[0].message).toMatch(
    /^The play packet has the id 0x4a, which 1.8.8 does not know/,
  )
})

test('a packet that is not wanted is not read', () => {
  const particles = 0x2a
  expect(createDecoder('1.8.8').wants('play', particles)).toBe(false)
  expect(connection('1.8.8').raw(Buffer.of(particles, 1))).toEqual([])
})

test.each([
  ['a list of two billion', Buffer.from('0908' + '7fffffff', 'hex'), 'packet-truncated'],
  ['two billion end tags', Buffer.from('0900' + '7fffffff', 'hex'), 'packet-truncated'],
  ['a negative length', Buffer.from('07' + 'ffffffff', 'hex'), 'packet-malformed'],
  ['an unknown tag', Buffer.of(13), 'packet-malformed'],
  ['no value', Buffer.of(0), 'component-malformed'],
])('NBT with %s is rejected', (_name, bytes, rule) => {
  expect(connection('1.21.4').raw(headerWith('1.21.4', bytes))).toMatchObject([rejection(rule)])
})

test('a key named __proto__ changes no object', () => {
  const nbt = Buffer.concat([
    Buffer.of(10, 10, 0, 9),
    Buffer.from('__proto__'),
    Buffer.of(8, 0, 4),
    Buffer.from('text'),
    Buffer.alloc(4),
  ])
  expect(connection('1.21.4').raw(headerWith('1.21.4', nbt))).toMatchObject([
    rejection('component-no-content'),
  ])
})

/** Runs a handler outside the decoder, whose last resort would hide a fault of our own. */
function readBare(release, state, phase, bytes) {
  const packet = new Packet(bytes, phase, release)
  try {
    packetTablesOf(release)[phase][packet.varint()]?.handler?.(packet, state)
  } catch (error) {
    if (!(error instanceof Malformed)) throw error
  }
}

function survives(version, packets) {
  const decoder = createDecoder(version)
  const state = new DecoderMemory()
  let view = emptyView({ viewer: 'Bob', gameVersion: version, locale: 'en_us' })
  for (const { phase, bytes } of packets) {
    const sent = Buffer.from(bytes)
    readBare(releaseOf(version), state, phase, bytes)
    for (const update of decoder.decode({ phase, bytes })) {
      if (update.kind === 'rejected' && !(update.rule in fixes)) return false
      view = applyUpdate(view, update, 0)
    }
    if (!sent.equals(bytes)) return false
  }
  return snapshotOf(view, 0).viewer === 'Bob'
}

function check(property) {
  const warn = vi.spyOn(log, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  fc.assert(property, { seed: 4, numRuns })
}

const numRuns = Number(process.env.ONLOOKER_FUZZ_RUNS ?? 150)

test('no bytes crash the decoder or the view, or are changed by them', () => {
  // Small values are valid lengths, ids and tags, so they get further into a packet.
  const byte = fc.oneof(
    { weight: 5, arbitrary: fc.nat(3) },
    { weight: 2, arbitrary: fc.nat(12) },
    fc.nat(255),
  )
  const packet = fc.tuple(fc.nat(), fc.array(byte, { maxLength: 64, size: 'max' }))
  const property = fc.property(
    fc.constantFrom(...supportedVersions),
    fc.array(packet, { minLength: 20, maxLength: 20 }),
    (version, drawn) => {
      const wanted = Object.entries(packetTablesOf(releaseOf(version))).flatMap(([phase, table]) =>
        table.flatMap(({ handler }, id) => (handler ? [{ phase, id }] : [])),
      )
      const packets = drawn.map(([choice, body]) => {
        const { phase, id } = wanted[choice % wanted.length]
        return { phase, bytes: Buffer.concat([varint(id), Buffer.from(body)]) }
      })
      return survives(version, packets)
    },
  )
  check(property)
})

test('no damage to real packets crashes the decoder or the view', () => {
  const packetsOf = (version) =>
    Object.entries(captures[version]['from-server'])
      .filter(([name]) =>
        packetTablesOf(releaseOf(version)).play.some((known) => known.name === name && known.handler),
      )
      .flatMap(([, packets]) => packets.map(({ raw }) => raw))
  const real = new Map(Object.keys(captures).map((version) => [version, packetsOf(version)]))
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(255)), { minLength: 20, maxLength: 20 })
  const property = fc.property(fc.constantFrom(...real.keys()), damage, (version, changes) => {
    const packets = changes.map(([choice, position, value]) => {
      const bytes = Buffer.from(real.get(version)[choice % real.get(version).length])
      bytes[position % bytes.length] = value
      return { phase: 'play', bytes }
    })
    return survives(version, packets)
  })
  check(property)
})
