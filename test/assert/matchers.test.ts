import { afterAll, beforeAll, expect as check, test } from 'vitest'
import { connect, expect, startPracticeServer } from '../../src/index.js'
import { onPuppets } from '../scenario/puppet.js'

const now = { within: 0 }
const crowd = Array.from({ length: 18 }, (_, index) => `P${String(index).padStart(2, '0')}`)

/** Bob's screen: 21 rows in two columns, Alice in a red team and glowing, Ninja's tag hidden. */
async function scene({ join, puppet }) {
  const [bob, eve] = await join('Bob', 'Eve')
  for (const screen of [puppet('Bob'), puppet('Eve')]) {
    screen.list('Alice', 'Alice2', 'Ninja', ...crowd)
    screen.team('vip', ['Alice'], { prefix: '§6[VIP] §c', color: 12 })
    screen.team('stealth', ['Ninja'], { nameTagVisibility: 'never' })
    screen.spawn('Alice', 0x40)
    screen.spawn('Ninja')
    screen.scores(0, 'Ping', { Alice: 42 })
    screen.scores(2, 'HP', { Alice: 20 })
  }
  puppet('Bob').scores(1, 'Arena', { Coins: 5, Kills: 9 })
  puppet('Eve').scores(1, 'Arena', { Coins: 6, Kills: 9 })
  await Promise.all([puppet('Bob').sync(), puppet('Eve').sync()])
  return { bob, eve, tag: (name) => bob.nametagOf(name) }
}

test.each([
  [
    'whole words',
    ({ bob }, value) => expect(bob.tab).toShow(value, now),
    ['Alice2', '[VIP] Alice', '[VIP]'],
    ['Ali', 'alice', 'Alice3', 'Ninja [VIP]'],
  ],
  [
    'exactly',
    ({ bob }, exactly) => expect(bob.tab).toShow({ exactly }, now),
    ['[VIP] Alice', '[VIP] Alice 42'],
    ['Alice'],
  ],
  ['regex', ({ bob }, regex) => expect(bob.tab).toShow({ regex }, now), ['^P\\d+$', /alice/gi], ['^Alice$']],
  [
    'styled',
    ({ bob }, styled) => expect(bob.tab).toShow({ styled }, now),
    ['<gold>[VIP] <red>Alice', '<white>Alice2'],
    ['<gold>Alice', '<red><b>Alice', 'Alice'],
  ],
  [
    'another format',
    ({ bob }, styled) => expect(bob.tab).toShow({ styled, format: 'legacy' }, now),
    ['&6[VIP] &cAlice'],
    ['&6[VIP] Alice'],
  ],
  ['not', ({ bob }, value) => expect(bob.tab).not.toShow(value, now), ['Nobody'], ['Alice']],
  [
    'order',
    ({ bob }, rows) => expect(bob.tab).toShowInOrder(rows, now),
    [['Alice2', 'Ninja', 'Alice']],
    [
      ['Alice', 'Ninja'],
      ['Ninja', 'Ninja'],
    ],
  ],
  [
    'lines',
    ({ bob }, lines) => expect(bob.sidebar).toHaveLines(lines, now),
    [['Arena', 'Kills', 'Coins 5']],
    [
      ['Arena', 'Kills'],
      ['Arena', 'Coins', 'Kills'],
    ],
  ],
  ['count', ({ bob }, count) => expect(bob.tab).toHaveCount(count, now), [21], [20]],
  [
    'cell',
    ({ bob }, cell) => expect(bob.tab).toShowAt(cell, 'P10', now),
    [{ column: 1, row: 0 }],
    [
      { column: 0, row: 11 },
      { column: 1, row: 1 },
    ],
  ],
  [
    'tab score',
    ({ bob }, score) => expect(bob.tab).toHaveScore('Alice', score, now),
    [42, { styled: '<yellow>42' }],
    [4, 0, null],
  ],
  ['sidebar score', ({ bob }, line) => expect(bob.sidebar).toHaveScore(line, 5, now), ['Coins'], ['Kills']],
  ['hidden tag', ({ tag }, name) => expect(tag(name)).toBeHidden(now), ['Ninja'], ['Alice', 'Alice2']],
  [
    'below name',
    ({ tag }, line) => expect(tag('Alice')).toShowBelowName(line, now),
    ['20 HP'],
    ['Alice', '19 HP'],
  ],
  [
    'glow',
    ({ tag }, [name, color]) => expect(tag(name)).toGlow(color, now),
    [['Alice', 'red']],
    [
      ['Alice', 'blue'],
      ['Ninja', 'white'],
    ],
  ],
  [
    'several viewers',
    ({ bob, eve }, line) => expect([bob.sidebar, eve.sidebar]).toShow(line, now),
    ['Kills 9'],
    ['Coins 5', 'Coins 6'],
  ],
  [
    'the same',
    ({ bob, eve }, name) => expect(bob[name]).toLookLike(eve[name], now),
    ['tab', 'nametags'],
    ['sidebar', 'bossBars'],
  ],
])('%s', async (_, assertion, passing, failing) => {
  await onPuppets(async (fixtures) => {
    const screens = await scene(fixtures)
    for (const value of passing) await assertion(screens, value)
    for (const value of failing) await check(assertion(screens, value)).rejects.toThrow('failed after')
  })
})

