import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import {
  audit,
  connect,
  defineProbe,
  expect as expectOf,
  replay,
  startPracticeServer,
} from '../../src/index.js'
import { unpaced } from '../checks/audit/unpaced.js'
import { played } from '../scenario/puppet.js'
import { scratchFolder } from '../scratch-folder.js'

const base = { config: unpaced, gameVersion: '1.21.11', settle: '300ms' }
const tempFile = (context?) => join(scratchFolder(context), 'a.onlooker')
const kindsOf = (leaks) => [...new Set(leaks.map(({ surface, visible }) => `${surface} ${visible}`))].sort()

async function onPractice(practice, run) {
  const server = await startPracticeServer({ style: 'leak-free', ...practice })
  return run(server.address).finally(() => server.close())
}

/** The names that Bob finds in the tab list when he and Alice join again. */
async function listedAfterwards(server) {
  const join = (name) => connect({ server, name, gameVersion: '1.21.11', chatPacing: false, login: false })
  const bob = await join('Bob')
  const alice = await join('Alice')
  await bob.settle({ quiet: 300 })
  const text = bob.tab.lines().join(' ')
  await Promise.all([alice.quit(), bob.quit()])
  return ['Alice', 'Shadow'].filter((name) => text.includes(name))
}

defineProbe('wave', {
  for: 'vanish',
  async run({ viewer, ask, note }) {
    note(`list: ${(await ask(viewer, '/list')).length}`)
    return true
  },
})

describe.concurrent('the audit', () => {
  test.each([{ vanish: false }, { vanish: true }])('undoes its disguise (vanish: $vanish)', ({ vanish }) =>
    onPractice({}, async (server) => {
      const report = await audit({ ...base, server, vanish })

      expect(report).toMatchObject({ passed: true, leaks: [], problems: [] })
      expect(report.notes.includes('list: 1')).toBe(vanish)
      expect(await listedAfterwards(server)).toEqual(['Alice'])
    }),
  )

  test.each([{ vanish: false }, { vanish: true }])(
    'undoes it when it is stopped (vanish: $vanish)',
    ({ vanish }) =>
      onPractice({}, async (server) => {
        const stopping = new AbortController()
        const listeners = {
          'player.join': ({ name }) => name === 'Latecomer' && stopping.abort(new Error('stop')),
        }
        const carol = await connect({
          server,
          name: 'Carol',
          gameVersion: '1.21.11',
          login: false,
          listeners,
        })

        await expect(audit({ ...base, server, vanish, signal: stopping.signal })).rejects.toThrow('stop')

        await carol.quit()
        expect(await listedAfterwards(server)).toEqual(['Alice'])
      }),
  )

  test('notes a nick that ends at a quit, and so does not fail its recording', async (context) => {
    const record = tempFile(context)
    const report = await audit({ ...base, style: 'leak-free', fault: ['lost-nick'], record })

    expect(report.passed).toBe(true)
    expect(report.notes).toContainEqual(expect.stringContaining('ends at a quit'))
    expect((await replay(record, { leaks: true })).leaks).toEqual([])
  })

  test('fails when a step of the user could not run', async () => {
    const { passed, probes } = await audit({ ...base, style: 'leak-free', asViewer: ['/nosuch {nick}'] })

    expect(passed).toBe(false)
    expect(probes.filter(({ required }) => required)).toMatchObject([{ name: 'Bob: /nosuch {nick}' }])
  })

  test('fails on a packet that would kick the viewer', async () => {
    const { passed, problems } = await audit({ ...base, style: 'leak-free', fault: ['kicking-packet'] })

    expect(passed).toBe(false)
    expect(problems).toContainEqual(expect.objectContaining({ viewer: 'Bob', effect: 'disconnect' }))
  })
})

test.each([
  { faults: [], kinds: [] },
  {
    faults: ['header', 'title', 'hover', 'skin', 'team'],
    kinds: ['header true', 'hover true', 'skin true', 'team false', 'title true'],
  },
])(
  'neverToLeak, the audit and replay agree on $faults',
  async ({ faults, kinds }) => {
    const record = tempFile()
    let asserted: string[] | undefined
    defineProbe('assert', {
      for: 'nick',
      async run({ player, viewer }) {
        const failure = await expectOf(viewer)
          .neverToLeak(player, { strict: true, for: 100 })
          .then(() => '', String)
        const lines = [...failure.matchAll(/^(?:Bob saw:)? +(\w+)( \(hidden\))?: /gm)]
        asserted = [...new Set(lines.map(([, surface, hidden]) => `${surface} ${!hidden}`))].sort()
        return true
      },
    })

    const report = await audit({ ...base, style: 'leak-free', fault: faults, record })
    const replayed = await replay(record, { leaks: true })

    expect([asserted, kindsOf(report.leaks), kindsOf(replayed.leaks)]).toEqual([kinds, kinds, kinds])
  },
  60_000,
)

test.each([
  { since: undefined, seen: 'Alice whispers' },
  { since: 'action', seen: undefined },
])('neverToLeak looks back past later actions to the nick (since: $since)', async ({ since, seen }) => {
  const run = played(
    async ({ join }) => {
      const [alice, bob] = await join('Alice', 'Bob')
      await alice.nick('Shadow')
      await alice.send('/msg Bob psst')
      await expectOf(bob.chat).toShow('psst')
      await alice.send('bye')
      await expectOf(bob).neverToLeak(alice, { since, for: 100 })
    },
    { options: { practice: { style: 'leak-free', faults: ['chat'] } } },
  )
  await (seen ? expect(run).rejects.toThrow(seen) : expect(run).resolves.toBeUndefined())
})
