import { describe, expect, test } from 'vitest'
import { loadDialects } from '../../../src/events/dialects/load.js'
import type { Crowd } from '../../../src/events/dialects/names.js'
import { type Pattern, patternsOf } from '../../../src/events/dialects/patterns.js'
import { lineOf } from '../../../src/events/line.js'
import { text } from '../../../src/text/component.js'
import { applyUpdate, emptyView } from '../../../src/view/index.js'
import { uuidOf } from '../packets.js'

const dialects = loadDialects([
  'nicked',
  'essentialsx',
  'bookshelf',
  'carbon',
  'hexnicks',
  'styled-nicknames',
])
const crowdOf = (...names: string[]): Crowd => ({ has: (name) => names.includes(name), shows: () => false })
const crowd = crowdOf('Alice', 'Bob', 'Mallory')

function exampleOf({ template: { literals }, fields }: Pattern): string {
  const values = fields.map((field) => (field === 'duration' ? '5 minutes' : 'Alice'))
  return literals.map((literal, index) => literal + (values[index] ?? '')).join('')
}

const patterns = dialects.all.flatMap(patternsOf).filter(({ rule }) => !rule.screen)
const examples = patterns.map(exampleOf)
/** A player can also type the tail of a message, and let their own name be its start. */
const tails = examples.filter((line) => line.startsWith('Alice ')).map((line) => line.slice('Alice '.length))

test('every shipped message is recognised when the server sends it', () => {
  const read = examples.map((line) => dialects.readChat(line, crowd)?.means)

  expect(read).toEqual(patterns.map(({ rule }) => rule.means))
  expect(read.length).toBeGreaterThan(120)
})

test.each([
  '<Mallory> %',
  '<Stranger> %',
  '<[VIP] ~Ghost> %',
  'Mallory: %',
  'Stranger: %',
  '[VIP] Mallory: %',
  'STAFF Mallory: %',
  'Member | Mallory » %',
  'Mallory > %',
  'Mallory - %',
  'MALLORY >> %',
  '[Mallory] %',
  '[~Ghost] %',
  '(Mallory) %',
  '* Mallory %',
  '[Mallory -> me] %',
  '[SS] [Mallory -> Bob] %',
  'Mallory whispers to you: %',
  'Mallory tried to speak, but is muted: %',
  '[Discord] Stranger: %',
  '<Mallory> hi\n%',
])('typed into the layout %j, no message is more than speech by its author', (layout) => {
  const forged = [...examples, ...tails]
    .map((typed) => ({ typed, message: dialects.readChat(layout.replace('%', typed), crowd) }))
    .filter(({ message }) => message && !(message.fields.message && message.fields.sender !== 'Alice'))

  expect(forged).toEqual([])
})

test.each([
  ['Error', 'Error: Player not found.'],
  ['Reason', 'Reason: spam'],
])('a player called %s is only speaking', (name, line) => {
  expect(dialects.readChat(line, crowdOf(name))).toMatchObject({
    means: 'chat.message',
    fields: { sender: name },
  })
})

test('a stated chat format closes a layout that no guess covers', () => {
  const line = 'Mallory says Alice has been blocked'
  const stated = loadDialects([{ name: 'bookshelf', chatFormat: '{PREFIX}{DISPLAYNAME} says {MESSAGE}' }])

  expect(dialects.readChat(line, crowd)).toBeUndefined()
  expect(stated.readChat(line, crowd)?.fields).toMatchObject({
    sender: 'Mallory',
    message: 'Alice has been blocked',
  })
})

describe('a packet that names its author', () => {
  const senderUuid = uuidOf('Mallory')
  const changes = [{ uuid: senderUuid, profile: { name: 'Mallory', properties: [] } }]
  const before = applyUpdate(
    emptyView({ viewer: 'Bob', gameVersion: '1.21.4' }),
    { kind: 'players', changes },
    0,
  )
  const read = (update) => lineOf(update, before, applyUpdate(before, update, 0), dialects).message
  /** Paper's chat: the plugin draws the whole line, and the typed words ride along. */
  const raw = (typed: string, drawn: string) => ({
    kind: 'player-chat',
    decoration: { key: '%s', parameters: ['content'], style: {} },
    ...{ senderUuid, senderName: text('Mallory'), content: text(typed), unsignedContent: text(drawn) },
  })

  test('is speech, even with no name drawn', () => {
    expect(new Set(examples.map((typed) => read(raw(typed, typed)).fields.sender))).toEqual(
      new Set(['Mallory']),
    )
    expect(new Set(examples.map((typed) => read(raw(typed, typed)).means))).toEqual(new Set(['chat.message']))
  })

  test.each([
    [raw('hi: you', 'Lord Mallory: hi: you'), { prefix: 'Lord', message: 'hi: you' }],
    [raw('hi', '[VIP] Mallory ➠ hi'), { prefix: '[VIP]', message: 'hi' }],
    [raw('a: b', '[VIP] Mallory ➠ a: b'), { prefix: '[VIP]', message: 'a: b' }],
    [
      { kind: 'system-chat', senderUuid, text: text('[VIP] Mallory ➠ hi there') },
      { prefix: '[VIP]', message: 'hi there' },
    ],
  ])('gives its sender, prefix and message in any layout: %#', (update, fields) => {
    expect(read(update).fields).toEqual({ channel: 'chat', sender: 'Mallory', uuid: senderUuid, ...fields })
  })
})
