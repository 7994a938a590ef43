import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { freePort } from '../link/free-port.js'
import { serve } from '../link/scripted-server.js'
import { project } from './project.js'

const yaml = (name, step) => `name: ${JSON.stringify(name)}\nplayers: [Bob]\nsteps:\n  - Bob: ${step}\n`
const passing = { 'a.scenario.yaml': yaml('passes', '{ sees: { tab: Bob } }') }
const program = (body) => `import { expect, scenario } from 'onlooker'\n${body}`
const old = ['--game-version', '1.12.2']

const closedPort = async () => `127.0.0.1:${await freePort()}`

test('the starter project passes on each version of a matrix, and init overwrites nothing', async () => {
  const { onlooker, folder } = project({
    '.gitignore': 'mine',
    'vitest.config.ts': 'throw new Error("not for scenarios")',
  })
  await onlooker('init')

  const { code, stdout } = await onlooker(
    'run',
    'nick',
    '--game-version',
    '1.8.8,1.12.2',
    '--reporter',
    'json',
  )

  expect(code).toBe(0)
  expect(
    JSON.parse(stdout).testResults[0].assertionResults.map(({ title, status }) => `${title} ${status}`),
  ).toEqual(['a nick replaces the real name [1.8.8] passed', 'a nick replaces the real name [1.12.2] passed'])
  expect(readFileSync(join(folder, '.gitignore'), 'utf8')).toBe('mine')
  expect(existsSync(join(folder, '.onlooker'))).toBe(false)
})

test('a failure is exit 1, with its line, a JUnit report, a retry and a recording that fails again', async () => {
  const { onlooker, folder } = project({
    'a.scenario.yaml': yaml('../<b>&"fails', '{ send: hi, sees: { tab: "<Ghost>" }, within: 50ms }'),
    'b.scenario.ts': program("let tries = 0\nscenario('flaky', () => { expect(++tries).toBe(2) })"),
  })

  const { code, stderr } = await onlooker(
    'run',
    ...old,
    '--retry',
    '1',
    '--reporter',
    'junit',
    '--output-file',
    'out.xml',
  )

  expect(code).toBe(1)
  expect(stderr).toContain('a.scenario.yaml:4:1')
  expect(stderr).not.toMatch(/Serialized Error|dist\//)
  const xml = readFileSync(join(folder, 'out.xml'), 'utf8')
  expect(xml).toContain('tests="2" failures="1"')
  expect(xml).toContain('the word &quot;&lt;Ghost&gt;&quot;')
  expect(readdirSync(join(folder, '.onlooker/recordings')).sort()).toEqual([
    expect.stringMatching(/^b-fails-1\.12\.2-\w{8}\.onlooker$/),
    expect.stringMatching(/^b-fails-.*\.try-1\.onlooker$/),
    expect.stringMatching(/^flaky-.*\.try-1\.onlooker$/),
  ])
  expect(await onlooker('run', '--replay')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('failed after 50ms on 1.12.2'),
  })
})

test('shards merge into one report', async () => {
  const { onlooker } = project({
    'a.scenario.ts': program("scenario('a', () => { expect(1).toBe(1) })"),
    'b.scenario.ts': program("scenario('b', () => { expect(1).toBe(2) })"),
  })
  const shards = await Promise.all(
    ['1/2', '2/2'].map((shard) => onlooker('run', ...old, '--shard', shard, '--reporter', 'blob')),
  )

  const merged = await onlooker('run', '--merge-reports', '--reporter', 'json')

  expect(shards.map(({ code }) => code).sort()).toEqual([0, 1])
  expect(merged.code).toBe(1)
  expect(JSON.parse(merged.stdout)).toMatchObject({ numPassedTests: 1, numFailedTests: 1 })
})

