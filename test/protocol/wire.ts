import { createRequire } from 'node:module'
import { test } from 'vitest'
import { createDecoder } from '../../src/protocol/decoder.js'
import { gameDataFor } from '../../src/protocol/game-data.js'
import { supportedVersions } from '../../src/protocol/versions.js'
import { holdsOn } from '../../src/support/game-version.js'

// Test packets are written by minecraft-data's schema and protodef, which share no code with the decoder.

const require = createRequire(import.meta.url)
const { ProtoDef } = require('protodef')
const nbt = require('prismarine-nbt')
const minecraftTypes = require('minecraft-protocol/src/datatypes/minecraft.js')

export const alice = '00000000-0000-4000-8000-00000000a11c'
export const bob = '00000000-0000-4000-8000-000000000b0b'

export const versions = (since?, until?) =>
  supportedVersions.filter((version) => holdsOn({ since, until }, version))
export const from = (since, version) => holdsOn({ since }, version)

/** The two types that minecraft-protocol has only for its compiler, which takes a second for each version. */
const holder = [
  null,
  function (value, buffer, offset, { baseName, otherwise }, root) {
    if (value[baseName] !== undefined) return this.write(value[baseName] + 1, buffer, offset, 'varint', root)
    return this.write(
      value[otherwise.name],
      buffer,
      this.write(0, buffer, offset, 'varint', root),
      otherwise.type,
      root,
    )
  },
  () => 1024,
]

const writers = new Map()

function writerFor(version, phase) {
  const key = `${version} ${phase}`
  if (!writers.has(key)) {
    const writer = new ProtoDef(false)
    writer.addTypes({ ...minecraftTypes, registryEntryHolder: holder })
    nbt.addTypesToInterpreter('big', writer)
    writer.addProtocol(gameDataFor(version).protocol, [phase, 'toClient'])
    writers.set(key, writer)
  }
  return writers.get(key)
}

const scratch = Buffer.alloc(1024 * 1024)

export function encode(version, name, params = {}, phase = 'play') {
  const end = writerFor(version, phase).write({ name, params }, scratch, 0, 'packet', {})
  return Buffer.from(scratch.subarray(0, end))
}

/** Plain values as tagged NBT. A mixed list wraps its elements, as the game does. */
export function tagged(value) {
  if (typeof value === 'string') return { type: 'string', value }
  if (typeof value === 'boolean') return { type: 'byte', value: Number(value) }
  if (typeof value === 'number') return { type: 'int', value }
  if (!Array.isArray(value)) {
    const fields = Object.entries(value).map(([key, field]) => [key, tagged(field)])
    return { type: 'compound', name: '', value: Object.fromEntries(fields) }
  }
  let elements = value.map(tagged)
  if (new Set(elements.map(({ type }) => type)).size > 1) {
    elements = elements.map((element) =>
      element.type === 'compound' ? element : { type: 'compound', value: { '': element } },
    )
  }
  return {
    type: 'list',
    value: { type: elements[0]?.type ?? 'end', value: elements.map((element) => element.value) },
  }
}

/** A component in the version's form. */
export const component = (version, value) => (from('1.20.3', version) ? tagged(value) : JSON.stringify(value))

/** One connection: `send` encodes a packet and gives its updates. */
export function connection(version) {
  const decoder = createDecoder(version)
  const raw = (bytes, phase = 'play') => decoder.decode({ phase, bytes })
  return {
    raw,
    send: (name, params = {}, phase = 'play') => raw(encode(version, name, params, phase), phase),
    text: (value) => component(version, value),
  }
}

export function systemChat(version, value) {
  const text = component(version, value)
  return from('1.19', version)
    ? encode(version, 'system_chat', { content: text, type: 1, isActionBar: false })
    : encode(version, 'chat', { message: text, position: 1, sender: '00000000-0000-0000-0000-000000000000' })
}

export function varint(value) {
  const bytes: number[] = []
  for (; value > 0x7f; value >>>= 7) bytes.push((value & 0x7f) | 0x80)
  return Buffer.from([...bytes, value])
}

export const string = (value) => Buffer.concat([varint(Buffer.byteLength(value)), Buffer.from(value)])

/** A tab header with these bytes as its component, for what no serializer would write. */
export function headerWith(version, bytes) {
  const [id] = encode(version, 'playerlist_header', {
    header: component(version, ''),
    footer: component(version, ''),
  })
  const footer = from('1.20.3', version) ? Buffer.of(8, 0, 0) : string('""')
  return Buffer.concat([Buffer.of(id), bytes, footer])
}

export const rejection = (rule, failure = 'decode') => ({ kind: 'rejected', rule, failure })

export const entityTypeId = (version, ...names) =>
  gameDataFor(version).entities.find(({ name, type }) => names.includes(name) && type !== 'object').id

/** A value for every field that any version's login or respawn packet has. */
export function spawnFields(version, { world = 'minecraft:overworld', dimension = 0, codec = {} } = {}) {
  const dimensionType = from('1.19', version)
    ? 'minecraft:overworld'
    : from('1.16', version)
      ? tagged({ height: 256 })
      : dimension
  const state = {
    hashedSeed: [0, 1],
    previousGamemode: 255,
    isDebug: false,
    isFlat: true,
    portalCooldown: 300,
    seaLevel: 63,
    death: { dimensionName: world, location: { x: 1, y: 2, z: 3 } },
  }
  return {
    ...state,
    entityId: 7,
    isHardcore: false,
    gameMode: 2,
    gamemode: 2,
    previousGameMode: 1,
    difficulty: 1,
    maxPlayers: 200,
    levelType: 'flat',
    viewDistance: 8,
    simulationDistance: 8,
    reducedDebugInfo: false,
    enableRespawnScreen: true,
    doLimitedCrafting: false,
    enforcesSecureChat: true,
    dimension: dimensionType,
    dimensionCodec: tagged(codec),
    worldNames: [world],
    worldType: 'minecraft:overworld',
    worldName: world,
    worldState: { ...state, dimension: 0, name: world, gamemode: 'adventure' },
    copyMetadata: from('1.20.5', version) ? 3 : true,
  }
}

export const onVersions = (since?, until?) => test.each(versions(since, until))
