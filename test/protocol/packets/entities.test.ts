import { expect, test } from 'vitest'
import { text } from '../../../src/text/component.js'
import { alice, bob, connection, entityTypeId, from, onVersions, rejection, spawnFields } from '../wire.js'

const position = { x: 1.5, y: 64, z: -2 }
const oldIds = { armor_stand: 78, area_effect_cloud: 3 }
const capitalised = (name) => name[0].toUpperCase() + name.slice(1)

/** A connection that has an entity with id 9. `set` sends it metadata, as [index, type, value] each. */
function spawned(version, name) {
  const client = connection(version)
  const scale = version === '1.8.8' ? 32 : 1
  const fields = {
    entityId: 9,
    playerUUID: alice,
    entityUUID: alice,
    objectUUID: alice,
    x: 1.5 * scale,
    y: 64 * scale,
    z: -2 * scale,
    yaw: 0,
    pitch: 0,
    headPitch: 0,
    currentItem: 0,
    objectData: 1,
    metadata: [],
    velocity: { x: 0, y: 7, z: 0 },
  }
  const typeId = () => entityTypeId(version, name, capitalised(name))
  let updates
  if (name === 'player' && !from('1.20.2', version)) updates = client.send('named_entity_spawn', fields)
  else if (oldIds[name] && !from('1.14', version))
    updates = client.send('spawn_entity', { ...fields, type: oldIds[name] })
  else
    updates = client.send(from('1.19', version) ? 'spawn_entity' : 'spawn_entity_living', {
      ...fields,
      type: typeId(),
    })

  const set = (...entries) =>
    client.send('entity_metadata', {
      entityId: 9,
      metadata: entries.map(([key, type, value]) => ({ key, type, value })),
    })
  return { ...client, updates, set }
}

onVersions()('spawns on %s', (version) => {
  const uuid = version === '1.8.8' ? null : alice
  const spawn = (name, height, id = uuid) => [
    { kind: 'entity-spawn', entityId: 9, uuid: id, position, type: { name, living: true, height } },
  ]
  expect(spawned(version, 'player').updates).toMatchObject(spawn('player', 1.8, alice))
  expect(spawned(version, 'armor_stand').updates).toMatchObject(spawn('armor_stand', 1.975))
  expect(spawned(version, 'slime').updates).toMatchObject(spawn('slime', 0.52))
  if (uuid)
    expect(spawned(version, 'area_effect_cloud').updates[0].type).toMatchObject({
      living: false,
      height: 0.5,
    })
})

test.each([
  ['1.8.8', 'PigZombie', 'zombified_piglin'],
  ['1.10.2', 'LavaSlime', 'magma_cube'],
  ['1.12.2', 'villager_golem', 'iron_golem'],
  ['1.13.2', 'iron_golem}', 'iron_golem'],
])("%s's %s is %s", (version, old, name) => {
  expect(spawned(version, old).updates[0].type).toMatchObject({ name, living: true })
})

onVersions()('moves, deaths and removals on %s', (version) => {
  const { send } = connection(version)
  const [step, scale] = version === '1.8.8' ? [32, 32] : [4096, 1]
  const fields = {
    entityId: 9,
    dX: step / 2,
    dY: -step,
    dZ: 0,
    x: 1.5 * scale,
    y: 64 * scale,
    z: -2 * scale,
    dx: 0,
    dy: 0,
    dz: 0,
    yaw: 1,
    pitch: 2,
    flags: { z: true },
    onGround: true,
  }
  const moved = {
    kind: 'entity-move',
    entityId: 9,
    position: { x: 0.5, y: -1, z: 0 },
    relative: ['x', 'y', 'z'],
  }
  expect([
    ...['rel_entity_move', 'entity_move_look', 'entity_teleport'].flatMap((name) => send(name, fields)),
    ...[2, 3].flatMap((entityStatus) => send('entity_status', { entityId: 9, entityStatus })),
    ...send('entity_destroy', { entityIds: [9, 300] }),
  ]).toEqual([
    moved,
    moved,
    { ...moved, position, relative: from('1.21.2', version) ? ['z'] : [] },
    { kind: 'entity-death', entityId: 9 },
    { kind: 'entities-remove', entityIds: [9, 300] },
  ])
  if (from('1.21.2', version))
    expect(send('sync_entity_position', fields)).toEqual([{ ...moved, position, relative: [] }])
  if (from('1.9', version)) {
    expect(send('set_passengers', { entityId: 9, passengers: [1, 2] })).toEqual([
      { kind: 'passengers', vehicleId: 9, passengerIds: [1, 2] },
    ])
  }
})