test('a stored screen is written, then matched, and a change is a failure', async () => {
  const step = '{ sees: { tab: { stored: lobby } }, within: 500ms }'
  const { onlooker, write, folder } = project({
    'a.scenario.yaml': yaml('same', step),
    'b.scenario.yaml': yaml('changed', step),
  })

  expect(await onlooker('run', ...old)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('lobby.yaml is new'),
  })
  expect(readFileSync(join(folder, '__screens__/a.scenario.yaml/lobby.yaml'), 'utf8')).toBe(
    'version: 1\nlines:\n  - <white>Bob\n',
  )
  write('__screens__/b.scenario.yaml/lobby.yaml', 'version: 1\nlines: [<red>Bob]')
  expect(await onlooker('run', ...old)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('✓ same'),
    stderr: expect.stringContaining('Expected: <red>Bob\nBob saw:  <white>Bob'),
  })
})

test.each([
  { what: 'no scenario', files: {}, args: [], code: 1, message: 'Found no *.scenario.ts' },
  { what: 'a filter that matches none', args: ['-t', 'nothing'], code: 1, message: 'No scenario ran' },
  { what: 'a missing file', args: ['b.scenario.ts'], code: 2, message: 'b.scenario.ts: no such file' },
  {
    what: 'a mistyped key',
    files: { 'a.scenario.yaml': yaml('a', '{ sned: hi }') },
    args: [],
    code: 2,
    message: 'a.scenario.yaml:4: Unknown key "sned"',
  },
  { what: 'an unsupported version', args: ['--game-version', '1.7.10'], code: 2, message: '1.7.10' },
  { what: 'an unknown fault', args: ['--fault', 'hovr'], code: 2, message: 'Did you mean "hover"?' },
  { what: 'a closed port', args: ['--server', closedPort], code: 3, message: '127.0.0.1' },
])('$what is exit $code with one message', async ({ files = passing, args, code, message }) => {
  const given = await Promise.all(args.map((arg) => (typeof arg === 'function' ? arg() : arg)))

  const result = await project(files).onlooker('run', ...given)

  expect(result).toMatchObject({ code, stderr: expect.stringContaining(message) })
  expect(result.stderr.trim().split('\n')).toHaveLength(1)
})

test('an unknown host is exit 3 with one message', async () => {
  const { start } = project({
    ...passing,
    'resolver.cjs': `const dns = require('dns')
      const error = Object.assign(new Error('getaddrinfo ENOTFOUND'), { code: 'ENOTFOUND' })
      dns.lookup = (host, options, callback) => process.nextTick(callback, error)
      dns.promises.lookup = () => Promise.reject(error)
      require('module').syncBuiltinESMExports()`,
  })

  const { code, stderr } = await start(['run', '--server', 'nowhere.invalid:25565'], {
    NODE_OPTIONS: '--require ./resolver.cjs',
  }).ended

  expect(code).toBe(3)
  expect(stderr).toMatch(/^[^\n]*nowhere\.invalid[^\n]*\n$/)
})

test('a refused login is exit 3', async () => {
  const { address } = await serve('1.12.2', (peer) => peer.kick('You are not whitelisted on this server!'))

  expect(await project(passing).onlooker('run', '--server', address)).toMatchObject({
    code: 3,
    stderr: expect.stringContaining('not whitelisted'),
  })
})

test('Ctrl-C leaves no bot and no half-written recording', async () => {
  const { address, peers } = await serve('1.12.2')
  const { start, folder } = project({
    'a.scenario.yaml': yaml('waits', '{ send: here, never: { tab: Alice }, for: 10m }'),
  })
  const { child, ended } = start(['run', '--server', address, '--record'])
  await vi.waitUntil(() => peers.length > 0, { timeout: 50_000 })
  await peers[0].nextChat()

  child.kill('SIGINT')

  expect((await ended).code).toBe(130)
  await vi.waitUntil(() => peers[0].socket.closed, { timeout: 10_000 })
  expect(readdirSync(folder)).toEqual(['a.scenario.yaml'])
})
