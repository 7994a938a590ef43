import { describe, expect, test } from 'vitest'
import { expect as expectOf, audit as runAudit, startPracticeServer } from '../../src/index.js'
import { unpaced as config } from '../checks/audit/unpaced.js'
import { played } from '../scenario/puppet.js'
import { startMinestom } from './minestom/start.js'

async function audit({ server, practice, dialects, gameVersions }, flags = {}) {
  const own = server ? undefined : await startPracticeServer({ ...practice, dialects })
  const options = { server: server ?? own.address, dialect: dialects, gameVersion: gameVersions?.[0] }
  const { leaks, failure, probes } = await runAudit({
    ...options,
    config,
    settle: '400ms',
    ...flags,
  }).finally(() => own?.close())
  const surfaces = [
    ...new Set(leaks.map(({ surface, visible }) => (visible ? surface : `${surface} (hidden)`))),
  ]
  // Not every server has the commands that are named after one.
  const skipped = probes.filter(
    ({ name, skipped, required }) => required ?? (skipped && !name.startsWith('/')),
  )
  return { surfaces, failure, skipped: skipped.map(({ name }) => name) }
}

const found = (...surfaces) => ({ surfaces, failure: undefined, skipped: [] })
const visible = [
  'tab',
  'nametag',
  'sidebar',
  'header',
  'bossbar',
  'title',
  'actionbar',
  'chat',
  'hover',
  'click',
  'insertion',
  'suggestion',
  'skin',
  'status',
]
const hidden = ['team', 'score', 'uuid']
const planted = [
  ...visible.map((fault) => [fault, fault]),
  ...hidden.map((fault) => [fault, `${fault} (hidden)`]),
]
const serverBuilt = ['chat', 'hover', 'click', 'insertion', 'suggestion']

describe.concurrent('on the practice server', () => {
  test.each(['1.8.8', '1.12.2', '1.20.1', '1.21.11', '26.1'])(
    'leak-free mode has no leak on %s',
    async (version) => {
      expect(
        await audit(
          { practice: { style: 'leak-free' }, gameVersions: [version] },
          { also: ['/kill', '/advancement'] },
        ),
      ).toEqual(found())
    },
  )

  test.each([...planted, ['profile', 'profile'], ['whisper-reply', 'chat']])(
    'the fault %s is found, and nothing else',
    async (fault, surface) => {
      expect(await audit({ practice: { faults: [fault] } })).toEqual(found(surface))
    },
  )

  test.each([
    { nick: 'Shadow', more: [] },
    { nick: 'NoSkinShadow', more: ['skin'] },
  ])("Nicked's style has its known leaks, as $nick", async ({ nick, more }) => {
    expect(await audit({ dialects: ['nicked'] }, { nick })).toEqual(
      found(...serverBuilt, ...more, 'status', 'team (hidden)', 'score (hidden)', 'uuid (hidden)'),
    )
  })

  test.each([[['essentialsx']], [undefined]])(
    'a nick that shows in chat alone leaves the real name everywhere (dialects: %j)',
    async (dialects) => {
      const { surfaces, failure } = await audit({
        practice: { style: 'essentialsx', changePlayerList: false },
        dialects,
      })

      expect({ failure, first: surfaces.slice(0, 2) }).toEqual({
        failure: undefined,
        first: ['tab', 'nametag'],
      })
    },
  )

  test('a stale nametag is a leak', async () => {
    expect((await audit({ practice: { faults: ['stale-nametag'] } })).surfaces).toContain('nametag')
  })

  test('a false success reply is no nick', async () => {
    expect((await audit({ practice: { faults: ['false-success'] } })).failure).toContain(
      'Bob still sees Alice as "Alice"',
    )
  })

  test.each([
    [[], []],
    [['vanish-entry'], ['tab']],
    [['vanish-entity'], ['entity']],
    [['vanish-waypoint'], ['waypoint']],
    [['vanish-suggestion'], ['suggestion']],
    [['vanish-count'], ['count']],
  ])('a vanish with %j leaves %j', async (faults, surfaces) => {
    expect(await audit({ practice: { style: 'leak-free', faults } }, { vanish: true })).toEqual(
      found(...surfaces),
    )
  })

  test('a command that does not vanish fails the audit', async () => {
    expect((await audit({}, { vanish: true, command: '/list' })).failure).toContain('Bob still sees Alice')
  })
})

async function onMinestom(faults, run) {
  const server = await startMinestom({
    features: ['NickPlugin'],
    properties: { 'nick.faults': faults.join(',') },
  })
  try {
    return await run({ server: server.address, dialects: ['nicked'], gameVersions: ['1.21.11'] })
  } finally {
    await server.close()
  }
}

describe('on Minestom', () => {
  test.each([
    [[]],
    [['hover']],
    [['nametag', 'status', 'score']],
    [['tab', 'click', 'skin', 'team']],
    [['sidebar', 'header', 'bossbar', 'title', 'actionbar', 'chat', 'insertion', 'suggestion', 'uuid']],
  ])('the planted leaks %j are found, and nothing else', async (faults) => {
    const expected = planted.filter(([fault]) => faults.includes(fault)).map(([, surface]) => surface)

    expect(await onMinestom(faults, audit)).toEqual(found(...expected))
  })

  test.each([
    { faults: [], command: '/nickmenu', seen: undefined },
    { faults: ['menu'], command: '/nickmenu', seen: /saw: +menu: slot/ },
    { faults: ['head'], command: '/nickmenu', seen: /\(hidden\): (the skin of )?the head in slot/ },
    { faults: ['book'], command: '/nickbook', seen: /saw: +book: the page/ },
  ])('the leak search reads $command with $faults', async ({ faults, command, seen }) => {
    const body = async ({ join }) => {
      const [alice, bob] = await join('Alice', 'Bob')
      await alice.nick('Mystery')
      await bob.send(command)
      await expectOf(command === '/nickmenu' ? bob.menu : bob.book).toShow('Shadow')
      await expectOf(bob).neverToLeak(alice, { strict: true, for: 200 })
    }
    const run = onMinestom(faults, (settings) => played(body, { settings }))

    await (seen ? expect(run).rejects.toThrow(seen) : expect(run).resolves.toBeUndefined())
  })
})
