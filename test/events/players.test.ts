import { expect, test } from 'vitest'
import * as p from './packets.js'
import { type Cue, gist, stage } from './stage.js'

const { say, item, setSlot, uuidOf } = p
const slain = (victim: string) => p.translated('death.attack.player', p.named(victim), p.named('Carol'))
const bob = { name: 'Bob', uuid: uuidOf('Bob'), self: true }
const alice = { name: 'Alice', uuid: uuidOf('Alice'), self: false }
const death = (who, told = true) => ({
  type: 'player.death',
  ...who,
  ...(told && { message: `${who.name} was slain by Carol`, cause: 'attack.player', killer: 'Carol' }),
})
const ownRespawn = { type: 'player.respawn', ...bob, world: 'minecraft:overworld' }
const ownDeath = [p.deathScreen(slain('Bob')), say(slain('Bob')), p.entityDeath(1), 50, p.health(0)]
const pet = {
  text: 'Rex',
  hoverEvent: { action: 'show_entity', contents: { type: 'minecraft:wolf', id: uuidOf('Rex') } },
}

const helmet = item('iron_helmet')
const equip = (who) => ({
  type: 'player.equip',
  ...who,
  slot: 'head',
  item: { id: 'iron_helmet', count: 1, name: 'Iron Helmet', lore: [] },
})
const sword = item('iron_sword', 'Excalibur')
const craft = {
  type: 'player.craft',
  name: 'Bob',
  item: { id: 'iron_sword', count: 1, name: 'Excalibur', lore: [] },
}
const takeResult = { kind: 'click-slot', slot: 0, button: 'left' } as const

const cases: [string, Cue[], object[]][] = [
  ["the bot's death and respawn", [...ownDeath, p.respawn(), p.health(20)], [death(bob), ownRespawn]],
  ['two deaths in quick turn', [...ownDeath, p.respawn(), ...ownDeath], [death(bob), ownRespawn, death(bob)]],
  ['a death whose health comes first', [p.health(0), 50, p.deathScreen(slain('Bob'))], [death(bob)]],
  ['a death with no message', [p.health(0), 5000, p.health(0)], [death(bob, false)]],
  ['a respawn for a new skin', [p.respawn(undefined, true), p.health(20)], []],
  ['a change of world', [p.respawn('minecraft:the_nether')], []],
  [
    "another's death and respawn",
    [say(slain('Alice')), p.entityDeath(7), 1000, p.despawn(7), p.spawn('Alice', 7)],
    [death(alice), { type: 'player.respawn', ...alice }],
  ],
  ['a death with its entity first', [p.entityDeath(7), say(slain('Alice'))], [death(alice)]],
  ['a death with no line', [p.entityDeath(7)], [death(alice, false)]],
  [
    'two deaths out of range',
    [p.despawn(7), say(slain('Alice')), 100, say(slain('Alice'))],
    [death(alice), death(alice)],
  ],
  ['coming back into range', [p.despawn(7), p.spawn('Alice', 7)], []],
  ["a mob's death", [p.spawn('cow', 9, 'cow'), p.entityDeath(9)], []],
  ["a pet's death", [say(p.translated('death.attack.generic', pet))], []],

  ['a player in range puts on a helmet', [p.wear(7, helmet), 50, p.wear(7, helmet)], [equip(alice)]],
  ['a player comes into range in a helmet', [p.despawn(7), p.spawn('Alice', 7), p.wear(7, helmet)], []],
  ['a helmet in the hand', [p.wear(7, helmet, 0)], []],
  ['a helmet comes off', [p.wear(7, item())], []],
  ['a zombie puts on a helmet', [p.spawn('zombie', 9, 'zombie'), 100, p.wear(9, helmet)], []],
  ['the bot puts on a helmet', [p.inventory(), setSlot(5, helmet), p.inventory({ 5: helmet })], [equip(bob)]],
  ['the bot joins in a helmet', [p.inventory({ 5: helmet })], []],
  [
    'the helmet is sent again after a new skin',
    [p.inventory({ 5: helmet }), p.respawn(undefined, true), p.inventory({ 5: helmet })],
    [],
  ],

  [
    'a custom item moves from the grid to the inventory',
    [setSlot(0, sword), setSlot(0, item()), setSlot(36, sword)],
    [craft],
  ],
  [
    'a custom item is picked up from a table',
    [
      p.openMenu('crafting'),
      setSlot(0, sword, 1),
      takeResult,
      setSlot(0, item(), 1),
      9000,
      setSlot(10, sword, 1),
    ],
    [craft],
  ],
  [
    'the server cancels the craft',
    [p.openMenu('crafting'), setSlot(0, sword, 1), takeResult, setSlot(0, sword, 1)],
    [],
  ],
  ['a plain item is crafted', [setSlot(0, helmet), setSlot(0, item()), setSlot(36, helmet)], []],
  ['a custom item is given', [setSlot(36, sword)], []],
  [
    'a custom item is taken from a chest',
    [p.openMenu('chest'), setSlot(0, sword, 1), takeResult, setSlot(0, item(), 1), setSlot(30, sword, 1)],
    [],
  ],
]

test.each(cases)('%s', (_, cues, expected) => {
  const { play } = stage({ keep: 'player.*' })
  play(p.spawn('Alice', 7), 1000)

  expect(play(...cues, 10_000).map(gist)).toEqual(expected)
})
