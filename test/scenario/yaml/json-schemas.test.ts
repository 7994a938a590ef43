import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import Ajv from 'ajv'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { z } from 'zod'
import { configSchema } from '../../../src/config/schema.js'
import { defineStep } from '../../../src/scenario/yaml/define-step.js'
import { jsonSchemas } from '../../../src/scenario/yaml/json-schemas.js'

const built = (name) => createRequire(import.meta.url)(`onlooker/schemas/${name}.json`)
const validator = (schema) => {
  const validate = new Ajv({ unknownFormats: 'ignore', inlineRefs: false }).compile(schema)
  return (source) => validate(parse(source, { merge: true }))
}
const [isScenario, isConfig] = [validator(built('scenario')), validator(built('config'))]
const withStep = (step) => `name: A\nplayers: [Alice, Bob]\nsteps:\n  - ${step}`

const examples = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/^```yaml\n([^]*?)^```$/gm)].map((found) => found[1]),
  )
const files = ['scenarios', 'test'].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.scenario.yaml') && !name.includes('node_modules'))
    .map((name) => readFileSync(`${folder}/${name}`, 'utf8')),
)

test("the manual's scenarios and steps, and the project's own, are valid", () => {
  const whole = examples.filter((source) => /^(name:[^]*^steps|scenarios|shared):/m.test(source))
  const steps = examples
    .filter((source) => /^- [A-Z][\w, ]*:/.test(source))
    .map((source) => `name: A\nsteps:\n${source}`)

  expect(whole.length).toBeGreaterThan(2)
  expect([...whole, ...steps, ...files].filter((source) => !isScenario(source))).toEqual([])
})

test("the manual's configs are valid", () => {
  const configs = examples.filter((source) => configSchema.safeParse(parse(source)).success)

  expect(configs.length).toBeGreaterThan(2)
  expect(configs.filter((source) => !isConfig(source))).toEqual([])
})

test.each([
  ['Bob: { sees: { tab: Shadow, chat: [a, { regex: b }] }, within: 2s }', 'Bob: { sess: { tab: Shadow } }'],
  ['Bob: { sees: { tab: 20 } }', 'Bob: { sees: { tabb: A } }'],
  ['Bob: { sees: { tab: { count: $n } } }', 'Bob: { sees: { tab: { count: many } } }'],
  ['Bob: { never: { tab: { exactly: A } } }\n    for: 20t', 'Bob: { never: { tab: { exacly: A } } }'],
  ['Bob: { sees: { tab: A }, within: $wait }', 'Bob: { sees: { tab: A }, within: 5 }'],
  ['Bob: { nick: Shadow }', 'Bob: { sees: { tab: A }, within: soon }'],
  ['Bob: { unnick: true }', 'Bob: { unnick: Shadow }'],
  ['Bob: { neverFlickers: tab }', 'Bob: { neverFlickers: tabb }'],
  ['Bob: { neverLeaks: Alice }', 'Bob: /nick Shadow'],
  ['join: [Carol, { name: Dave, world: true }]', 'join: { nam: Carol }'],
  ['{ use: nick, with: { as: Shadow } }', '{ use: nick, wiht: { as: Shadow } }'],
  ['$who: { quit: true }', 'Bob: {}'],
  ['restart: true', 'within: 2s'],
])('%j is a step, and %j is not', (right, wrong) => {
  expect([isScenario(withStep(right)), isScenario(withStep(wrong))]).toEqual([true, false])
})

test.each([
  'name: A',
  'name: A\nsteps: []',
  `player: [A]\n${withStep('restart: true')}`,
  'scenarios: [{ name: A }]',
])('%j is no scenario file', (source) => expect(isScenario(source)).toBe(false))

test.each([
  'sever: localhost',
  'timeouts: { expect: soon }',
  'retries: -1',
  'allow: [team-duplicat]',
  'strict: yes',
])('%j is no config', (source) => expect(isConfig(source)).toBe(false))

test('a new step appears by itself', () => {
  defineStep('waves', { schema: z.enum(['leftHand']), run() {} })

  expect(JSON.stringify(jsonSchemas()['scenario.json'])).toMatch(/"waves":.*"leftHand"/)
})
