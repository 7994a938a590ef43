import { join as pathIn } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { remember } from '../../dist/assert/matchers/appearance.js'
import { lookForRunnerWith } from '../../dist/assert/runner.js'
import { Bot } from '../../dist/bot/bot.js'
import { audit, defineProbe } from '../../dist/checks/public.js'
import { checkTab } from '../../dist/checks/tab/public.js'
import { liveBackend } from '../../dist/link/backend.js'
import { Group } from '../../dist/observe/group.js'
import { kinds } from '../lobby/crowd.js'
import { startLobby, tabFiles, tabOptions, withFiles } from '../lobby/start.js'
import { endings, storedScreen, watchers } from '../lobby/watchers.js'
import { cpuMs, median } from '../meters.js'

const gameVersion = '1.21.11'
/** Events wait this long behind a join that may be a nick, and so does the work of reading them. */
const heldMs = 320

const passes = 3

/**
 * The CPU microseconds that Bob's process spends on an update of each kind. The median pass counts, which leaves
 * out compiling, and the full collections that all six bots' histories bring about.
 */
async function costsIn(lobby, packets) {
  const samples = Object.keys(kinds).map((kind) => [kind, []])
  for (let pass = 0; pass < passes; pass++) {
    for (const [kind, costs] of samples) {
      const start = cpuMs()
      const sent = await lobby.send('Bob', 'play', kind, packets)
      if (kind === 'join and quit') await sleep(heldMs)
      costs.push(((cpuMs() - start) * 1000) / sent)
    }
  }
  return Object.fromEntries(samples.map(([kind, costs]) => [kind, median(costs)]))
}

/** Measures while `verdict` is pending, and requires that it is given for the last update and no earlier one. */
async function watched(name, verdict, measure, end) {
  let isDecided = false
  const decided = Promise.resolve(verdict).finally(() => (isDecided = true))
  decided.catch(() => {})
  const costs = await measure()
  if (isDecided) throw new Error(`${name} ended before its deciding update.`, { cause: await decided })
  await end()
  const late = sleep(30_000, true, { ref: false })
  if (await Promise.race([decided.then(() => false), late])) throw new Error(`${name} gave no verdict.`)
  return costs
}

async function joinCast(size, folder) {
  const lobby = await startLobby({ size })
  const group = new Group(liveBackend, true)
  const bots = ['Alice', 'Carol', 'Bob'].map(
    (name) => new Bot({ server: lobby.address, name, gameVersion, chatPacing: false }, group),
  )
  for (const bot of bots) await bot.join()
  const [alice, carol, bob] = bots
  for (const name of ['Carol', 'Bob']) await lobby.send(name, 'finish', true)
  return { lobby, size, folder, alice, carol, bob, memory: remember(bob, alice) }
}

async function withMatcher(name, cast, packets) {
  const { lobby, bob } = cast
  await lobby.send('Bob', 'finish', false)
  // An action opens the window, and the stretch that a matcher looks back over.
  await bob.send('hello')
  await lobby.send('Bob', 'finish', false)
  const end = () => endings[name]?.(cast) ?? lobby.send('Bob', 'finish', true)
  return watched(name, watchers[name](cast), () => costsIn(lobby, packets), end)
}

let probe
defineProbe('updates', { run: () => probe().then(() => true) })

const checks = {
  async audit(lobby, packets) {
    let costs
    probe = async () => {
      costs = await costsIn(lobby, packets)
      await lobby.send('Bob', 'flash', 'Alice')
    }
    const skip = ['whisper', 'whisper to the nick', '/list', 'completions', 'server list', 'late viewer']
    skip.push('/realname', '/ignore', '/seen', 'whisper to the real name', 'quit', 'rejoin')
    const { leaks } = await audit({ server: lobby.address, gameVersion, dialect: ['nicked'], skip })
    if (!leaks.some(({ surface }) => surface === 'nametag')) throw new Error('The audit missed the leak.')
    return costs
  },
  async 'check-tab'(lobby, packets, folder) {
    const options = {
      ...tabOptions,
      folder,
      server: lobby.address,
      gameVersion,
      name: ['Bob'],
      within: '10m',
    }
    const verdict = checkTab(options).then(({ ok }) => ok || Promise.reject(new Error('check-tab failed.')))
    while (
      !(await lobby.send('Bob', 'finish', false).then(
        () => true,
        () => false,
      ))
    )
      await sleep(50)
    // It lets the display settle for up to a second first.
    await sleep(1200)
    return watched(
      'check-tab',
      verdict,
      () => costsIn(lobby, packets),
      () => lobby.send('Bob', 'finish', true),
    )
  },
}

/** For each watcher, the costs at each size, and between them those in the largest lobby with nothing watching. */
export default function watching(_join, { sizes, packets, only = '' }) {
  const files = { ...tabFiles('Finished'), '__screens__/bench/finished.yaml': storedScreen }
  const chosen = (table) => Object.keys(table).filter((name) => new RegExp(only).test(name))
  return withFiles(files, async (folder) => {
    const storedScreens = () => ({ owner: pathIn(folder, 'bench'), writes: 'none' })
    lookForRunnerWith(() => ({ countAssertion() {}, checkAtTestEnd: () => true, storedScreens }))
    const casts = []
    for (const size of sizes) casts.push(await joinCast(size, folder))
    const figures = { unwatched: [], watched: {} }
    const unwatched = () => costsIn(casts.at(-1).lobby, packets)
    await unwatched()
    for (const [index, name] of [...chosen(checks), ...chosen(watchers)].entries()) {
      if (index % 3 === 0) figures.unwatched.push(await unwatched())
      figures.watched[name] = []
      for (const cast of casts) {
        const lobby = checks[name] && (await startLobby({ size: cast.size }))
        const costs = lobby
          ? await checks[name](lobby, packets, folder)
          : await withMatcher(name, cast, packets)
        figures.watched[name].push(costs)
        lobby?.close()
      }
    }
    return figures
  })
}
