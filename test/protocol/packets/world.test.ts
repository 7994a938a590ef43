import { expect, test } from 'vitest'
import { gameDataFor } from '../../../src/protocol/game-data.js'
import { releaseOf } from '../../../src/protocol/release.js'
import { Secrets } from '../../../src/protocol/secrets.js'
import { keptBytes } from '../../../src/recording/kept-bytes.js'
import { plain } from '../../../src/text/index.js'
import { connection, encode, from, onVersions, rejection, systemChat, tagged } from '../wire.js'
import { chunkWith, signData, soundFields } from '../world.js'

const location = { x: -15, y: 64, z: 34 }
const linesOf = ({ front }) => front.map((line) => plain.stringify(line))
const kept = (version, bytes) =>
  keptBytes({ kind: 'packet', at: 0, phase: 'play', bytes }, releaseOf(version), new Secrets())

onVersions('1.9')('on %s a chunk gives its signs, and is recorded without its blocks', (version) => {
  const bytes = encode(version, 'map_chunk', chunkWith(version, location, ['Shop of', 'Alice', '', '']))
  const slim = kept(version, bytes)

  const [update] = connection(version).raw(bytes)

  expect(update).toMatchObject({ chunkX: -1, chunkZ: 2, isWhole: true, signs: [{ position: location }] })
  expect(linesOf(update.signs[0])).toEqual(['Shop of', 'Alice', '', ''])
  expect(slim.length).toBeLessThan(bytes.length - 9000)
  expect(connection(version).raw(slim)).toEqual([update])
  expect(kept(version, slim)).toEqual(slim)
})

onVersions()('on %s a sign is written, and goes with its block', (version) => {
  const { send } = connection(version)
  const stateOf = (pattern) => {
    const { id, minStateId } = gameDataFor(version).blocks.find(({ name }) => pattern.test(name))
    return from('1.13', version) ? minStateId : id << 4
  }
  const [{ sign }] = from('1.9', version)
    ? send('tile_entity_data', { location, action: 9, nbtData: signData(version, ['a', 'b', 'c', 'd']) })
    : send('update_sign', { location, text1: '"a"', text2: '{"text":"b"}', text3: '"c"', text4: '"d"' })
  const many = {
    chunkX: -1,
    chunkZ: 2,
    chunkCoordinates: { x: -1, y: 4, z: 2 },
    records: [from('1.16', version) ? 0x1120 : { horizontalPos: 0x12, y: 64, blockId: 16 }],
  }

  expect([sign.position, linesOf(sign)]).toEqual([location, ['a', 'b', 'c', 'd']])
  expect(send('block_change', { location, type: stateOf(/sign$/) })).toMatchObject([{ positions: [] }])
  expect(send('block_change', { location, type: stateOf(/^stone$/) })).toMatchObject([
    { positions: [location] },
  ])
  expect(send('multi_block_change', many)).toMatchObject([{ positions: [location] }])
  if (from('1.9', version))
    expect(send('unload_chunk', { chunkX: -1, chunkZ: 2 })).toMatchObject([{ chunkX: -1, chunkZ: 2 }])
})

onVersions()('on %s sounds and map markers are read, and no cut packet throws', (version) => {
  const { raw, text } = connection(version)
  const sound = encode(
    version,
    from('1.19.3', version) ? 'sound_effect' : 'named_sound_effect',
    soundFields(version, 'a.b'),
  )
  const icons = [{ directionAndType: 0x13, type: 1, x: -5, z: 6, direction: 3, displayName: text('Alice') }]
  const pixels = { columns: 20, rows: 20, x: 0, y: 0, data: Buffer.alloc(400) }
  const map = encode(version, 'map', { itemDamage: 4, scale: 0, icons, ...pixels })
  const chunk = encode(version, 'map_chunk', chunkWith(version, location, ['a'], 10))

  expect(raw(sound)).toMatchObject([{ name: 'minecraft:a.b', source: { x: 1, y: 64, z: 0 }, volume: 1 }])
  expect(raw(map)).toMatchObject([{ mapId: 4, markers: [{ type: 'frame', x: -5, z: 6 }] }])
  expect(raw(map)[0].markers[0].name?.content.text).toBe(from('1.13', version) ? 'Alice' : undefined)
  expect(raw(kept(version, map))).toEqual(raw(map))
  expect(kept(version, map).length).toBeLessThan(40)
  expect(raw(sound.subarray(0, -1))).toMatchObject([rejection('packet-truncated')])
  for (const bytes of [sound, map, chunk])
    for (let end = 1; end < Math.min(bytes.length, 60); end++) {
      const cut = kept(version, bytes.subarray(0, end))
      if (cut) expect(raw(cut)).toHaveLength(1)
    }
})

test('a dialog is read inline, from the registry and during configuration', () => {
  const { send } = connection('1.21.11')
  const dialog = tagged({
    type: 'minecraft:confirmation',
    title: 'Nick?',
    body: { type: 'minecraft:plain_message', contents: { text: 'Sure?' } },
    yes: { label: 'Yes', action: { type: 'run_command', command: '/nick' } },
    no: { label: 'No' },
  })
  send('registry_data', { id: 'minecraft:dialog', entries: [{ key: 'a:b', value: dialog }] }, 'configuration')

  const [inline] = send('show_dialog', { dialog: { data: dialog } })

  expect(inline.dialog).toMatchObject({
    body: [{ content: { text: 'Sure?' } }],
    buttons: [{ action: 'run_command' }, {}],
  })
  expect(send('show_dialog', { dialog: { dialog: 0 } })).toEqual([inline])
  expect(send('show_dialog', { dialog }, 'configuration')).toEqual([inline])
  expect(send('show_dialog', { dialog: { data: tagged({}) } })).toMatchObject([rejection('packet-malformed')])
})

test.each([
  ['Sixteen_letters_', false],
  ['Seventeen_letters', true],
  ['Dark Shadow', true],
  [{ name: '§cShadow' }, true],
  [{ name: 'Shadow' }, false],
])('a head of %j is refused: %s', (player, isRefused) => {
  const [update] = connection('1.21.11').raw(systemChat('1.21.11', { player }))
  expect(update).toMatchObject(isRefused ? rejection('component-head-name-invalid') : { kind: 'system-chat' })
})
