import { expect, test } from 'vitest'
import * as p from './packets.js'
import { type Cue, stage } from './stage.js'

const { addEntry, removeEntry, spawn, despawn, say, uuidOf } = p
const joinedLine = (name: string) => say(p.translated('multiplayer.player.joined', p.named(name)))
const leftLine = (name: string) => say(p.translated('multiplayer.player.left', p.named(name)))
const nickOnAlice = addEntry('Shadow', { uuid: uuidOf('Alice') })
const filler = (slot: number) => addEntry(`|slot_${slot}`)

// Alice is online from the start, as entity 7.
const cases: [string, Cue[], string[]][] = [
  ['a join as vanilla sends it', [joinedLine('Carol'), addEntry('Carol'), spawn('Carol', 8)], ['join Carol']],
  [
    'a join whose line comes late',
    [addEntry('Carol'), spawn('Carol', 8), 2000, joinedLine('Carol')],
    ['join Carol'],
  ],
  ['a join with no line', [addEntry('Carol')], ['join Carol']],
  ['a join with no entry', [joinedLine('Carol')], ['join Carol']],
  ['a join line in plain English', [say('Carol joined the game'), addEntry('Carol')], ['join Carol']],
  [
    'a join under a kept nick',
    [joinedLine('Carol'), addEntry('Ghost', { uuid: uuidOf('Carol') })],
    ['join Ghost'],
  ],
  ['a join under a display name', [addEntry('Carol'), say('~Ghost joined the game')], ['join Carol']],
  [
    'two joins at once',
    [joinedLine('Carol'), joinedLine('Dave'), addEntry('Dave'), addEntry('Carol')],
    ['join Carol', 'join Dave'],
  ],
  ['an entry sent twice', [addEntry('Carol'), 50, addEntry('Carol')], ['join Carol']],
  ["the bot's own join line", [joinedLine('Bob')], []],
  ['a quit as vanilla sends it', [leftLine('Alice'), despawn(7), removeEntry('Alice')], ['quit Alice']],
  ['a quit as Paper sends it', [despawn(7), removeEntry('Alice'), leftLine('Alice')], ['quit Alice']],
  [
    'a quit whose line comes late',
    [despawn(7), removeEntry('Alice'), 1000, leftLine('Alice')],
    ['quit Alice'],
  ],
  ['a quit with no line', [despawn(7), removeEntry('Alice')], ['quit Alice']],
  ['a nick', [despawn(7), removeEntry('Alice'), nickOnAlice, spawn('Alice', 7)], []],
  [
    'a nick spread over five ticks',
    [despawn(7), removeEntry('Alice'), 250, nickOnAlice, spawn('Alice', 7)],
    [],
  ],
  ['a nick out of range', [despawn(7), 5000, removeEntry('Alice'), 100, nickOnAlice], []],
  [
    'a nick, then a quit',
    [removeEntry('Alice'), nickOnAlice, 50, despawn(7), removeEntry('Alice')],
    ['quit Shadow'],
  ],
  [
    'a new UUID on the same entity',
    [despawn(7), removeEntry('Alice'), addEntry('Shadow'), spawn('Shadow', 7)],
    [],
  ],
  [
    "the bot's own nick",
    [removeEntry('Bob'), addEntry('Ghost', { uuid: uuidOf('Bob') }), p.respawn(undefined, true)],
    [],
  ],
  [
    'one leaving as another comes',
    [despawn(7), removeEntry('Alice'), addEntry('Carol'), spawn('Carol', 8)],
    ['quit Alice', 'join Carol'],
  ],
  [
    'a quick rejoin with lines',
    [leftLine('Alice'), despawn(7), removeEntry('Alice'), 10, joinedLine('Alice'), addEntry('Alice')],
    ['quit Alice', 'join Alice'],
  ],
  [
    'a quick rejoin as a new entity',
    [despawn(7), removeEntry('Alice'), 100, addEntry('Alice'), spawn('Alice', 9)],
    ['quit Alice', 'join Alice'],
  ],
  ['a slow rejoin', [despawn(7), removeEntry('Alice'), 300, addEntry('Alice')], ['quit Alice', 'join Alice']],
  [
    'a player hidden from the list who still stands there',
    [removeEntry('Alice'), 2000, addEntry('Alice')],
    [],
  ],
  [
    'a player who is unlisted and listed again',
    [p.setListed('Alice', false), 1000, p.setListed('Alice', true)],
    [],
  ],
  [
    'the slots of a layout',
    [filler(1), addEntry(''), addEntry('000|UpdateMC'), 500, removeEntry('|slot_1')],
    [],
  ],
  ['an unlisted join behind a layout', [filler(1), addEntry('Carol', { listed: false })], ['join Carol']],
  [
    'a join that is listed a packet later',
    [addEntry('Carol', { listed: false }), p.setListed('Carol', true)],
    ['join Carol'],
  ],
  ['an NPC with a version 2 UUID', [addEntry('Guard', { uuid: uuidOf('Guard', 2) })], []],
  ['an unlisted NPC', [addEntry('Guard', { listed: false }), 500, removeEntry('Guard')], []],
  [
    'a Bedrock player',
    [addEntry('.Carol', { uuid: '00000000-0000-0000-0009-01f000000001' })],
    ['join .Carol'],
  ],
  ['a typed join line', [say('<Alice> Carol joined the game')], []],
  [
    'a switch as Velocity makes it before 1.20.2',
    [
      removeEntry('Alice', 'Bob'),
      p.login('a:b'),
      p.respawn('a:c'),
      p.position(),
      addEntry('Dave'),
      addEntry('Bob'),
    ],
    [],
  ],
  [
    'a switch that empties the list afterwards',
    [p.login('a:b'), removeEntry('Alice'), p.position(), addEntry('Bob'), addEntry('Dave')],
    [],
  ],
  [
    'an announced join in the middle of a switch',
    [p.login('a:b'), say('Dave joined the game'), addEntry('Dave'), p.position()],
    ['join Dave'],
  ],
  [
    "the bot's own line under a display name",
    [p.login('a:b'), say('~Ghost joined the game'), addEntry('Dave'), p.position()],
    [],
  ],
  [
    'a list that comes a second after the position',
    [removeEntry('Bob'), p.login('a:b'), p.position(), 1000, addEntry('Bob'), addEntry('Dave')],
    [],
  ],
  [
    'a join on a server that never lists the bot',
    [p.login('a:b'), p.position(), addEntry('Carol'), 251, addEntry('Dave')],
    ['join Dave'],
  ],
  [
    'a join just after a switch',
    [p.login('a:b'), p.position(), addEntry('Bob'), 50, addEntry('Dave')],
    ['join Dave'],
  ],
]