test('on 1.8 the attach packet mounts and dismounts, unless it is a leash', () => {
  const { send } = spawned('1.8.8', 'armor_stand')
  send('login', spawnFields('1.8.8'))
  send('spawn_entity_experience_orb', { entityId: 9, x: 0, y: 0, z: 0, count: 1 })
  const attach = (vehicleId, leash = false) => send('attach_entity', { entityId: 9, vehicleId, leash })
  expect(attach(7, true)).toEqual([])
  expect(attach(7)).toEqual([{ kind: 'passengers', vehicleId: 7, passengerIds: [9] }])
  expect(attach(-1)).toEqual([{ kind: 'passengers', vehicleId: 7, passengerIds: [] }])
})

// The indexes and type ids of each era, written out.
const early = { byte: 0, int: 1, float: 2, name: 3, boolean: 6, uuid: 11 }
const flattened = { ...early, name: 5, boolean: 7, uuid: 12 }
const named = {
  byte: 'byte',
  int: 'int',
  float: 'float',
  name: 'optional_component',
  boolean: 'boolean',
  uuid: 'optional_uuid',
}
const eras = [
  ['1.9', early, { health: 6, skin: 12, stand: 10, baby: 11, size: 11, tamed: 12 }],
  ['1.10', early, { health: 7, skin: 13, stand: 11, baby: 12, size: 12, tamed: 13 }],
  ['1.13', flattened, { health: 7, skin: 13, stand: 11, baby: 12, size: 12, tamed: 13 }],
  ['1.14', flattened, { health: 8, skin: 15, stand: 13, baby: 14, size: 14, tamed: 15 }],
  ['1.15', flattened, { health: 8, skin: 16, stand: 14, baby: 15, size: 15, tamed: 16 }],
  ['1.17', flattened, { health: 9, skin: 17, stand: 15, baby: 16, size: 16, tamed: 17 }],
  [
    '1.19.3',
    { byte: 0, int: 1, float: 3, name: 6, boolean: 8, uuid: 13 },
    { health: 9, skin: 17, stand: 15, baby: 16, size: 16, tamed: 17 },
  ],
  ['1.19.4', named, { health: 9, skin: 17, stand: 15, baby: 16, size: 16, tamed: 17 }],
  ['1.21.9', named, { health: 9, skin: 16, stand: 15, baby: 16, size: 16, tamed: 17 }],
  ['26.1', named, { health: 9, skin: 16, stand: 15, baby: 16, size: 16, tamed: 18 }],
  ['26.2', named, { health: 9, skin: 16, stand: 15, baby: 16, size: 18, tamed: 18 }],
]
const dataOf = (updates) => (updates.length === 1 ? updates[0].data : updates)

onVersions('1.9')('metadata on %s', (version) => {
  const [, type, at] = eras.findLast(([since]) => from(since, version))
  const set = (name, ...entries) => dataOf(spawned(version, name).set(...entries))
  const name = from('1.13', version) ? connection(version).text('Rex') : 'Rex'

  expect(
    set('player', [0, type.byte, 0x42], [at.health, type.float, 9.5], [at.skin, type.byte, 0x40]),
  ).toEqual({
    sneaking: true,
    invisible: false,
    glowing: true,
    health: 9.5,
    hat: true,
    skinLayers: 0x40,
  })
  expect(
    set('armor_stand', [2, type.name, name], [3, type.boolean, true], [at.stand, type.byte, 0x10]),
  ).toEqual({
    customName: text('Rex'),
    customNameVisible: true,
    small: false,
    marker: true,
  })
  expect(
    set('wolf', [at.baby, type.boolean, true], [at.tamed, type.byte, 4], [at.tamed + 1, type.uuid, bob]),
  ).toEqual({
    baby: true,
    tamed: true,
    ownerUuid: bob,
  })
  expect(set('slime', [at.size, type.int, 4])).toEqual({ slimeSize: 4 })
})

const modifier = (operation, amount) => ({ uuid: 'test:modifier', amount, operation })

test.each([
  { value: 20, modifiers: [], distance: 20 },
  {
    value: 10,
    modifiers: [modifier(2, 1), modifier(1, 0.5), modifier(1, 0.5), modifier(0, 5)],
    distance: 60,
  },
  { value: 64, modifiers: [modifier(0, -100)], distance: 0 },
  { value: 9000, modifiers: [], distance: 512 },
  { value: NaN, modifiers: [], distance: 0 },
])('on 26.2 a distance attribute of $value with $modifiers is $distance', ({ distance, ...sent }) => {
  const properties = ['name_tag_distance', 'generic.armor', 'below_name_distance'].map((key) => ({
    key,
    ...sent,
  }))
  const send = (name) => {
    const client = connection('26.2')
    const still = { x: 0, y: 0, z: 0 }
    const type = entityTypeId('26.2', name)
    client.send('spawn_entity', {
      entityId: 5,
      objectUUID: bob,
      type,
      ...still,
      velocity: still,
      pitch: 0,
      yaw: 0,
      headPitch: 0,
      objectData: 0,
    })
    return client.send('entity_update_attributes', { entityId: 5, properties })
  }

  expect(dataOf(send('player'))).toEqual({ nameDistance: distance, belowNameDistance: distance })
  expect(send('text_display')).toEqual([])
})

