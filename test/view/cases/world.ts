import { text } from '../../../src/text/component.js'
import { rule } from '../play.js'
import { add, at, data, despawn, item, place, respawn, setSlot, spawnPlayer, team } from '../updates.js'

const alice = [add('Alice'), spawnPlayer(7, 'Alice')]
const helmet = { kind: 'equipment', entityId: 7, slot: 'head', item: item('iron_helmet') }
const collides = ({ bodies }) => bodies[0].collides
const sign = (position, words) => ({
  kind: 'sign',
  sign: { position, front: [text(words)], back: [text('')] },
})
const signs = ({ signs }) =>
  signs.map(({ front, back }) => [...front, ...back].map(({ plain }) => plain).join())
const chunk = (isWhole) => ({ kind: 'chunk-signs', chunkX: -1, chunkZ: 0, isWhole, signs: [] })
const sound = (name, source, volume = 1) => ({ kind: 'sound', name, source, volume, pitch: 1 })
const mode = (gameMode) => ({ kind: 'game-mode', gameMode })
const flight = { kind: 'abilities', mayFly: true, flying: true }
const abilities = ({ abilities }) => Object.values(abilities).join()
const markers = (markers) => ({ kind: 'map', mapId: 3, markers })

export default [
  rule('players push each other', alice, collides, { '..1.8.8': false, '1.9..': true }),
  ...[
    ['never', ['Alice'], false],
    ['never', ['Bob'], false],
    ['pushOwnTeam', ['Alice', 'Bob'], false],
    ['pushOwnTeam', ['Alice'], true],
    ['pushOtherTeams', ['Alice', 'Bob'], true],
    ['pushOtherTeams', ['Alice'], false],
  ].map(([collision, members, result]) =>
    rule(`${collision} for ${members}`, [alice, team('t', members, { collision })], collides, {
      '1.9..': result,
    }),
  ),
  rule(
    'a body has equipment and skin layers',
    [alice, helmet, data(7, { skinLayers: 0x42 })],
    ({ bodies: [{ equipment, skinLayers }] }) => [equipment.head.id, skinLayers],
    { all: ['iron_helmet', ['jacket', 'hat']] },
  ),
  rule(
    'a body that is spawned again is bare',
    [alice, helmet, data(7, { skinLayers: 0x7f }), despawn(7), spawnPlayer(7, 'Alice')],
    ({ bodies: [{ equipment, skinLayers }] }) => [equipment, skinLayers],
    { all: [{}, []] },
  ),
  rule('a respawn takes flight away', [flight, respawn()], abilities, { all: 'survival,false,false' }),
  rule('creative mode gives flight', [mode('creative')], abilities, { all: 'creative,true,false' }),
  rule('adventure mode ends it', [flight, mode('adventure')], abilities, { all: 'adventure,false,false' }),
  rule('a sign shows within 64 blocks', [sign(at(63), 'near'), sign(at(64), 'far')], signs, {
    all: ['near'],
  }),
  rule('a sign comes into range', [sign(at(64), 'far'), place(at(2))], signs, { all: ['far'] }),
  rule('a sign is rewritten', [sign(at(1), 'old'), sign(at(1), 'new')], signs, { all: ['new'] }),
  rule('a sign goes with its chunk', [sign(at(-1), 'a'), sign(at(0), 'b'), chunk(true)], signs, {
    all: ['b'],
  }),
  rule('a part of a chunk leaves it', [sign(at(-1), 'a'), chunk(false)], signs, { all: ['a'] }),
  rule('a sign stays over a respawn', [sign(at(1), 'a'), respawn()], signs, { all: ['a'] }),
  rule('a sign stays in its world', [sign(at(1), 'a'), respawn('nether')], signs, { all: [] }),
  rule(
    'a sound is heard within 16 blocks for each unit of volume',
    [
      alice,
      [sound('minecraft:near', at(15)), sound('minecraft:far', at(16)), sound('minecraft:loud', at(16), 2)],
      [sound('minecraft:mute', at(0), 0), sound('minecraft:hers', 7), sound('minecraft:nobodys', 8)],
    ],
    ({ sounds }) => sounds.map(({ name }) => name.slice('minecraft:'.length)),
    { all: ['near', 'loud', 'hers'] },
  ),
  rule(
    'new pixels leave the markers',
    [markers([{ type: 'player', x: 1, z: 2, name: text('Alice') }]), markers(undefined)],
    ({ mapMarkers }) => mapMarkers.map(({ name }) => name.plain),
    { all: ['Alice'] },
  ),
  rule(
    'the hotbar counts its own slots',
    [setSlot(0, 35, item('dirt')), setSlot(0, 40, item('compass')), { kind: 'held-slot', hotbarSlot: 4 }],
    ({ hotbar, inventory }) => [hotbar.selected, hotbar.items.map(({ slot }) => slot), inventory.length],
    { all: [4, [4], 2] },
  ),
]
