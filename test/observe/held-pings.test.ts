import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Observer } from '../../src/observe/observer.js'
import {
  addEntry,
  bundle,
  gameVersion,
  listName,
  login,
  type Packet,
  removeEntry,
  uuidOf,
} from '../events/packets.js'
import { encode } from '../protocol/wire.js'

const ping = (name, latency): Packet => [
  'player_info',
  { action: { update_latency: true }, data: [{ uuid: uuidOf(name), latency }] },
]

function crowd(size) {
  const [name, params] = addEntry('')
  const data = Array.from({ length: size }, (_, index) => addEntry(`P${index}`)[1]['data'][0])
  return encode(gameVersion, name, { ...params, data })
}

const [large, small] = [crowd(260), crowd(100)]

function observe({ isIdle = () => true, players = large } = {}) {
  const frames = []
  const observer = new Observer({ isIdle, readers: [() => ({ frame: (frame) => frames.push(frame) })] })
  const feed = (bytes) => observer.feed({ kind: 'packet', at: 0, phase: 'play', bytes })
  const send = (...packets: Packet[]) => packets.forEach((packet) => feed(encode(gameVersion, ...packet)))
  observer.feed({ kind: 'open', at: 0, name: 'Bob', server: 'test', gameVersion, locale: 'en_us' })
  send(login())
  feed(players)
  frames.length = 0
  return { observer, send, frames }
}

test('an idle bot in a crowd applies only the last ping, and only when it is asked', () => {
  const { observer, send, frames } = observe()
  send(ping('P1', 10), ping('P1', 20), ping('P2', 30))
  expect(frames).toEqual([])

  expect(['P1', 'P2'].map((name) => observer.drawnView.players.get(uuidOf(name)).ping)).toEqual([20, 30])
  expect(frames).toHaveLength(1)
})

test.each([
  ['a short list', { players: small }, () => {}],
  ['a long history', { isIdle: () => false }, () => {}],
  ['a listener for rows', {}, (observer) => observer.events.on('display.*', () => {})],
  ['a listener for frames', {}, (observer) => observer.onFrame(() => {})],
  ['a listener for packets', {}, (observer) => observer.onPacket(() => {})],
])('with %s each ping is a frame', (_, options, listen) => {
  const { observer, send, frames } = observe(options)
  listen(observer)
  send(ping('P1', 10), ping('P1', 0))
  expect(frames.map(({ after }) => after.players.get(uuidOf('P1')).ping)).toEqual([10, 0])
})

test('whenever it is read, the view is that of a bot that held nothing back', () => {
  const name = fc.constantFrom('P0', 'P1', 'P2', 'Newcomer')
  const step = fc.oneof(
    { weight: 5, arbitrary: fc.tuple(name, fc.nat(3)).map(([who, latency]) => ping(who, latency)) },
    name.map((who) => addEntry(who)),
    name.map((who) => removeEntry(who)),
    name.map((who) => listName(who, 'Shadow')),
    fc.constantFrom(bundle, login(), ['start_configuration'] as Packet, 'read' as const),
  )
  const seen = ({ observer: { view } }) => [
    ['P0', 'P1', 'P2', 'Newcomer'].map((who) => view.players.get(uuidOf(who))),
    view.problems.map(({ message, count }) => [message, count]),
  ]
  const property = fc.property(fc.array(step, { maxLength: 20, size: 'max' }), (steps) => {
    const [idle, busy] = [observe(), observe({ isIdle: () => false })]
    for (const next of [...steps, 'read' as const]) {
      if (next === 'read') expect(seen(idle)).toEqual(seen(busy))
      else for (const bot of [idle, busy]) bot.send(next)
    }
  })
  fc.assert(property, { seed: 1, numRuns: 60 })
})
