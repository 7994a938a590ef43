import { expect, onTestFinished, test } from 'vitest'
import { connect } from '../../../src/bot/connect.js'
import { type PracticeOptions, startPracticeServer } from '../../../src/practice/server.js'
import { chatOf, eventually } from '../../practice/stage.js'
import { shipped } from '../../scenarios/shipped.js'
import { runAndReplay } from './replayed.js'

/** As the real plugin is by default. */
const essentials = { style: 'essentialsx', changePlayerList: false, unmuteCommand: false } as const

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
  const live = await runAndReplay(
    shipped({ 'onlooker.config.yaml': JSON.stringify({ practice: essentials }) }),
    ['scenarios', '--dialect', 'essentialsx'],
  )

  expect(live.failures).toEqual([])
  expect(live.passed).toHaveLength(28)
})

async function shared(options: PracticeOptions, config: object) {
  const server = await startPracticeServer(options)
  onTestFinished(() => server.close())
  const settings = { server: server.address, chatPacing: false, ...config }
  return { ...shipped({ 'onlooker.config.yaml': JSON.stringify(settings) }), server: server.address }
}

test.each([
  { options: { style: 'leak-free' }, dialect: 'nicked', passes: 24 },
  { options: essentials, dialect: 'essentialsx', passes: 13 },
] as const)(
  'the acceptance suite passes on one shared server that keeps nicks: $options',
  async ({ options, dialect, passes }) => {
    const { run } = await shared(options, { dialects: [dialect] })

    const { failures, passed } = await run(['scenarios/acceptance'])

    expect(failures).toEqual([])
    expect(passed).toHaveLength(passes)
  },
)

test('a scenario that fails leaves no nick behind, and replays alike', async () => {
  const files = await shared(
    { ...essentials, faults: ['false-renick'] },
    { dialects: ['essentialsx'], timeouts: { expect: '2s' } },
  )

  const live = await runAndReplay(files, ['scenarios/basics/nick', '-t', 'a second nick'])

  expect(live.failures).toHaveLength(1)
  const alice = await connect({ server: files.server, name: 'Alice' })
  onTestFinished(() => alice.quit())
  await alice.send('hi')
  await eventually(() => expect(chatOf(alice)).toEqual(['<Alice> hi']))
})

test('a missing permission stops a scenario with the whole list', async () => {
  const { run } = await shared({ ...essentials, ranks: { Bob: 'guest' } }, { dialects: ['essentialsx'] })

  const { failures } = await run(['scenarios/acceptance/commands', '-t', 'realname finds'])

  expect(failures.map(({ message }) => message)).toEqual([
    expect.stringMatching(
      /Bob may not use realName.*You do not have access[^]*essentials\.nick, \.nick\.others/,
    ),
  ])
})

test.each([
  { nicks: {}, skips: 2, fails: 0 },
  { nicks: { persists: true, staffSeeThrough: true }, skips: 0, fails: 2 },
])(
  'a plugin with no bypass that forgets nicks fails only if it promises more: $nicks',
  async ({ nicks, skips, fails }) => {
    const { run } = await shared(
      { style: 'nicked' },
      { dialects: [{ name: 'nicked', nicks }], timeouts: { expect: '2s' } },
    )

    const { failures, skipped } = await run(
      ['persistence', 'looks', 'tags'].map((file) => `scenarios/acceptance/${file}`),
    )

    expect([skipped.length, failures.length]).toEqual([skips, fails])
  },
)
