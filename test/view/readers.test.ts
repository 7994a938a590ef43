import { expect, test } from 'vitest'
import { text } from '../../src/text/component.js'
import {
  advanceView,
  applyMove,
  applyUpdate,
  carrierIdOf,
  chatOf,
  emptyView,
  inventoryOf,
  nametagOf,
  nametagsOf,
  nextExpiry,
  problemsOf,
  snapshotOf,
  tabOf,
  tabRowOf,
  titlesOf,
} from '../../src/view/index.js'
import { applyAll, joined, play } from './play.js'
import {
  actionBar,
  add,
  at,
  bossBar,
  change,
  chatFrom,
  data,
  item,
  leave,
  login,
  margins,
  move,
  named,
  objective,
  openMenu,
  remove,
  respawn,
  ride,
  say,
  score,
  setSlot,
  shownIn,
  spawnPlayer,
  team,
  title,
  updateBossBar,
  updateTeam,
  uuidOf,
} from './updates.js'

const busy = () =>
  applyAll(joined('1.21.11'), [
    add('Ann'),
    add('Cy'),
    spawnPlayer(2, 'Ann'),
    spawnPlayer(3, 'Cy'),
    team('t', ['Ann']),
    shownIn(1, 'o'),
    score('o', 'a', 1),
    bossBar('b', 'Boss'),
    say('hi'),
    openMenu(1, 'Menu'),
  ])

test.each([
  { update: change('Ann', { ping: 9 }), changed: ['tab'] },
  { update: margins('h', 'f'), changed: ['tab'] },
  { update: updateTeam('t', { prefix: '*' }), changed: ['tab', 'nametags'] },
  { update: team('unused'), changed: [] },
  { update: move(2, at(4)), changed: [] },
  { update: data(2, { sneaking: true }), changed: ['nametags'] },
  { update: score('o', 'a', 2), changed: ['sidebar'] },
  { update: score('o', '#hidden', 2), changed: [] },
  { update: updateBossBar('b', { progress: 0 }), changed: ['bossBars'] },
  { update: say('hi'), changed: ['chat'] },
  { update: setSlot(1, 0, item('stone')), changed: ['menu'] },
])('$update.kind makes new objects of only $changed', ({ update, changed }) => {
  const view = busy()
  const before = snapshotOf(view, 0)

  const after = snapshotOf(applyUpdate(view, update, 0), 0)

  expect(Object.keys(after).filter((surface) => after[surface] !== before[surface])).toEqual(changed)
})

test("a change to one player leaves the other's row and tag the same objects", () => {
  const view = busy()
  const [row, tag] = [tabOf(view).rows[0], nametagsOf(view)[1]]

  const next = applyAll(view, [updateTeam('t', { prefix: '*' }), move(3, at(5))])

  expect(row.profileName).toBe('Cy')
  expect(tabOf(next).rows[0]).toBe(row)
  expect(tabRowOf(next, uuidOf('Cy'))).toBe(tabRowOf(view, uuidOf('Cy')))
  expect(tabRowOf(next, uuidOf('Cy'))).toEqual(row)
  expect(nametagOf(next, 3)).toBe(tag)
})

test('one row or tag is null when it is not drawn', () => {
  const view = applyAll(busy(), [
    change('Ann', { listed: false }),
    remove('Cy'),
    named(4, 'armor_stand', 'Title'),
    ride(2, 4),
  ])

  expect([
    tabRowOf(view, uuidOf('Ann')),
    tabRowOf(view, uuidOf('Cy')),
    nametagOf(view, 4),
    nametagOf(view, 9),
  ]).toEqual([null, null, null, null])
  expect([carrierIdOf(view, 4), carrierIdOf(view, 2)]).toEqual([2, 2])
})

test('distance hides nothing until the viewer has a position', () => {
  const limbo = applyAll(emptyView({ viewer: 'Bob', gameVersion: '1.21.11' }), [
    login(),
    add('Ann'),
    spawnPlayer(2, 'Ann', at(500)),
  ])

  expect(nametagsOf(limbo)).toHaveLength(1)
  expect(nametagsOf(applyMove(limbo, at(0)))).toHaveLength(0)
})

test("the bot's own move does not stand in for the position after a respawn", () => {
  const fallen = applyMove(applyUpdate(joined('1.12.2'), respawn('nether'), 0), at(0, -1))

  expect(problemsOf(advanceView(fallen, 9000))).toMatchObject([{ rule: 'respawn-stuck-loading', at: 2000 }])
})

test("a menu's lower slots are the inventory", () => {
  const view = applyAll(busy(), [
    setSlot(1, 9, item('stone')),
    setSlot(1, 44, item('dirt')),
    setSlot(1, 45, item('none')),
  ])

  expect(inventoryOf(view).map(({ slot, id }) => [slot, id])).toEqual([
    [9, 'stone'],
    [44, 'dirt'],
  ])
})

test('nextExpiry names each moment when the view changes by itself', () => {
  const start = applyAll(joined('1.21.11'), [add('Ann'), title('t'), actionBar('a'), respawn()])
  const view = applyAll(
    start,
    [chatFrom('Ann', 'hi', { signature: 's' }), { kind: 'chat-delete', signature: 's' }],
    500,
  )

  expect([500, 2000, 3000, 3500, 5000].map((now) => nextExpiry(view, now))).toEqual([
    2000,
    3000,
    3500,
    5000,
    null,
  ])
  expect(advanceView(view, 1999)).toBe(view)
})

test('happenings have rising ids and their time, also when one repeats', () => {
  const first = applyAll(joined('1.21.11'), [say('hi'), title('t')], 10)
  const view = applyAll(first, [say('hi'), title('t')], 20)

  expect([...chatOf(view), titlesOf(view, 20).title].map(({ id, at }) => [id, at])).toEqual([
    [1, 10],
    [3, 20],
    [4, 20],
  ])
})

test('a chat line keeps its parts', () => {
  const view = applyAll(busy(), [chatFrom('Ann', 'hi', { senderName: text('Shadow') })])

  expect(chatOf(view).at(-1)).toMatchObject({
    kind: 'player',
    senderUuid: 'uuid-Ann',
    chatType: 'chat',
    sender: { plain: 'Shadow' },
    content: { plain: 'hi' },
    text: { plain: '<Shadow> hi' },
  })
})

test('a repeated problem is counted, and a flood of warnings does not push out a disconnect', () => {
  const flood = Array.from({ length: 150 }, (_, index) => updateTeam(`gone${index}`))

  const noted = problemsOf(
    applyAll(joined('1.21.11'), [objective('o'), objective('o'), objective('o'), flood]),
  )

  expect(noted).toHaveLength(100)
  expect(noted[0]).toMatchObject({ rule: 'objective-duplicate', effect: 'disconnect', id: 2, count: 2 })
  expect(noted[1].message).toContain('"gone51"')
})

test.each([
  {
    steps: [team('red', ['Ann']), team('blue', ['Ann']), leave('red', 'Ann')],
    starts: '"Ann" was removed from the team "red", but is on the team "blue". Joining',
  },
  {
    steps: [updateTeam('\u001b[2J\u202e')],
    starts: 'The server tried to update the team "\\u001b[2J\\u202e", which',
  },
  {
    steps: [updateTeam('x'.repeat(30_000))],
    starts: `The server tried to update the team "${'x'.repeat(60)}…", which`,
  },
])('a problem names its subject, safely: $starts', ({ steps, starts }) => {
  expect(play(steps, '1.21.11').problems[0].message.slice(0, starts.length)).toBe(starts)
})
