import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { startPracticeServer } from '../../src/index.js'
import { project } from './project.js'

const scenario = (seen) =>
  `name: a\nplayers: [Bob]\nsteps:\n  - Bob: { sees: { tab: ${seen} }, within: 300ms }\n`
const path = 'scenarios/a.scenario.yaml'
const old = ['--game-version', '1.12.2']

test.each([
  [['run', '--report', path], 'takes the name of an .html file'],
  [['run', '--record', path], 'put --record last'],
  [['run', '--record', 'scenarios'], 'put --record last'],
  [['run', '--reporter', 'json', '--output-file', path], 'would overwrite the scenario'],
  [['snapshot', '--record', path], 'which is not a recording'],
  [['run', '127.0.0.1:1'], 'write --server 127.0.0.1:1'],
  [['doctor'], 'doctor needs an address'],
])('%j is refused, and the scenario is left whole', async (args, message) => {
  const { folder, onlooker } = project({ [path]: scenario('Bob') })

  const { code, stderr } = await onlooker(...args)

  expect([code, stderr]).toEqual([2, expect.stringContaining(message)])
  expect(readFileSync(join(folder, path), 'utf8')).toBe(scenario('Bob'))
})

test("a pass removes a failure's recording, unless that was asked for", async () => {
  const [asked, unasked] = ['asked.scenario.yaml', 'other.scenario.yaml']
  const { folder, write, onlooker } = project({ [asked]: scenario('Nobody'), [unasked]: scenario('Nobody') })
  const recordings = () => readdirSync(join(folder, '.onlooker/recordings'))
  expect((await onlooker('run', asked, ...old, '--record')).code).toBe(1)
  const kept = recordings()
  expect((await onlooker('run', unasked, ...old)).code).toBe(1)
  expect(recordings()).toHaveLength(2)

  for (const name of [asked, unasked]) write(name, scenario('Bob'))
  expect((await onlooker('run', ...old)).code).toBe(0)

  expect(recordings()).toEqual(kept)
})

test("a running server is used in place of the config's start command, by any way of naming it", async () => {
  const server = await startPracticeServer({ gameVersion: '1.12.2' })
  onTestFinished(() => server.close())
  const config = JSON.stringify({ server: server.address, startServer: { command: 'exit 1' } })

  const doctor = await project({ 'onlooker.config.yaml': config }).onlooker('doctor')
  const configured = await project({ 'onlooker.config.yaml': config }).onlooker(
    'snapshot',
    '--settle',
    '50ms',
  )
  const flagged = await project().onlooker('snapshot', '--server', server.address, '--settle', '50ms')

  expect([doctor.code, configured.code]).toEqual([0, 0])
  expect(flagged.stdout).toContain('1.12.2')
})

test('mistakes with join are named, and a pipe gets no colour', async () => {
  const { start } = project({
    'a.scenario.ts': `import { expect, scenario } from 'onlooker'
      scenario('list', async ({ join }) => { const bob = await join('Bob'); await expect(bob.tab).toShow('Bob') })
      scenario('await', async ({ join }) => { const [bob] = join('Bob'); await expect(bob.tab).toShow('Bob') })`,
  })

  const { stdout, stderr } = await start(['run', ...old], { NO_COLOR: undefined, TERM: 'xterm' }).ended

  expect(stderr).toContain('toShow needs a bot or one of its surfaces')
  expect(stderr).toContain('join must be awaited')
  expect(stdout).not.toContain('\x1b[')
})

test('a misspelt TAB section is a warning', async () => {
  const { onlooker } = project({
    'config.yml': 'header-footer: { enabled: false }\nscorebaord: { enabled: true }',
  })

  const { code, stdout } = await onlooker('check-tab', '.', '--preview', '--strict')

  expect([code, stdout]).toEqual([1, expect.stringMatching(/config.yml:2: .*Did you mean "scoreboard"/)])
})

test("a dialect's reply must fill the fields that it stands for", async () => {
  const rules = [{ text: 'Behind {nick} hides {real}.', means: 'nick.real-name' }]
  const { onlooker } = project({
    'onlooker.config.yaml': JSON.stringify({ dialects: [{ name: 'mask', rules }] }),
  })

  expect(await onlooker('snapshot')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('needs a {realName}'),
  })
})

test("a mistyped --dialect is offered the config's own", async () => {
  const config = JSON.stringify({
    dialects: [{ name: 'masquerade', chatFormat: '{DISPLAYNAME} » {MESSAGE}' }],
  })
  const { onlooker } = project({ 'onlooker.config.yaml': config })

  expect(await onlooker('snapshot', '--dialect', 'masqerade')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('"masqerade" is not a dialect. Did you mean "masquerade"?'),
  })
  expect(await onlooker('snapshot', '--dialect', 'Masquerade', ...old, '--settle', '50ms')).toMatchObject({
    code: 0,
  })
})
