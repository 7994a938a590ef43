import { expect, test } from 'vitest'
import { offlineUuidOf } from '../../src/nick/offline-uuid.js'
import {
  addEntry,
  despawn,
  listName,
  named,
  position,
  removeEntry,
  respawn,
  say,
  spawn,
  translated,
  uuidOf,
} from '../events/packets.js'
import { gist, stage } from '../events/stage.js'

const alice = uuidOf('Alice')
const as = (name, uuid = alice) => addEntry(name, { uuid })
const remove = (uuid) => ['player_remove', { players: [uuid] }]
const unlistName = ['player_info', { action: { update_display_name: true }, data: [{ uuid: alice }] }]
const reAdd = (name) => [despawn(7), removeEntry('Alice'), as(name), spawn('Alice', 7)]
const speaks = (shown) => say(translated('chat.type.text', named('Alice', shown), 'hi'))
const applied = (nick, via, more = {}) => ({
  type: 'nick.apply',
  uuid: alice,
  self: false,
  realName: 'Alice',
  nick,
  via,
  ...more,
})
const removed = (nick, via) => ({
  type: 'nick.remove',
  uuid: alice,
  self: false,
  realName: 'Alice',
  nick,
  via,
})

function withAlice(dialects = []) {
  const scene = stage({ dialects, keep: '*' })
  const play = (...cues) => scene.play(...cues).filter(({ type }) => /^(nick|player)\./.test(type))
  play(spawn('Alice', 7), 1000)
  const happenings = (...cues) => play(...cues, 20_000).map(gist)
  return { ...scene, play, happenings, nicks: scene.observer.nicks }
}

test.each([
  {
    way: "Nicked's list name, then remove and re-add",
    cues: [listName('Alice', 'Shadow'), 150, ...reAdd('Shadow')],
    events: [applied('Shadow', 'profile')],
  },
  {
    way: 'the same after a slow skin lookup',
    dialects: ['nicked'],
    cues: [listName('Alice', 'Shadow'), 9000, ...reAdd('Shadow')],
    events: [applied('Shadow', 'profile')],
  },
  {
    way: 'a slow lookup with no dialect',
    cues: [listName('Alice', 'Shadow'), 9000, ...reAdd('Shadow')],
    events: [applied('Shadow', 'list-name')],
  },
  {
    way: 'a re-nick',
    cues: [...reAdd('Shadow'), 500, ...reAdd('Ghost')],
    events: [applied('Shadow', 'profile'), applied('Ghost', 'profile', { previousNick: 'Shadow' })],
  },
  {
    way: 'an unnick',
    cues: [...reAdd('Shadow'), 500, ...reAdd('Alice')],
    events: [applied('Shadow', 'profile'), removed('Shadow', 'profile')],
  },
  {
    way: 'a list name alone',
    cues: [listName('Alice', '[VIP] ~Shadow'), unlistName],
    events: [applied('Shadow', 'list-name'), removed('Shadow', 'list-name')],
  },
  {
    way: 'a list name that holds the real one',
    cues: [listName('Alice', 'Alice2')],
    events: [applied('Alice2', 'list-name')],
  },
  {
    way: 'a chat name alone',
    cues: [speaks('~Shadow'), speaks('~Shadow'), speaks('Alice')],
    events: [applied('Shadow', 'chat'), removed('Shadow', 'chat')],
  },
  {
    way: "Locker's new UUID, with the real name left in chat",
    cues: [despawn(7), removeEntry('Alice'), addEntry('Shadow'), spawn('Shadow', 7), speaks('Alice')],
    events: [applied('Shadow', 'profile', { uuid: uuidOf('Shadow'), previousUuid: alice })],
  },
  {
    way: 'a rank in the list name',
    cues: [listName('Alice', '[VIP] Alice'), 2000, listName('Alice', 'AFK alice')],
    events: [],
  },
  {
    way: 'a rank joined to the name',
    cues: [listName('Alice', { text: 'Admin', color: 'red', extra: [{ text: 'Alice', color: 'white' }] })],
    events: [],
  },
  { way: 'a skin change', cues: reAdd('Alice'), events: [] },
  { way: 'a re-add with no remove, which the client ignores', cues: [as('Shadow')], events: [] },
])('$way', ({ dialects, cues, events }) => {
  expect(withAlice(dialects).happenings(...cues)).toEqual(events)
})

