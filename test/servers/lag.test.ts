// Every shipped scenario and the audit, on the honest practice server and on each fault, with and without lag.
// LAG_VERDICTS sets how many pairs of runs are compared, and LAG_SEED which ones and their lag.
import { globSync } from 'tinyglobby'
import { expect, test, vi } from 'vitest'
import * as onlooker from '../../src/index.js'
import { liveBackend } from '../../src/link/backend.js'
import { faultNames } from '../../src/practice/faults.js'
import { tell } from '../../src/practice/player.js'
import { startPracticeServer } from '../../src/practice/server.js'
import { play } from '../../src/scenario/play.js'
import { text } from '../../src/text/index.js'
import { laggingLink, seeded } from './lagging-link.js'

const { declared, worlds } = vi.hoisted(() => ({ declared: [], worlds: [] }))

vi.mock('../../src/scenario/scenario.js', () => ({
  scenario: (name, ...rest) => declared.push({ name, body: rest.pop(), options: rest[0] ?? {} }),
}))
vi.mock('../../src/scenario/open-environment.js', () => ({
  openEnvironment: ({ plan }) => ({ backend: liveBackend, address: plan.address, isPractice: true }),
}))
vi.mock('../../src/practice/door.js', async (original) => {
  const { doorTo } = await original()
  return { doorTo: (world, version) => (worlds.push(world), doorTo(world, version)) }
})

const count = Number(process.env.LAG_VERDICTS ?? 24)
const seed = Number(process.env.LAG_SEED ?? 1)
const together = 24
const gameVersion = '1.21.11'

const servers = [
  { dialects: ['nicked', 'essentialsx'] },
  { dialects: ['nicked', 'bookshelf'], style: 'leak-free' },
  { dialects: ['essentialsx'], changePlayerList: false },
  ...faultNames.map((fault) => ({ dialects: ['nicked', 'essentialsx'], faults: [fault] })),
]

/** Runs a check on a new practice server. With a seed, the link lags and the server chatters. */
async function on(practice, lagSeed, check) {
  const starting = startPracticeServer(practice)
  const world = worlds.pop()
  const server = await starting
  const link = lagSeed === undefined ? server : await laggingLink(server.address, { seed: lagSeed })
  let tips = 0
  const chat = () => world.players.forEach((player) => tell(player, text(`Tip ${tips++}: vote daily`)))
  const chatter = lagSeed === undefined ? undefined : setInterval(chat, 700)
  try {
    return await check(link.address)
  } finally {
    clearInterval(chatter)
    await Promise.all([link.close(), server.close()])
  }
}

function scenarioCheck({ name, options, body }, { dialects, ...practice }) {
  const settings = { folder: '.', gameVersions: [gameVersion], dialects, timeouts: { scenario: '5m' } }
  const context = {
    signal: new AbortController().signal,
    task: { meta: {} },
    skip() {
      throw Object.assign(new Error('skipped'), { code: 'VITEST_PENDING' })
    },
  }
  const check = (address) =>
    play({ name, options, body, plan: { overrides: {}, address }, settings, context }).then(
      () => ({ verdict: 'passed' }),
      (error) => ({ verdict: error.code === 'VITEST_PENDING' ? 'skipped' : 'failed', why: error.message }),
    )
  return { name, practice: { ...practice, ...options.practice, dialects }, check }
}

function auditCheck(vanish, { dialects, ...practice }) {
  const check = async (server) => {
    const options = { server, gameVersion, vanish, strict: true, dialect: dialects }
    const report = await onlooker
      .audit(options)
      .catch((error) => ({ passed: false, leaks: [], failure: error.message }))
    const surfaces = [...new Set(report.leaks.map(({ surface }) => surface))].sort()
    return {
      verdict: [report.passed ? 'passed' : 'failed', ...surfaces].join(' '),
      why: JSON.stringify(report),
    }
  }
  return { name: vanish ? 'audit --vanish' : 'audit', practice: { ...practice, dialects }, check }
}

test(`lag and chatter change none of ${count} verdicts, with the seed ${seed}`, { timeout: 0 }, async () => {
  for (const file of globSync('scenarios/**/*.scenario.ts', { absolute: true }).sort()) await import(file)
  const random = seeded(seed)
  const only = new RegExp(process.env.LAG_ONLY ?? '')
  const cases = servers
    .flatMap((server) => [
      ...declared.map((scenario) => scenarioCheck(scenario, server)),
      ...[false, true].map((vanish) => auditCheck(vanish, server)),
    ])
    .map((found) => ({
      ...found,
      name: `${found.name} on ${JSON.stringify(found.practice)}`,
      lagSeed: Math.floor(random() * 2 ** 31),
    }))
    .filter(({ name }) => only.test(name))
    .sort((a, b) => a.lagSeed - b.lagSeed)
    .slice(0, count)
  const tally = { passed: 0, failed: 0, skipped: 0 }
  const differences = []

  const work = async () => {
    for (let next; (next = cases.shift());) {
      const plain = await on(next.practice, undefined, next.check)
      const lagged = await on(next.practice, next.lagSeed, next.check)
      tally[plain.verdict.split(' ')[0]]++
      if (plain.verdict !== lagged.verdict) differences.push({ name: next.name, plain, lagged })
    }
  }
  await Promise.all(Array.from({ length: together }, work))

  console.log(`Without lag: ${JSON.stringify(tally)}. With lag, ${differences.length} differ.`)
  expect(differences).toEqual([])
  expect(tally.passed + tally.failed).toBeGreaterThan(0)
})
