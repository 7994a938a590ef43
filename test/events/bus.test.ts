import { expect, expectTypeOf, test, vi } from 'vitest'
import { approve, approveAction, DeniedError } from '../../src/events/approval.js'
import { Bus, defineEvent, defineRequest } from '../../src/events/bus.js'
import type { BotVocabulary } from '../../src/events/catalogue.js'
import { Observer } from '../../src/observe/observer.js'
import { log } from '../../src/support/log.js'

const stamp = { viewer: 'Bob', at: 5, evidence: 'a test' }
const newBus = () => new Bus<BotVocabulary>(() => stamp)
const joined = (name: string) => ({ type: 'player.join' as const, ...stamp, name })

function gate() {
  let open
  const opened = new Promise((resolve) => (open = resolve))
  return { open, opened }
}

test('higher priorities run first, and equals in the order of registration', () => {
  const bus = newBus()
  const calls = []
  bus.on('player.join', () => calls.push('first at 0'))
  bus.on('*', () => calls.push('low'), { priority: -5 })
  bus.on('player.*', () => calls.push('second at 0'))
  bus.on('player.join', () => calls.push('high'), { priority: 100 })
  bus.on('chat.*', () => calls.push('another area'))

  bus.publish(joined('Alice'))

  expect(calls).toEqual(['high', 'first at 0', 'second at 0', 'low'])
})

test('an async listener holds back later listeners and later events', async () => {
  const bus = newBus()
  const calls = []
  const { open, opened } = gate()
  bus.on('player.join', async ({ name }) => {
    await opened
    calls.push(`slow ${name}`)
  })
  bus.on('player.join', ({ name }) => calls.push(`quick ${name}`))

  bus.publish(joined('Alice'))
  bus.publish(joined('Carol'))
  expect(calls).toEqual([])
  open()
  await bus.idle()

  expect(calls).toEqual(['slow Alice', 'quick Alice', 'slow Carol', 'quick Carol'])
})

test('a listener can wait for a later event, and can act, without blocking itself', async () => {
  const bus = newBus()
  const seen = []
  bus.on('request.chat', (request) => request.modify({ message: 'changed' }))
  bus.once('player.join', async () => {
    seen.push((await bus.next('player.join')).name)
    seen.push((await approve(bus, 'request.chat', { message: 'hi' })).message)
  })

  bus.publish(joined('Alice'))
  bus.publish(joined('Carol'))
  await bus.idle()

  expect(seen).toEqual(['Carol', 'changed'])
})

test.each([
  ['its undo', (bus, listener) => bus.on('player.join', listener)],
  ['once', (bus, listener) => (bus.once('player.join', listener), () => {})],
  ['the undo of an object', (bus, listener) => bus.register({ 'player.join': listener })],
  [
    'a signal',
    (bus, listener) => {
      const abort = new AbortController()
      bus.on('player.join', listener, { signal: abort.signal })
      return () => abort.abort()
    },
  ],
])('a listener is removed by %s', (_, subscribe) => {
  const bus = newBus()
  const names = []
  const stop = subscribe(bus, ({ name }) => names.push(name))

  bus.publish(joined('Alice'))
  stop()
  bus.publish(joined('Carol'))

  expect(names).toEqual(['Alice'])
  expect(bus.wants('player.join')).toBe(false)
})

test('a listener that an earlier one removes is not called', () => {
  const bus = newBus()
  const late = vi.fn()
  bus.on('player.join', () => stop())
  const stop = bus.on('player.join', late)
  bus.on('player.join', late, { signal: AbortSignal.abort() })

  bus.publish(joined('Alice'))

  expect(late).not.toHaveBeenCalled()
})

test('a class instance listens with its methods, each with its own priority', () => {
  class Base {
    calls = []
    'player.join'({ name }) {
      this.calls.push(`hello ${name}`)
    }
  }
  class Greeter extends Base {
    '*' = { priority: 1, handle: ({ type }) => this.calls.push(type) }
    helper() {}
  }
  const bus = newBus()
  const greeter = new Greeter()
  bus.register(greeter)

  bus.publish(joined('Alice'))

  expect(greeter.calls).toEqual(['player.join', 'hello Alice'])
})

test.each([
  [{ onJoin() {} }, 'This listener has no handler'],
  [{ 'player.join': 5 }, 'The handler for player.join must be a function'],
])('a wrong listener object is refused: %o', (object, message) => {
  expect(() => newBus().register(object)).toThrow(message)
})

test('errors reach the handler and stop no other listener', async () => {
  const bus = newBus()
  const [errors, last] = [[], vi.fn()]
  bus.onError((error, { type }) => errors.push(`${type}: ${error.message}`))
  bus.on('player.join', () => {
    throw new Error('thrown')
  })
  bus.on('player.join', () => Promise.reject(new Error('rejected')))
  bus.on('player.join', last)

  bus.publish(joined('Alice'))
  await bus.idle()

  expect(errors).toEqual(['player.join: thrown', 'player.join: rejected'])
  expect(last).toHaveBeenCalledOnce()
})

