import { expect, test } from 'vitest'
import { loadDialects } from '../../src/events/dialects/load.js'
import { GroupKnowledge } from '../../src/nick/group-knowledge.js'
import { Observer } from '../../src/observe/observer.js'
import { mergedTrace } from '../captures/play.js'

/** Plays a folder to a group of observers, and gives Bob's nick events and each new answer of his about one player. */
function bobIn(folder, dialects, player = 'Alice') {
  const options = { knowledge: new GroupKnowledge(), dialects: loadDialects(dialects) }
  const observers = new Map()
  const events = []
  const answers = []
  for (const { name, entry } of mergedTrace(folder)) {
    if (entry.kind === 'open') observers.set(name, new Observer(options))
    if (entry.kind === 'open' && name === 'Bob')
      observers.get(name).events.tap('nick.*', ({ type, nick }) => events.push(`${type} ${nick}`))
    observers.get(name).feed(entry)
    const answer = observers.get('Bob')?.nicks.getDisplayName(player).value ?? '?'
    if (answers.at(-1) !== answer) answers.push(answer)
  }
  return { events, answers: answers.join(' ') }
}

test.each([
  {
    folder: 'essentialsx/nick',
    events: ['nick.apply Shadow', 'nick.apply Ghost', 'nick.remove Ghost'],
    answers: '? Shadow ? Ghost ? Alice',
  },
  {
    folder: 'essentialsx/vetoed',
    events: ['nick.apply Shadow', 'nick.remove Shadow'],
    answers: '? Shadow ? Shadow ? Shadow ? Alice',
  },
  { folder: 'essentialsx/afk', events: ['nick.apply Shadow'], answers: '? Shadow' },
])('on the real EssentialsX, Bob follows Alice through $folder', ({ folder, ...expected }) => {
  expect(bobIn(folder, ['essentialsx'])).toEqual(expected)
})

test('another nickname prefix is no part of the nick', () => {
  expect(bobIn('essentialsx/prefix-plus', ['essentialsx']).answers).toMatch(
    /^\? Shadow( \? Shadow)* \? Alice$/,
  )
})

test("Velocitab's late list names hold no new nick", () => {
  expect(bobIn('proxies/velocitab-26.1', []).events).toEqual(['nick.apply Shadow', 'nick.remove Shadow'])
})

test("Carbon's nick is seen with no dialect, since the bots know who spoke", () => {
  expect(bobIn('proxies/carbon-nick', [], 'Cat431')).toEqual({
    events: ['nick.apply Shadow'],
    answers: '? Cat431 ? Shadow ?',
  })
})
