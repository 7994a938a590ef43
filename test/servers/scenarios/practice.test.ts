import { expect, onTestFinished, test } from 'vitest'
import { startPracticeServer } from '../../../src/practice/server.js'
import { shipped } from '../../scenarios/shipped.js'
import { runAndReplay } from './replayed.js'

const versions = ['1.8.8', '1.12.2', '1.20.1', '1.21.4', '1.21.11', '26.1', '26.2']

test.each(versions)('on %s the shipped scenarios pass, and replay to the same events', async (version) => {
  const live = await runAndReplay(
    shipped(),
    ['scenarios', '--dialect', 'nicked,bookshelf'],
    ['--game-version', version],
  )

  expect(live.failures).toEqual([])
  expect(live.skipped).toEqual(['a nick is picked from a book', 'a nick is picked from a chest menu'])
})

test('in the EssentialsX dialect they pass too, and replay to the same events', async () => {
  const live = await runAndReplay(shipped(), [
    'scenarios/acceptance',
    'scenarios/moderation',
    '--dialect',
    'essentialsx',
  ])

  expect(live.failures).toEqual([])
  expect(live.passed).toHaveLength(16)
})

test.each([
  { options: { style: 'leak-free' }, dialect: 'nicked', passes: 21 },
  { options: { style: 'essentialsx', changePlayerList: false }, dialect: 'essentialsx', passes: 10 },
] as const)(
  'the acceptance suite passes on one shared server that keeps nicks: $options',
  async ({ options, dialect, passes }) => {
    const server = await startPracticeServer(options)
    onTestFinished(() => server.close())

    const { failures, passed } = await shipped().run([
      'scenarios/acceptance',
      '--dialect',
      dialect,
      '--server',
      server.address,
    ])

    expect(failures).toEqual([])
    expect(passed).toHaveLength(passes)
  },
)
