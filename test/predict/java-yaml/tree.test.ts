import { expect, test } from 'vitest'
import { javaText, Section } from '../../../src/predict/java-yaml/section.js'
import { parseJavaYaml } from '../../../src/predict/java-yaml/tree.js'

const read = (source: string) => javaText(parseJavaYaml(source, 'a.yml', () => {}))

test.each([
  ['yes', 'true'],
  ['Off', 'false'],
  ['ON', 'true'],
  ['oN', 'oN'],
  ['y', 'y'],
  ['n', 'n'],
  ['"yes"', 'yes'],
  ['010', '8'],
  ['0x10', '16'],
  ['-0b11', '-3'],
  ['1_000', '1000'],
  ['1:30', '90'],
  ['1.10', '1.1'],
  ['1e3', '1000.0'],
  ['20.0', '20.0'],
  ['12345678.9', '1.23456789E7'],
  ['08', '08'],
  ['1.20.4', '1.20.4'],
  ['~', 'null'],
  ['&cHi', 'null'],
  ['Hi #there', 'Hi'],
  ['"Hi"#there', 'Hi'],
  ['[Rank: x]', '[{Rank=x}]'],
  ['!!str 010', '010'],
])('%s is %s', (source, text) => {
  expect(read(`key: ${source}`)).toBe(`{key=${text}}`)
})

test.each([
  ['a: 1\nb: 2\na: 3', '{b=2, a=3}'],
  ["true: a\n'true': b\nyes: c", '{true=b, true=c}'],
  ['z: a\n2: b\n1: c', '{z=a, 2=b, 1=c}'],
  ['null: a\n__proto__: b', '{null=a, __proto__=b}'],
  ['a: &x {p: 1, q: 2}\nb: {<<: *x, q: 3}', '{a={p=1, q=2}, b={p=1, q=3}}'],
])('%j keeps its keys as Java does', (source, text) => {
  expect(read(source)).toBe(text)
})

test.each([
  ['a: 1\nb: %ping%', 'a.yml:2: this is not valid YAML: a text that starts with %'],
  ['a: 1\nb: &c&lHi', 'a.yml:2: this is not valid YAML: a text that starts with &'],
  ['a: 1\nb: !permission:x', 'a.yml:2: this is not valid YAML: a text that starts with !'],
  ['a: 1\nb: *star', 'a.yml:2: this is not valid YAML: a text that starts with *'],
  ['a:\n\tb: 1', 'a.yml:2: this is not valid YAML: a line is indented with a tab'],
  ['a:\n    b: 1\n  c: 2', 'a.yml:3:'],
  ['a:\n  - "one\n  - two\n  - three\nb: 1', 'a.yml:2:'],
  ['a:\n  - "one\n  - "two"\nb: 1', 'a.yml:2:'],
  ["a: 'it's'\nb: 1", 'a.yml:1:'],
  ['```yaml\na: 1\n```', 'a.yml:1: this is not valid YAML: remove the ```'],
  ['a:\n  b:\u00a0true\n  c: 1', 'a.yml:2: this is not valid YAML: it holds a no-break space'],
  ['just words', 'it must hold keys'],
  [`a: ${'['.repeat(60)}${']'.repeat(60)}`, 'over the limit'],
  [
    Array.from({ length: 30 }, (_, n) => `k${n}: &a${n} [${n ? `*a${n - 1}, *a${n - 1}` : 1}]`).join('\n'),
    'over the limit',
  ],
])('%j is refused', (source, message) => {
  expect(() => read(source)).toThrow(message)
})

test.each([
  'mysql:\n  password: hunter2',
  'mysql:\n  password: *hunter2',
  'mysql:\n  password: !hunter2',
  'mysql:\n  password: &hunter2',
  'mysql:\n  password: @hunter2',
  'mysql:\n  password: |hunter2',
  'mysql:\n  password: "hunter2',
  'mysql:\n  password: "\\hunter2"',
  'mysql:\n  password: [hunter2',
  'mysql:\n  password: {hunter2: 1, hunter2: 2}',
  'mysql:\n  password: hunter2: x',
  'mysql:\n  user: a\n   password: hunter2',
  'header:\n  - "open\n  password: hunter2\n  - close"',
  'header:\n  - password: hunter2',
  "redis:\n  url: 'redis://:hunter2@localhost:6379/0'",
  "rabbitmq:\n  url: 'amqp://guest:hunter2@localhost'",
])('%j gives no password away', (source) => {
  const said = []
  try {
    said.push(parseJavaYaml(source, 'a.yml', (...warning) => said.push(warning)))
  } catch (error) {
    said.push(error.stack)
  }
  expect(JSON.stringify(said)).toContain('a.yml')
  expect(JSON.stringify(said)).not.toContain('hunter2')
})

test('settings ignore case, and one of the wrong type is ignored with a warning', () => {
  const warnings = []
  const section = Section.parse('TITLE: a\\nb\nenabled: "true"\nname: 5', 'a.yml', ({ line }, rule) =>
    warnings.push([line, rule]),
  )

  expect([section.text('title').text, section.boolean('enabled'), section.textOr('name', 'x').text]).toEqual([
    'a\nb',
    undefined,
    'x',
  ])
  expect(warnings).toEqual([
    [2, 'wrong-type'],
    [3, 'wrong-type'],
  ])
})
