// Whether Onlooker stays fast in a full lobby. The server is the practice server with a crowd of strangers.
import { execFile } from 'node:child_process'
import { startLobby, tabFiles, withFiles } from '../lobby/start.js'
import { median } from '../meters.js'
import { alternate, multipleRow, round, seconds } from '../rows.js'
import { pathOf, trial } from '../runner.js'

const microseconds = (count) => `${round(count)} µs`
const meanOf = (costs) => Object.values(costs).reduce((sum, cost, _, { length }) => sum + cost / length, 0)

/** The mean over the kinds of update counts. The kind with the highest ratio is named beside it. */
function costRow(measure, ours, theirs, atMost) {
  const row = multipleRow(measure, meanOf(ours), meanOf(theirs), microseconds, { atMost })
  const [[kind, times]] = Object.keys(ours)
    .map((one) => [one, ours[one] / theirs[one]])
    .sort((a, b) => b[1] - a[1])
  return { ...row, result: `${row.result} (${kind} ${round(times)}×)` }
}

/** BENCH_WATCHERS is a regex that picks some of the watchers, for tuning. */
export async function watching({ quick }) {
  const options = { sizes: [200, 2000], packets: quick ? 500 : 2000, only: process.env.BENCH_WATCHERS }
  const figures = await trial('watching', 'onlooker', '', options)
  const stretches = figures.unwatched
  const unwatched = Object.fromEntries(
    Object.keys(stretches[0]).map((kind) => [kind, median(stretches.map((costs) => costs[kind]))]),
  )
  return Object.entries(figures.watched).flatMap(([name, watched]) => [
    costRow(`An update among 2,000 with ${name}, beside 200`, watched[1], watched[0], 2),
    costRow(`The same, beside nothing watching`, watched[1], unwatched, 3),
  ])
}

/** Times a command against a new lobby, and requires its exit code and some words of its output. */
async function timed(lobbyOptions, cwd, argsFor, { code = 0, says = '' } = {}) {
  const lobby = await startLobby(lobbyOptions)
  const args = [...argsFor(lobby.address), '--game-version', '1.21.11']
  process.stderr.write(`  ${args[0]} on ${JSON.stringify(lobbyOptions)}\n`)
  const start = performance.now()
  const { error, output } = await new Promise((resolve) => {
    const options = { cwd, maxBuffer: 2 ** 28, timeout: 5 * 60_000 }
    execFile(process.execPath, [pathOf('../dist/cli/main.js'), ...args], options, (error, stdout, stderr) =>
      resolve({ error, output: stdout + stderr }),
    )
  })
  const ms = performance.now() - start
  lobby.close()
  if ((error ? error.code : 0) !== code || !output.includes(says))
    throw new Error(`${args.join(' ')} should exit with ${code} and say "${says}":\n${output.slice(-3000)}`)
  return { ms }
}

const commands = {
  audit: {
    argsFor: (address) => ['audit', address, '--dialect', 'nicked'],
    planted: { faults: ['nametag'] },
    says: 'Shadow Alice',
  },
  'check-tab': {
    argsFor: (address) => ['check-tab', '.', address, '--unchecked', 'rank'],
    planted: { wrongRow: true },
    says: 'Somebody else',
  },
  'run of the nick scenarios': {
    argsFor: (address) => [
      'run',
      'nick.scenario.ts',
      '--server',
      address,
      '--dialect',
      'nicked',
      '--no-record',
    ],
    cwd: pathOf('../scenarios/basics'),
    planted: { faults: ['tab'] },
    says: 'Shadow (Alice)',
  },
}

export function lobby({ quick, rounds }) {
  const busy = { size: 2000, perSecond: 2000 }
  const lobbies = [{ size: 10 }, { size: 2000 }, busy]
  return withFiles(tabFiles('Waiting'), async (folder) => {
    const rows = []
    for (const [name, { argsFor, cwd = folder, planted, says }] of Object.entries(commands)) {
      const [few, calm, full] = await alternate(rounds, lobbies, (options) => timed(options, cwd, argsFor))
      if (!quick) await timed({ ...busy, ...planted }, cwd, argsFor, { code: 1, says })
      const measure = `${name} among 2,000 with 2,000 updates a second, beside none`
      rows.push(multipleRow(measure, full.ms, calm.ms, seconds, { atMost: 2 }))
      rows.push(multipleRow('The same, beside a quiet server of 10', full.ms, few.ms, seconds, { atMost: 2 }))
    }
    return rows
  })
}

const scenario = `name: the lobby finishes
players: [Bob]
steps:
  - Bob: { sees: { tab: Finished }, within: 5m }
`

export function report({ quick, rounds }) {
  const bursts = quick ? [2000, 20_000] : [10_000, 100_000]
  return withFiles({ 'lobby.scenario.yaml': scenario }, async (folder) => {
    const argsFor = (address) => ['run', '--server', address, '--report']
    const run = (burst) => timed({ size: 200, burst }, folder, argsFor, { says: 'report.html' })
    const [small, large] = await alternate(rounds, bursts, run)
    return [multipleRow('run --report on ten times the traffic', large.ms, small.ms, seconds, { atMost: 12 })]
  })
}
