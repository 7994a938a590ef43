import { readdirSync } from 'node:fs'
import { join as joinPath } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, expect as check, describe, onTestFinished, test } from 'vitest'
import { expect, scenario } from '../../src/index.js'
import { startPracticeServer } from '../../src/practice/server.js'
import { extended, keysTakenBy } from '../../src/scenario/own-fixtures.js'
import { FixtureSet } from '../../src/scenario/own-fixtures.js'
import { readHeading } from '../../src/scenario/recording/script.js'
import { rowNames } from '../../src/scenario/row-names.js'
import { lockServer } from '../../src/scenario/server-lock.js'
import { scratchFolder } from '../scratch-folder.js'
import { played } from './puppet.js'

describe('hooks and fixtures', () => {
  const log = []
  const noting = (name, value) => async (use) => {
    log.push(`+${name}`)
    await use(value)
    log.push(`-${name}`)
  }
  const own = scenario
    .extend({
      word: 'hello',
      line: ({ word }, use) => noting('line', `${word} there`)(use),
      unused: (_, use) => noting('unused')(use),
      always: [({ word }, use) => noting('always', word)(use), { auto: true }],
    })
    .extend({ line: ({ line }, use) => use(`${line}!`) })
  own.beforeEach(({ word }) => (log.push(`before ${word}`), () => log.push('undo')))
  own.afterEach(({ line }) => log.push(`after ${line}`))
  scenario.afterEach(() => log.push('last declared'))

  own.each([{ n: 1 }, { n: 2 }])('row $n', ({ n }, { line }) => {
    log.push(`body ${n}`)
    expect(line).toBe('hello there!')
  })

  afterAll(() => {
    const run = (n) => [
      '+always',
      'before hello',
      '+line',
      `body ${n}`,
      'last declared',
      'after hello there!',
      'undo',
      '-line',
      '-always',
    ]
    check(log).toEqual([...run(1), ...run(2)])
  })
})

describe('a scenario with hooks that assert', () => {
  scenario.beforeEach(() => expect(1).toBe(1))
  let after = () => {}
  scenario.afterEach(() => after())

  test('still asserts nothing if its body does not', () =>
    check(played(() => {})).rejects.toThrow('asserts nothing'))
  test('fails by its afterEach, which also runs after a failure', async () => {
    after = () => expect('hook').toBe('right')
    await check(played(() => expect('body').toBe('right'))).rejects.toThrow(
      /'body'[^]*Failure 2 of 2.*'hook'/,
    )
  })
})

test.each([
  [{ a: ({ b }, use) => use(b), b: ({ a }, use) => use(a) }, 'need each other: a → b → a'],
  [{ a: () => {} }, 'The fixture "a" never called use'],
])('a wrong fixture is an error', async (fixtures, message) => {
  await check(new FixtureSet({}).for({ definitions: extended([], fixtures) })).rejects.toThrow(message)
})

test('a function that does not show which fixtures it takes gets them all', () => {
  const unclear = [(all) => all, ({ a, ...rest }) => [a, rest], ({ a = 1 }) => a, (...args) => args]

  check(unclear.map((code) => keysTakenBy(code))).toEqual(unclear.map(() => undefined))
  check([keysTakenBy((...args) => args, 1), keysTakenBy((row, { a: b }) => [row, b], 1)]).toEqual([
    undefined,
    ['a'],
  ])
})

test('rows fill names in, and equal names are told apart', () => {
  check(rowNames('%s as %j, %# $5', [['a', 'b'], 'c'])).toEqual(['a as "b", 0 $5', 'c as %j, 1 $5'])
  check(rowNames('$a.b', [{ a: { b: 1 } }, { a: { b: 2 } }, { a: { b: 1 } }])).toEqual([
    '1 (row 1)',
    '2',
    '1 (row 3)',
  ])
  check(() => scenario.each([])('none', () => {})).toThrow('at least one row')
})

