import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { startPracticeServer } from '../../src/index.js'

function node(path: string, ...args: string[]) {
  const file = fileURLToPath(new URL(path, import.meta.url))
  return new Promise((resolve) =>
    execFile(process.execPath, [file, ...args], (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    ),
  )
}

async function practiceAddress() {
  const server = await startPracticeServer({ gameVersion: '1.8.8' })
  onTestFinished(() => server.close())
  return server.address
}

test('a plain program can assert, and a failure that it does not await ends it', async () => {
  const { code, stdout, stderr } = await node('../fixtures/no-runner.js', await practiceAddress())

  expect(stdout.trim().split('\n')).toEqual([
    expect.stringMatching(/^expect\(Bob's chat\).neverToShow\('hello'\) failed/),
    'passed',
    'passed',
    expect.stringMatching(/^With no test runner, expect\(\) takes only a bot.* node:assert/),
    "expect.any() is Vitest's, and this program runs without it.",
  ])
  expect(stderr).toContain('Expected: a line with the word "Ghost"')
  expect(code).toBe(1)
})

test('the monitor passes a sound server, and says what a wrong one shows', async () => {
  const address = await practiceAddress()
  const monitor = (...flags) => node('../../bots/monitor.js', address, '--once', ...flags)

  const [sound, wrong] = await Promise.all([
    monitor('--sidebar', 'Practice'),
    monitor('--sidebar', 'Lobby', '--name', 'Other'),
  ])

  expect(sound).toMatchObject({ code: 0, stdout: expect.stringMatching(/Z OK\n$/) })
  expect(wrong).toMatchObject({ code: 1, stdout: expect.stringMatching(/FAILED[^]*Other saw: +Practice/) })
})