test.each(cases)('%s', (_, cues, expected) => {
  const { play } = stage({ keep: 'player.*' })
  play(spawn('Alice', 7), 1000)

  const events = play(...cues, 10_000)

  expect(events.map(({ type, name }) => `${type.slice('player.'.length)} ${name}`)).toEqual(expected)
})

test('a join that its entry confirms is raised at once, with both signs as evidence', () => {
  const { play, now } = stage()

  expect(play(joinedLine('Carol'), addEntry('Carol'))).toEqual([
    {
      type: 'player.join',
      viewer: 'Bob',
      at: now(),
      evidence:
        'a tab entry was added; chat line "Carol joined the game" (vanilla: multiplayer.player.joined)',
      name: 'Carol',
      uuid: uuidOf('Carol'),
    },
  ])
})

test('a quit that must be confirmed keeps its place and time among the events', () => {
  const { play, observer, now } = stage()
  const removedAt = now()

  expect(play(removeEntry('Alice'), 20, say('hello'), 279)).toEqual([])
  expect([observer.heldSince(), observer.nextDeadline()]).toEqual([removedAt, removedAt + 300])
  expect(play(1).map(({ type, at }) => [type, at - removedAt])).toEqual([
    ['player.quit', 0],
    ['chat.system', 20],
  ])
})

test('the end of the connection decides what was still held', () => {
  const { play, observer, now } = stage()
  play(removeEntry('Alice'))

  observer.feed({ kind: 'closed', at: now(), by: 'network', phase: 'play', reason: 'The connection broke.' })

  expect(play().map(({ type }) => type)).toEqual([
    'player.quit',
    'connection.disconnect',
    'connection.shutdown',
  ])
  expect(observer.nextDeadline()).toBeUndefined()
})