test.each([
  [
    ({ bob }) => expect(bob.tab).toShow({ styled: '<gold>[VIP] <red>Al<b>ice' }, now),
    '  [VIP] Alice 42\n          ^ character 9 ("i") is not bold',
  ],
  [({ bob }) => expect(bob.tab).toShow('ninja', now), '"Ninja 0" is close'],
  [({ tag }) => expect(tag('Ninja')).toShow('Ninja', now), 'team "stealth" has nametag visibility "never"'],
  [({ tag }) => expect(tag('Alice2')).toShow('Alice2', now), 'has no entity for Alice2'],
  [({ bob }) => expect(bob.nametagOf(bob)).toShow('Bob', now), 'never see their own nametag'],
])('failure %# gives the likely cause', async (assertion, hint) => {
  await check(onPuppets(async (fixtures) => assertion(await scene(fixtures)))).rejects.toThrow(hint)
})

test.each([
  {
    what: 'a row that returns',
    act: (screen) => [screen.unlist('Alice'), screen.list('Alice')],
    flickers: true,
  },
  {
    what: 'a row that is renamed and renamed back',
    act: (screen) => [screen.rename('Alice', 'A'), screen.rename('Alice', 'Alice')],
    flickers: false,
  },
  {
    what: 'a followed line that is renamed and renamed back',
    line: 'Alice',
    act: (screen) => [screen.rename('Alice', 'A'), screen.rename('Alice', 'Alice')],
    flickers: true,
  },
  { what: 'a row that stays away', act: (screen) => screen.unlist('Alice'), flickers: false },
])('$what before the assertion begins is flicker: $flickers', async ({ act, line, flickers }) => {
  const run = onPuppets(async ({ join, puppet }) => {
    const [bob] = await join('Bob')
    puppet().list('Alice')
    act(puppet())
    await puppet().sync()
    await expect(bob.tab).neverToFlicker({ for: 20, gap: '1m', line })
  })
  await (flickers
    ? check(run).rejects.toThrow('"Alice" vanished, and returned')
    : check(run).resolves.toBeUndefined())
})

test.each([
  { budget: { surface: 'tab', packetsPerSecond: 5 }, seen: undefined },
  { budget: { surface: 'tab', packetsPerSecond: 4 }, seen: 'packetsPerSecond 5' },
  { budget: { surface: 'chat', bytesPerSecond: 0 }, seen: undefined },
  { budget: { unchangedShare: 0.5 }, seen: 'unchangedShare 0.6' },
])('five tab packets in a second, against $budget', async ({ budget, seen }) => {
  const run = onPuppets(async ({ join, puppet }) => {
    const [bob] = await join('Bob')
    await puppet().sync()
    const watch = expect(bob).toStayWithinBudget(budget, { for: '1s' })
    puppet().list('Alice')
    for (let count = 0; count < 4; count++) puppet().rename('Alice', 'Shadow')
    await watch
  })
  await (seen ? check(run).rejects.toThrow(`Bob saw:  ${seen}`) : check(run).resolves.toBeUndefined())
})

test('problems that do not kick can be asserted on', async () => {
  await onPuppets(async ({ join, puppet }) => {
    const [bob] = await join('Bob')
    await expect(bob).neverToHaveProblems({ for: 0 })
    puppet().team('red', [])
    puppet().team('red', [])
    await expect(bob).toHaveProblem('team-duplicate')
    await check(expect(bob).neverToHaveProblems()).rejects.toThrow('team-duplicate (error)')
  })
})

let server
beforeAll(async () => (server = await startPracticeServer({ gameVersion: '1.12.2' })))
afterAll(() => server.close())

test("Vitest's own expect gains the matchers, for bots from connect", async () => {
  await import('../../src/scenario/vitest.js')
  const bob = await connect({ server: server.address, name: 'Bob' })

  await check(bob.tab).toShow('Bob')
  await check(bob.tab).not.toShow('Alice')
  await check(check(bob.tab).toShow('Alice', now)).rejects.toThrow('Bob saw:')
})

test.fails('in a plain test, an assertion that is not awaited fails the test', async () => {
  const eve = await connect({ server: server.address, name: 'Eve' })
  void expect(eve.tab).toShow('Eve')
})
