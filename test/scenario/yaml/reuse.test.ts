import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startPracticeServer } from '../../../src/practice/server.js'
import { readYamlScenarios } from '../../../src/scenario/yaml/read.js'
import { bodyOf } from '../../../src/scenario/yaml/scenario-file.js'
import { scratchFolder } from '../../scratch-folder.js'
import { played } from '../puppet.js'

function read(content, library = '') {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'a.yaml'), content)
  writeFileSync(join(folder, 'lib.yaml'), library)
  try {
    return readYamlScenarios(join(folder, 'a.yaml'))
  } catch (error) {
    throw new Error(error.message.replaceAll(join(folder, '/'), ''), { cause: error })
  }
}

const sent = ({ steps }) => steps.slice(1).map(({ names, deeds }) => `${names}: ${deeds[0].value}`)
const head = 'name: A\nplayers: [Alice, Bob]\n'

test('text stays as typed, and True is still true where that is meant', () => {
  const [{ name, steps }] = read(
    'name: 1.20\nplayers: [True]\nsteps:\n  - True: { send: [True, 0x10, null, ~], sneak: False }',
  )

  expect([name, steps[1].names]).toEqual(['1.20', ['True']])
  expect(steps[1].deeds.map(({ value }) => value)).toEqual([['True', '0x10', 'null', '~'], false])
})

test('variables, shared steps, includes and anchors are written out', () => {
  const [scenario] = read(
    `${head}include: lib.yaml
vars: { nick: Shadow, line: /nick $nick, both: [a, b], version: 1.20 }
steps:
  - Alice: &say { send: $line }
  - &two [{ Bob: { <<: *say } }, { Bob: { send: $both } }]
  - *two
  - Bob: { send: '\${nick}2 $$nick $5 $$ v$version' }
  - use: greet
  - { use: greet, with: { who: Bob } }`,
    'vars: { who: Alice, nick: Ghost }\nshared:\n  greet: [{ use: inner }]\n  inner: [{ $who: { send: hi $nick } }]',
  )

  expect(sent(scenario)).toEqual([
    'Alice: /nick Shadow',
    ...['Bob: /nick Shadow', 'Bob: a,b', 'Bob: /nick Shadow', 'Bob: a,b'],
    'Bob: Shadow2 $nick $5 $$ v1.20',
    'Alice: hi Shadow',
    'Bob: hi Shadow',
  ])
})

test('in a file with no variables, a $ is plain text', () => {
  expect(sent(read(`${head}steps: [{ Bob: { send: $nick $$a } }]`)[0])).toEqual(['Bob: $nick $$a'])
})

test('each scenario takes the keys of the file, and has one run for each row of its matrix', () => {
  const scenarios = read(`players: [Bob]
retries: 1
vars: { word: file }
scenarios:
  - { name: $a, matrix: { a: [x, y], b: [1, 007] }, steps: [Bob: { send: $a$b $word }] }
  - { name: rows, retries: 2, vars: { word: own }, matrix: [{ a: p }, { a: q, word: row }], steps: [Bob: { send: $a $word }] }`)

  expect(scenarios.map((one) => [one.name, one.options.retries, ...sent(one)])).toEqual([
    ['x (b: 1)', 1, 'Bob: x1 file'],
    ['x (b: 007)', 1, 'Bob: x007 file'],
    ['y (b: 1)', 1, 'Bob: y1 file'],
    ['y (b: 007)', 1, 'Bob: y007 file'],
    ['rows (a: p)', 2, 'Bob: p own'],
    ['rows (a: q, word: row)', 2, 'Bob: q row'],
  ])
})

test('fresh names replace players and the listed words wherever they stand whole', () => {
  const [{ withNames }] = read(
    `${head}freshNames: [Shadow]\nsteps:\n  - Alice, Bob: { send: '&aAlice \\bBob\\b Shadow Alice2 MyBob' }`,
  )

  expect(sent(withNames((name) => `${name}_x`))).toEqual([
    'Alice_x,Bob_x: &aAlice_x \\bBob_x\\b Shadow_x Alice2 MyBob',
  ])
})

