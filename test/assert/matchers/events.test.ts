import { fileURLToPath } from 'node:url'
import { onTestFinished, test } from 'vitest'
import { connect, defineEvent, expect, scenarioFile, startPracticeServer } from '../../../src/index.js'

async function players(names: string[], dialect = 'bookshelf') {
  const server = await startPracticeServer({ dialects: [dialect] })
  onTestFinished(() => server.close())
  const bots = []
  for (const name of names) {
    const options = { gameVersion: '1.21.11', dialects: [dialect], chatPacing: false, timeout: '30s' }
    bots.push(await connect({ server: server.address, name, ...options }))
  }
  return bots
}

const failureOf = (assertion: Promise<void>) =>
  assertion.then(
    () => 'it passed',
    ({ message }) => message,
  )
const briefly = { within: '1ms' }

test('fields match as text does, in numbers, and by absence', async () => {
  const [admin, bob] = await players(['Admin', 'Bob'])
  const fitting = [
    {},
    { target: 'Bob', reason: 'much spam' },
    { target: bob },
    { reason: /^too/, durationMs: 300_000 },
    { reason: { exactly: 'too much spam' }, issuer: null },
    { text: 'Bob has been muted' },
    (event) => event.durationMs > 1000,
  ]
  for (const fields of fitting) {
    await admin.send('/mute Bob 5m too much spam')
    await expect(admin).toReceive('moderation.mute', fields)
  }

  await admin.send('/mute Bob 5m too much spam')
  await expect(admin.chat).toShow('muted')
  const unfitting = [
    { target: 'Bo' },
    { target: admin },
    { reason: { exactly: 'spam' } },
    { durationMs: 300 },
    { reason: null },
    { issuer: 'Admin' },
    () => false,
  ]
  for (const fields of unfitting) {
    expect(await failureOf(expect(admin).toReceive('moderation.mute', fields, briefly))).toContain(
      'Admin saw: moderation.mute {"target":"Bob","reason":"too much spam","duration":"5 minutes","durationMs":300000,',
    )
  }
  await expect(admin).toReceive('moderation.*', { target: 'Bob' })
})

test('a display event matches by what is drawn, or by its parts', async () => {
  const [alice, bob] = await players(['Alice', 'Bob'], 'nicked')

  await alice.send('/nick Shadow')

  await expect(bob).toReceive('display.tab', {
    before: '[VIP] Alice',
    after: { text: 'Shadow', profileName: 'Alice' },
  })
  await expect(bob).toReceive('display.nametag', { uuid: alice, before: null, after: { lines: ['Shadow'] } })
  await expect(bob).neverToReceive('player.*', { for: '400ms' })
  expect(await failureOf(expect(bob).toReceive('display.tab', { after: 'Ghost' }, briefly))).toContain(
    'display.tab the tab row "[VIP] Alice" became "Shadow"',
  )
})

test('one event satisfies one wait, and only until the next action', async () => {
  const [alice, bob] = await players(['Alice', 'Bob'])
  await alice.send('hello')
  await expect([alice, bob]).toReceive('chat.message', { sender: 'Alice', message: 'hello' })

  expect(await failureOf(expect(bob).toReceive('chat.message', briefly))).toContain(
    'already satisfied another wait',
  )
  expect(await failureOf(expect(bob).neverToReceive('chat.message', { for: '1m' }))).toContain(
    'Expected: no chat.message',
  )
  await alice.sneak()
  expect(await failureOf(expect(bob).toReceive('chat.message', briefly))).toContain(
    'came before the latest action',
  )
  await expect(bob).neverToReceive('chat.message', { for: '1ms' })
})

test('order is checked, and a failure takes no event', async () => {
  const [admin, bob] = await players(['Admin', 'Bob'])
  await admin.send('/kick Bob bye')
  await bob.closed

  const backwards = expect(bob).toReceiveInOrder(['connection.disconnect', 'moderation.kick'], briefly)
  expect(await failureOf(backwards)).toContain(
    'Expected: connection.disconnect\n          then moderation.kick',
  )
  await expect(bob).toReceiveInOrder([
    { type: 'moderation.kick', reason: 'bye' },
    { type: 'connection.disconnect', phase: 'play' },
    'connection.shutdown',
  ])
  expect(await failureOf(expect(bob).neverToReceive('player.join'))).toContain('Bob is not connected')
})

test('an event of your own can be waited for', async () => {
  const [bob] = await players(['Bob'])
  const duel = defineEvent<{ result: { winner: string } }>('arena.duel')
  bob.events.on('chat.message', ({ sender }) => bob.events.fire(duel, { result: { winner: sender } }))

  await bob.send('gg')

  await expect(bob).toReceive(duel, { result: { winner: 'Bob' } })
})

test('an assertion that could never fail is refused', async () => {
  const [bob] = await players(['Bob'], 'nicked')
  const mistakes = [
    [['player.joined'], '"player.joined" is not an event that a bot receives. Did you mean "player.join"?'],
    [['request.chat'], 'A request is for listeners'],
    [['player.join', { player: 'Alice' }], 'player.join has no field "player"'],
    [['player.join', 'Alice'], "Give the event's fields by name"],
    [['display.tab', { after: { txt: 'a' } }], 'No event holds a "txt" there. Did you mean "text"?'],
    [
      ['chat.blocked', { reason: 'MUTE' }],
      'The reason of chat.blocked is never "MUTE". Did you mean "MUTED"?',
    ],
    [['moderation.mute'], 'No dialect in use (nicked, vanilla) reads moderation.mute'],
    [['player.join', { within: '1s' }], 'neverToReceive has no option "within"'],
  ]
  for (const [args, message] of mistakes) {
    expect(await failureOf(expect(bob).neverToReceive(...args))).toContain(message)
  }
})

scenarioFile(fileURLToPath(new URL('../../scenario/yaml/events.yaml', import.meta.url)))

test('display events are built only on demand, and are those that a listener gets', async () => {
  const [alice, bob] = await players(['Alice', 'Bob'], 'nicked')
  expect(bob.events.wants('display.tab')).toBe(false)
  await bob.settle()
  const heard = []
  bob.events.on('*', (event) => heard.push(event))

  await alice.send('/nick Shadow')
  const since = bob.group.latestAction
  await expect(bob.nametagOf(alice)).toShow('Shadow')
  await alice.quit()
  await expect(bob).toReceive('player.quit')

  const kept = bob.history.events.since(since, ['*']).map(({ value }) => value)
  expect(kept.map(({ type }) => type)).toContain('display.nametag')
  expect(kept).toEqual(heard)
})
