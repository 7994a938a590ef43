import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test, vi } from 'vitest'
import { connect, startPracticeServer } from '../../src/index.js'

const patiently = { timeout: 50_000, interval: 20 }

/** Runs a bot as a user does, on the built package. */
function start(file: string, ...args: string[]) {
  const child = spawn(process.execPath, [
    fileURLToPath(new URL(`../../bots/${file}`, import.meta.url)),
    ...args,
  ])
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr']) child[name].on('data', (bytes) => (output[name] += bytes))
  onTestFinished(() => void child.kill('SIGKILL'))
  return { child, output, exitCode: once(child, 'close').then(([code]) => code) }
}

test('the nick watcher prints a nick and its removal', async () => {
  const server = await startPracticeServer({ gameVersion: '1.8.8' })
  onTestFinished(() => server.close())
  const alice = await connect({ server: server.address, name: 'Alice' })
  const { output } = start('nick-watcher.js', server.address, '--dialect', 'nicked')
  await vi.waitFor(() => expect(output.stderr).toContain('Watching'), patiently)

  await alice.nick('Shadow')
  await vi.waitFor(() => expect(output.stdout).toContain('Z Alice is now Shadow (profile)\n'), patiently)
  await alice.unnick()
  await vi.waitFor(() => expect(output.stdout).toContain('Z Alice is no longer Shadow'), patiently)
})

test('the logger and the watcher report, join again after a kick, and stop on a signal', async () => {
  const server = await startPracticeServer({ gameVersion: '1.8.8' })
  onTestFinished(() => server.close())
  const admin = await connect({ server: server.address, name: 'Admin' })
  const logger = start('logger.js', server.address, '--dialect', 'essentialsx')
  const watcher = start('moderation-watcher.js', server.address)
  await vi.waitFor(
    () => expect([logger, watcher].map(({ output }) => /ing 127/.test(output.stderr))).toEqual([true, true]),
    patiently,
  )

  await admin.send('/kick Logger too nosy')
  await admin.events.next('player.join')
  await admin.send('welcome back')
  await vi.waitFor(() => expect(logger.output.stdout).toContain('welcome back'), patiently)
  await vi.waitFor(
    () => expect(watcher.output.stdout).toMatch(/Z kick Logger by Admin \(too nosy\)\n/),
    patiently,
  )
  for (const { child } of [logger, watcher]) child.kill('SIGINT')

  expect([await logger.exitCode, await watcher.exitCode]).toEqual([0, 0])
  const events = logger.output.stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect(events.filter(({ type }) => /^(chat.message|connection.disconnect)/.test(type))).toMatchObject([
    { type: 'connection.disconnect', viewer: 'Logger', by: 'server', reason: 'too nosy' },
    { type: 'chat.message', sender: 'Admin', message: 'welcome back' },
    { type: 'connection.disconnect', by: 'bot' },
  ])
})