const say = 'steps: [Bob: { send: hi }]'
const doubling = Array.from({ length: 30 }, (_, n) => `  v${n + 1}: $v${n}$v${n}`).join('\n')

test.each([
  [
    'vars: { nick: A }\nsteps:\n  - Bob: { never: { tab: $nik } }',
    'a.yaml:5: There is no variable "nik". Did you mean "nick"?',
  ],
  [
    'vars: { n: many }\nsteps:\n  - Bob: { sees: { tab: { count: $n } } }',
    'a.yaml:3: "count" needs a number.\n  used at a.yaml:5',
  ],
  ['vars: { n: [1] }\nsteps:\n  - Bob: { send: a$n }', 'a.yaml:5: $n is a list'],
  [
    'vars: { a: &a { sned: hi } }\nsteps:\n  - Bob: *a',
    'a.yaml:3: Unknown key "sned". Did you mean "send"?\n  used at a.yaml:5',
  ],
  [
    'include: lib.yaml\nsteps:\n  - use: outer',
    'lib.yaml:4: "Carol" is not among the players.\0\n  used at lib.yaml:2\n  used at a.yaml:5',
  ],
  [
    'include: lib.yaml\nsteps:\n  - use: outr',
    'a.yaml:5: No shared steps are named "outr". Did you mean "outer"?',
  ],
  [`include: none.yaml\n${say}`, 'a.yaml:3: Cannot read none.yaml: no such file.'],
  ['shared: { a: [use: b], b: [use: a] }\nsteps: [use: a]', 'use each other without end: a → b → a.'],
  [
    'shared: { a: [restart: true] }\nsteps:\n  - { use: a, with: { x: 1 } }',
    'a.yaml:5: The shared steps "a" have no $x.',
  ],
  [`matrix: { a: [] }\n${say}`, 'a.yaml:3: "a" cannot be empty.'],
  [`matrix: { a: [1, 1] }\n${say}`, 'a.yaml:1: Two scenarios are named "A (a: 1)".'],
  [
    `matrix: { a: &x [1, 2, 3, 4, 5, 6], b: *x, c: *x, d: *x }\n${say}`,
    'a.yaml:3: This matrix has 1296 rows',
  ],
  [`scenarios: [{ name: B, ${say} }]`, 'a.yaml:1: With "scenarios", "name" belongs in each of them.'],
  [`var: { a: 1 }\n${say}`, 'a.yaml:3: Unknown key "var". Did you mean "vars"?'],
  [`${say}\ncleanUp:\n  - Bob: { unick: true }`, 'a.yaml:5: Unknown key "unick".'],
  [`${say}\nvars:\n  v0: abc\n${doubling}`, 'Written out in full, this file has over 300,000 values.'],
])('%j is refused', (content, message) => {
  const library = 'shared:\n  outer: [use: inner]\n  inner:\n    - Carol: { send: hi }'

  for (const part of message.split('\0')) expect(() => read(head + content, library)).toThrow(part)
})

test('a failure names the shared step and its use, and every clean-up step is still tried', async () => {
  const server = await startPracticeServer({ style: 'leak-free' })
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  onTestFinished(() => (write.mockRestore(), server.close()))
  const settings = { server: server.address, dialects: ['nicked'], chatPacing: false }
  const [scenario] = read(`${head}shared:
  look: [Bob: { sees: { tab: Ghost }, within: 50ms }]
steps:
  - Alice: { nick: Shadow }
  - use: look
cleanUp:
  - Bob: { unnick: true, nick: no-dashes }
  - Alice: { unnick: true }`)

  const error = await played(bodyOf(scenario), { settings }).catch((failure) => failure)

  expect(error.stack).toMatch(/a\.yaml:4:1\n +at .*a\.yaml:7:1$/)
  expect(write.mock.calls.join()).toMatch(
    /clean-up of "played" failed.*\n.*a\.yaml:9: Bob's command was refused \(invalid-name/,
  )
  await played(
    async ({ join }) =>
      expect(await (await join('Alice'))[0].unnick()).toMatchObject({ reason: 'not-nicked' }),
    { settings },
  )
})