test('concurrent scenarios share one server under fresh names, and replay', async () => {
  const server = await startPracticeServer({ style: 'leak-free' })
  onTestFinished(() => server.close())
  const settings = {
    server: server.address,
    dialects: ['nicked'],
    chatPacing: false,
    permissions: { Alice: ['x'] },
  }
  const options = { concurrent: true }
  const names = []
  let bothAreIn
  const meeting = new Promise((resolve) => (bothAreIn = resolve))
  const body = async ({ join, fresh, server }) => {
    const [alice] = await join('Alice')
    if (names.push(alice.name) === 2) bothAreIn()
    await meeting
    await alice.nick(fresh('Shadow'))
    await expect(alice.tab).toShow(fresh('Shadow'))
    let asked = 0
    await expect.poll(async () => (await server.ping()) && ++asked, { interval: 10 }).toBe(3)
  }
  const folders = [0, 1].map(() => scratchFolder())

  await Promise.all(
    folders.map((folder) =>
      played(body, { settings, options, plan: { recordings: { folder, keep: 'all' } } }),
    ),
  )
  for (const folder of folders)
    await played(body, {
      options,
      settings: { dialects: ['nicked'] },
      recording: readHeading(joinPath(folder, readdirSync(folder)[0])),
    })

  check(names[0]).toMatch(/^Alice_[a-z\d]{5}$/)
  check(names[1]).not.toBe(names[0])
  check(names.slice(2).sort()).toEqual(names.slice(0, 2).sort())
})

test("one concurrent scenario's assertions do not count for another", async () => {
  const options = { concurrent: true }
  let asserted
  const done = new Promise((resolve) => (asserted = resolve))
  const idle = played(() => done, { options }).catch((error) => error.message)
  await played(async () => (await sleep(20), expect(1).toBe(1), asserted()), { options })

  check(await idle).toMatch('asserts nothing')
})

test('looking for the absence of a replaced name is a slip', async () => {
  const body = async ({ join }) => expect((await join('Alice'))[0].tab).neverToShow('Alice')

  await check(played(body, { options: { freshNames: true }, settings: { strict: true } })).rejects.toThrow(
    /looks for "Alice", who is "Alice_/,
  )
  await check(played(({ fresh }) => fresh('A'))).rejects.toThrow('needs the scenario option')
})

test('a scenario that needs the server alone waits for the concurrent ones, and they for it', async () => {
  const take = (isShared) => lockServer(`lock-test-${process.pid}`, new AbortController().signal, isShared)
  const isHeld = (taking) => Promise.race([taking.then(() => true), sleep(120, false)])
  const sharers = [await take(true), await take(true)]

  const alone = take(false)
  await sharers[0]()
  check(await isHeld(alone)).toBe(false)
  await sharers[1]()
  const release = await alone
  const late = take(true)
  check(await isHeld(late)).toBe(false)
  await release()
  await (
    await late
  )()
  await (
    await take(false)
  )()
})

test('soft failures let the scenario go on, and all are told at its end', async () => {
  let reached = false
  const failure = await played(async ({ join }) => {
    const [bob] = await join('Bob')
    await expect.soft(bob.tab).toShow('Ghost', { within: 50 })
    expect.soft(1).not.toBe(1)
    await expect.soft(Promise.resolve('a')).resolves.toBe('b')
    expect.soft(2).toBe(2)
    reached = true
  }).catch((error) => error)

  check(reached).toBe(true)
  check(failure.message).toMatch(
    /toShow\('Ghost'[^]*Failure 2 of 3, at independence.test.ts:\d+: expected 1 not[^]*Failure 3 of 3/,
  )
})

test.each([
  [
    'an unawaited soft assertion',
    async ({ join }) => void expect.soft((await join('Bob'))[0].tab).toShow('Bob'),
    'was not awaited',
  ],
  ['a skip after a soft failure', ({ skip }) => (expect.soft(1).toBe(2), skip('no')), 'expected 1 to be 2'],
  ['an unawaited poll', () => void expect.poll(() => 1).toBe(1), 'was not awaited'],
  [
    'a poll that stays wrong',
    () => expect.poll(() => 1, { within: 30 }).not.toBe(1),
    'failed after 30ms: expected 1 not to be 1',
  ],
  ['a poll with a mistyped matcher', () => expect.poll(() => 1).toBee(1), 'Invalid Chai property'],
])('%s fails the scenario', (_, body, message) => check(played(body)).rejects.toThrow(message))
