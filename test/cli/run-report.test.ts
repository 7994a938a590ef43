import { existsSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { project } from './project.js'
import { dataOf } from './replay/tape.js'

const program = (body) => `import { expect, scenario } from 'onlooker'\n${body}`
const outputs = ['--reporter', 'junit', '--output-file', 'junit.xml', '--report', 'report.html']

test('the report and JUnit show what the terminal does, and none of them a password or a CI command', async () => {
  const { onlooker, folder } = project({
    'broken.scenario.ts': "const password = 'unparsed-secret'; import { from",
    'a.scenario.ts': program(`import { onTestFinished, test } from 'vitest'
      let tries = 0
      scenario('flaky', () => { expect(++tries).toBe(2) })
      scenario('skips', ({ skip }) => skip('no plugin'))
      scenario('late', { retries: 0 }, () => { expect(1).toBe(1); onTestFinished(() => { throw new Error('in a hook') }) })
      scenario('quotes', { retries: 0 }, async ({ join }) => {
        const word = 'hunter2' + 'secret'
        const [bob] = await join({ name: 'Bob', password: word })
        console.log(word + '\\n::add-mask::x')
        expect('#' + '#[error] and some more words ' + word).toBe('b')
        await bob.send('/login unsent-secret')
      })
      test('warns', ({ task }) => { task.meta.warnings = ['A slip.']; Promise.reject(new Error('astray')) })`),
  })

  const { code, stdout, stderr } = await onlooker(
    'run',
    '--game-version',
    '1.12.2',
    '--retry',
    '1',
    ...outputs,
  )

  expect(code).toBe(2)
  const { runs } = dataOf(join(folder, 'report.html'))
  const named = Object.fromEntries(runs.map((run) => [run.name, run]))
  expect(Object.fromEntries(runs.map((run) => [run.name, run.outcome]))).toEqual({
    'broken.scenario.ts did not load': 'failed',
    'Errors outside any scenario': 'failed',
    'flaky (try 1 of 2)': 'retried',
    'flaky (try 2 of 2)': 'passed',
    skips: 'skipped',
    late: 'failed',
    quotes: 'failed',
    warns: 'passed',
  })
  expect(named['flaky (try 1 of 2)']).toMatchObject({
    verdict: { passed: false },
    failures: [
      {
        expected: '2',
        seen: ['1'],
        place: 'a.scenario.ts:4',
        sourceLine: expect.stringContaining('++tries'),
      },
    ],
  })
  expect(named.skips.remarks).toEqual(['Skipped: no plugin'])
  expect(named.warns.warnings).toEqual(['A slip.'])
  expect(named.quotes.startedAt).toBeGreaterThan(Date.now() - 600_000)
  const xml = readFileSync(join(folder, 'junit.xml'), 'utf8')
  for (const words of [
    'Skipped: no plugin',
    'Warning: A slip.',
    'astray',
    'expected 1 to be 2',
    '.try-1.onlooker',
  ])
    expect(xml).toContain(words)
  expect(stderr).toContain("send('/login ***')")
  for (const output of [stdout, stderr, xml, JSON.stringify(runs)])
    expect(output).not.toMatch(/hunter2s|hunt\w*…|unsent-secret|unparsed-secret|^\s*::\w|##\[/m)

  expect(await onlooker('run', 'absent.scenario.ts', ...outputs)).toMatchObject({ code: 2 })
  expect(['junit.xml', 'report.html'].filter((name) => existsSync(join(folder, name)))).toEqual([])
})

test('--repeat fails on any run, in a project that is reached by a link and cannot hold recordings', async () => {
  const { onlooker, folder } = project({
    '.onlooker': 'a file, where the folder would be',
    'real/a.scenario.ts': program(
      "let runs = 0\nscenario('now and then', { retries: 2 }, () => { expect(++runs).not.toBe(2) })",
    ),
    'real/b.scenario.yaml': 'name: in YAML\nplayers: [Bob]\nsteps:\n  - Bob: { sees: { tab: Bob } }\n',
  })
  symlinkSync(join(folder, 'real'), join(folder, 'link'), 'junction')
  const offeredIn = (stderr) => /replay (\S+) --report/.exec(stderr)?.[1] ?? ''

  const listed = await onlooker('run', 'link', '--list')
  const { code, stderr } = await onlooker(
    'run',
    'link/a.scenario.ts',
    '--game-version',
    '1.12.2',
    '--repeat',
    '3',
  )

  expect(listed).toMatchObject({
    code: 0,
    stdout: 'real/a.scenario.ts > now and then\nreal/b.scenario.yaml > in YAML\n',
  })
  expect(code).toBe(1)
  expect(stderr).toContain('Failed 1 of 3 runs: now and then')
  const recording = realpathSync(join(folder, offeredIn(stderr)))
  expect(recording).toMatch(/onlooker-recordings-.*try-2\.onlooker$/)
  rmSync(dirname(recording), { recursive: true })
})
