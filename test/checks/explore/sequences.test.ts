import { expect, test } from 'vitest'
import { Cause, Explained } from '../../../src/checks/explore/causes.js'
import { Planner, playable } from '../../../src/checks/explore/moves.js'
import { planFrom } from '../../../src/checks/explore/options.js'
import { shrink } from '../../../src/checks/explore/shrink.js'

const movesOf = (kinds: string) => kinds.split(' ').map((kind) => ({ kind, player: 0 }) as never)
const kindsOf = (moves) => moves.map(({ kind }) => kind).join(' ')
const sequences = (seed: number, count: number) => {
  const planner = new Planner(planFrom({ seed, vanish: true, also: ['/kill'] }))
  return Array.from({ length: count }, () => planner.next())
}
const breach = (rule: string, ...aspects: string[]) =>
  ({ rule, player: 0, faults: aspects.map((aspect) => ({ aspect })) }) as never

test('one seed gives one sequence, and every move in it can be played', () => {
  expect(sequences(7, 20)).toEqual(sequences(7, 20))
  expect(sequences(7, 20)).not.toEqual(sequences(8, 20))
  for (const moves of sequences(7, 20)) expect(playable(moves)).toEqual(moves)
})

test.each([1, 2, 3, 4, 5])(
  'seed %i soon tries a nick while vanished, and a quit after a second nick',
  (seed) => {
    const changes = sequences(seed, 15).map((moves) =>
      kindsOf(moves.filter(({ kind, player }) => player === 0 && /nick|vanish|quit/.test(kind))),
    )

    expect(changes.some((kinds) => /^(\w*nick )*vanish nick/.test(kinds))).toBe(true)
    expect(changes.some((kinds) => /\bnick (\w+ )*nick quit/.test(kinds))).toBe(true)
  },
)

test('shrinks to the moves that the fault needs', async () => {
  const attempt = async (moves) => (/\bnick.* nick.* quit$/.test(kindsOf(moves)) ? { moves } : undefined)
  const moves = movesOf('join vanish look nick look quit join chat vanish nick look whisper quit')

  expect(kindsOf((await shrink({ moves }, attempt, () => false)).moves)).toBe('join nick nick quit')
  expect((await shrink({ moves }, attempt, () => true)).moves).toBe(moves)
})

test.each([
  ['join nick chat vanish unnick vanish', breach('undo', 'tab'), []],
  ['join nick unnick', breach('undo', 'tab', 'skin'), ['skin']],
  ['join vanish vanish', breach('undo', 'tab'), ['tab']],
  ['join nick unnick quit', breach('gone', 'tab'), ['tab']],
])('after %s, a known fault leaves the right news', (kinds, found, aspects) => {
  const explained = new Explained([new Cause(movesOf('join nick unnick'), breach('undo', 'tab'))])

  const news = explained.news([found], movesOf(kinds))

  expect(news.flatMap(({ faults }) => faults.map(({ aspect }) => aspect))).toEqual(aspects)
})

test('the leaks of a plain nick hide no other fault in the same place', () => {
  const explained = new Explained([new Cause(movesOf('join nick'), breach('hidden', 'tab'), true)])

  const news = explained.news([breach('hidden', 'tab'), breach('undo', 'tab')], movesOf('join nick unnick'))

  expect(news.map(({ rule }) => rule)).toEqual(['undo'])
})

test.each([
  [{ seed: NaN }, '--seed'],
  [{ command: '/disguise' }, 'needs {nick}'],
  [{ nick: ['Shadow', 'alice'] }, 'different names'],
  [{ accept: ['hiden'] }, 'hidden'],
  [{ accept: ['undo:skn'] }, 'skin'],
  [{ for: 'soon' }, '--for'],
])('refuses %j', (options, message) => {
  expect(() => planFrom(options)).toThrow(message)
})