test.each([
  [
    'player',
    [
      [0, 0, 0x62],
      [6, 3, 9.5],
      [10, 0, 0x40],
    ],
    { sneaking: true, invisible: true, glowing: false, health: 9.5, hat: true, skinLayers: 0x40 },
  ],
  [
    'armor_stand',
    [
      [2, 4, '§aHi'],
      [3, 0, 1],
      [10, 0, 1],
    ],
    { customName: text('§aHi'), customNameVisible: true, small: true, marker: false },
  ],
  [
    'wolf',
    [
      [12, 0, -1],
      [16, 0, 4],
      [17, 4, bob],
    ],
    { baby: true, tamed: true, ownerUuid: bob },
  ],
  [
    'zombie',
    [
      [12, 0, 1],
      [2, 4, ''],
    ],
    { baby: true, customName: null },
  ],
  ['slime', [[16, 0, 4]], { slimeSize: 4 }],
])('metadata of a %s on 1.8', (name, entries, data) => {
  expect(dataOf(spawned('1.8.8', name).set(...entries))).toEqual(data)
})

onVersions('1.19.4')('text displays and interactions on %s', (version) => {
  const display = spawned(version, 'text_display')
  const first = from('1.20.2', version) ? 11 : 10
  const translation = { x: 0, y: 0.5, z: 0 }
  const entries = [
    [6, 'pose', 5],
    [first, 'vector3', translation],
    [first + 1, 'vector3', position],
    [first + 6, 'float', 2],
    [first + 12, 'component', display.text('Hi')],
    [first + 13, 'int', 90],
    [first + 16, 'byte', 9],
  ]
  expect(dataOf(display.set(...entries))).toEqual({
    crouchingPose: true,
    translation,
    scale: position,
    viewRange: 2,
    text: text('Hi'),
    lineWidth: 90,
    textFlags: 9,
  })
  expect(dataOf(spawned(version, 'interaction').set([9, 'float', 0.25]))).toEqual({ interactionHeight: 0.25 })
})

test('a wrong type throws from 1.14, and loses what follows it', () => {
  const entries = [
    [3, 7, true],
    [0, 1, 2],
    [2, 5, '"Lost"'],
  ]
  expect(dataOf(spawned('1.13.2', 'wolf').set(...entries))).toEqual({
    customNameVisible: true,
    customName: text('Lost'),
  })
  const [update, fault] = spawned('1.14.4', 'wolf').set(...entries)
  expect(update.data).toEqual({ customNameVisible: true })
  expect(fault).toMatchObject(rejection('metadata-wrong-type', 'throw'))
  expect(fault.message).toContain('entity 9 sends int at index 0, where wolf has shared_flags of type byte')
})

test.each([
  ['1.20.4', 17, []],
  ['1.20.6', 17, [rejection('metadata-unknown-index', 'throw')]],
  ['1.20.6', 16, [{ data: { slimeSize: 1 } }]],
])('on %s a slime is sent index %i', (version, index, updates) => {
  expect(spawned(version, 'slime').set([index, 'int', 1])).toMatchObject(updates)
})

test.each([
  ['a removal', (send) => send('entity_destroy', { entityIds: [9] }), 0],
  ['a second login', (send) => send('login', spawnFields('1.21.4')), 0],
  [
    'a respawn in another world',
    (send) => send('respawn', spawnFields('1.21.4', { world: 'game:arena' })),
    0,
  ],
  ['a respawn in the same world', (send) => send('respawn', spawnFields('1.21.4')), 1],
])('after %s', (_name, act, faults) => {
  const { send, set } = spawned('1.21.4', 'slime')
  send('login', spawnFields('1.21.4'))
  const still = { x: 0, y: 0, z: 0 }
  const type = entityTypeId('1.21.4', 'slime')
  send('spawn_entity', {
    entityId: 9,
    objectUUID: bob,
    type,
    ...still,
    pitch: 0,
    yaw: 0,
    headPitch: 0,
    objectData: 0,
    velocity: still,
  })
  act(send)
  expect(set([40, 'int', 1])).toHaveLength(faults)
})