test('nick.apply comes when the nametag has changed, not at the list name', () => {
  const { play } = withAlice(['nicked'])

  expect(play(listName('Alice', 'Shadow'), 150, despawn(7), removeEntry('Alice'), as('Shadow'))).toEqual([])
  expect(play(spawn('Alice', 7))).toMatchObject([{ type: 'nick.apply' }])
})

test("the bot's own nick is no death", () => {
  const { happenings } = withAlice()

  expect(
    happenings(removeEntry('Bob'), as('Ghost', uuidOf('Bob')), respawn(undefined, true), position()),
  ).toEqual([
    { type: 'nick.apply', uuid: uuidOf('Bob'), self: true, realName: 'Bob', nick: 'Ghost', via: 'profile' },
  ])
})

test.each([
  { what: 'another player on another entity', cues: [addEntry('Carol'), spawn('Carol', 8)] },
  { what: 'the same player on another entity', cues: [50, as('Shadow'), spawn('Alice', 8)] },
  { what: 'the same player much later', cues: [5000, as('Shadow'), spawn('Alice', 7)] },
])('a quit and then $what is no nick', ({ cues }) => {
  const types = withAlice()
    .happenings(despawn(7), removeEntry('Alice'), ...cues)
    .map(({ type }) => type)

  expect(types).toEqual(['player.quit', 'player.join'])
})

test('each answer says what it rests on, and unknown is one', () => {
  const { nicks, play } = withAlice(['nicked'])
  const carol = offlineUuidOf('Carol')
  play(as('Carol', carol))

  expect(carol).toBe('0af3f783-cbb9-32f0-953c-0d7e29e82d58')
  expect(nicks.getRealName('Bob')).toEqual({ known: true, value: 'Bob', basis: 'account' })
  expect(nicks.isNicked('carol')).toEqual({ known: true, value: false, basis: 'offline-uuid' })
  expect(nicks.isNicked('Alice')).toEqual({ known: false, basis: 'no-evidence' })
  expect(nicks.getDisplayName('Nobody')).toEqual({ known: false, basis: 'not-seen' })

  play(...reAdd('Shadow'))
  expect(nicks.getRealName('Shadow')).toEqual({ known: true, value: 'Alice', basis: 'first-seen' })
  expect(nicks.getNickInfo(alice).value).toMatchObject({
    nickedName: 'Shadow',
    realName: 'Alice',
    realUuid: alice,
    nickedSkin: null,
  })

  play(remove(carol), as('Shadow', carol))
  expect(nicks.getRealName('Shadow')).toEqual({ known: false, basis: 'ambiguous' })
  expect([alice, carol].map((uuid) => nicks.getRealName(uuid).value)).toEqual(['Alice', 'Carol'])
})

test('a late viewer learns a real name from a reply that it asked for, and from no other line', () => {
  const { nicks, play } = withAlice(['nicked'])
  const reply = say('[Nicked] Ghost is really Carol.')
  play(as('Ghost', uuidOf('Carol')), reply)
  expect(nicks.getRealName('Ghost').known).toBe(false)

  play('/realname Ghost', reply)

  expect(nicks.getRealName('Ghost')).toEqual({ known: true, value: 'Carol', basis: 'reply' })
  expect(nicks.isNicked('Carol').value).toBe(true)
})

test('a late viewer sees an unnick as one, by the offline UUID', () => {
  const { happenings, play } = withAlice()
  const carol = offlineUuidOf('Carol')
  play(as('Ghost', carol), 1000)

  expect(happenings(remove(carol), as('Dream', carol), 500, remove(carol), as('Carol', carol))).toEqual([
    { type: 'nick.apply', uuid: carol, self: false, nick: 'Dream', previousNick: 'Ghost', via: 'profile' },
    { type: 'nick.remove', uuid: carol, self: false, realName: 'Carol', nick: 'Dream', via: 'profile' },
  ])
})

test('a resolve listener overrides the display name', () => {
  const { nicks, observer, play } = withAlice()
  play(...reAdd('Shadow'))
  observer.events.on('request.nick-resolve', (event) =>
    event.modify({ resolvedName: `${event.resolvedName} (${event.realName})` }),
  )

  expect(nicks.getDisplayName(alice)).toEqual({ known: true, value: 'Shadow (Alice)', basis: 'listener' })
})