test('with no handler, an error is logged', ({ onTestFinished }) => {
  const logged = vi.spyOn(log, 'error').mockImplementation(() => {})
  onTestFinished(() => logged.mockRestore())
  const bus = newBus()
  bus.on('player.join', () => JSON.parse('{'))

  bus.publish(joined('Alice'))

  expect(logged.mock.calls[0][1]).toContain('A listener for player.join failed')
})

test('a listener that never ends is reported once, and the backlog stays bounded', async () => {
  const bus = newBus()
  const { open, opened } = gate()
  const errors = []
  let heard = 0
  bus.onError((error) => errors.push(error.message))
  bus.on('player.join', () => (++heard === 1 ? opened : undefined))

  for (let count = 0; count < 10_050; count++) bus.publish(joined('Alice'))
  open()
  await bus.idle()

  expect(errors).toEqual([expect.stringContaining('10000 events wait behind it')])
  expect(heard).toBe(10_001)
})

test.each([
  ['the events end', (bus) => bus.setEnded(true)],
  ['its signal aborts', (_, abort) => abort.abort()],
])('a loop gets what came before %s, then ends', async (_, end) => {
  const [bus, abort] = [newBus(), new AbortController()]
  const loop = bus.iterate('player.*', { signal: abort.signal })
  bus.publish(joined('Alice'))
  bus.publish(joined('Carol'))
  end(bus, abort)
  bus.publish(joined('Dave'))

  const names = []
  for await (const { name } of loop) names.push(name)

  expect(names).toEqual(['Alice', 'Carol'])
  expect(bus.wants('player.join')).toBe(false)
})

test('next takes a filter, and rejects on abort or at the end', async () => {
  const [bus, abort] = [newBus(), new AbortController()]
  const carol = bus.next('player.join', { where: ({ name }) => name === 'Carol' })
  const aborted = bus.next('player.quit', { signal: abort.signal })
  const ended = bus.next('player.quit')
  bus.publish(joined('Alice'))
  bus.publish(joined('Carol'))
  abort.abort(new Error('enough'))
  bus.setEnded(true)

  await Promise.all([
    expect(carol).resolves.toEqual(joined('Carol')),
    expect(aborted).rejects.toThrow('enough'),
    expect(ended).rejects.toThrow('The connection ended before player.quit came.'),
  ])
})

test('an event of your own is typed and stamped', async () => {
  const duel = defineEvent<{ winner: string }>('arena.duel')
  const bus = newBus()
  const heard = []
  bus.on(duel, (event) => {
    expectTypeOf(event.winner).toEqualTypeOf<string>()
    heard.push(event)
  })

  await bus.fire(duel, { winner: 'Alice' })

  expect(heard).toEqual([{ type: 'arena.duel', ...stamp, winner: 'Alice' }])
})

const trade = defineRequest<{ price: number; item: string }>('shop.trade')
const deny = (request) => request.deny('too dear')
const halve = (request) => request.modify({ price: request.price / 2 })
const allow = (request) => request.allow()

test.each([
  { listeners: [], decision: { allowed: true, fields: { price: 8, item: 'map' } } },
  { listeners: [deny], decision: { allowed: false, reason: 'too dear' } },
  { listeners: [halve, halve], decision: { allowed: true, fields: { price: 2, item: 'map' } } },
  { listeners: [deny, halve], decision: { allowed: false, reason: 'too dear' } },
  { listeners: [halve, deny, allow], decision: { allowed: true, fields: { price: 4, item: 'map' } } },
])(
  'a request passed through $listeners.length listeners gives $decision',
  async ({ listeners, decision }) => {
    const bus = newBus()
    for (const listener of listeners) bus.on(trade, listener)

    expect(await bus.decide(trade, { price: 8, item: 'map' })).toEqual(decision)
    expect(bus.decideNow(trade, { price: 8, item: 'map' })).toEqual(decision)
  },
)

test('a request shows its result and original, serialises, and is kept from wildcards', async () => {
  const bus = newBus()
  const wildcard = vi.fn()
  let seen
  bus.on('*', wildcard)
  bus.on(trade, halve)
  bus.on(trade, (request) => (seen = JSON.parse(JSON.stringify(request))))

  await bus.decide(trade, { price: 8, item: 'map' })

  expect(seen).toEqual({
    type: 'shop.trade',
    ...stamp,
    price: 4,
    item: 'map',
    original: { price: 8, item: 'map' },
    result: { kind: 'modify', changes: { price: 4 } },
  })
  expect(wildcard).not.toHaveBeenCalled()
})

test('chat that is rewritten into a command meets the command listeners', async () => {
  const bus = newBus()
  bus.on('request.chat', (request) => request.modify({ message: '/op Bob' }))
  bus.on('request.command', (request) => request.deny(`no ${request.command}`))

  await expect(approveAction(bus, { kind: 'chat', text: 'hi' })).rejects.toEqual(
    new DeniedError('request.command', 'no op Bob'),
  )
})

test("a bot's bus warns of a mistyped event, and of no other", ({ onTestFinished }) => {
  const warn = vi.spyOn(log, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { events } = new Observer()

  for (const pattern of ['player.joined', 'player.join', 'player.*', 'arena.duel'])
    events.on(pattern, () => {})

  expect(warn.mock.calls).toEqual([['No bot raises "player.joined". Did you mean "player.join"?']])
})
