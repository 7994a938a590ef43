import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { acceptServerFlag } from '../../src/cli/options.js'
import { configSchema } from '../../src/config/schema.js'
import { eventFields } from '../../src/events/fields.js'
import * as onlooker from '../../src/index.js'
import { surfaces } from '../../src/render/surfaces.js'
import { scenarioSchema } from '../../src/scenario/yaml/read.js'
import { playerStep, serverSteps } from '../../src/scenario/yaml/read-step.js'
import * as text from '../../src/text/index.js'
import { exportsIn, flagsOf, keysOf } from './inventory.js'
import { missingFrom } from './list.js'

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url)).replaceAll('\\', '/')

test('every released export is declared, with its members', () => {
  expect(missingFrom('exports', exportsIn(pathOf('../../dist')))).toEqual([])
})

test('every released function, class and constant is there at run time', () => {
  const values = [
    ...Object.keys(onlooker).map((name) => `onlooker ${name}`),
    ...Object.keys(text).map((name) => `onlooker/text ${name}`),
  ]
  expect(missingFrom('values', values)).toEqual([])
})

test('every released flag is taken', async () => {
  const folder = pathOf('../../src/cli/commands')
  const commands = await Promise.all(readdirSync(folder).map((file) => import(`${folder}/${file}`)))
  expect(missingFrom('flags', flagsOf(commands, acceptServerFlag))).toEqual([])
})

test('every released YAML key is taken', () => {
  const keys = [
    ...keysOf(scenarioSchema, 'file'),
    ...keysOf(playerStep(), 'player'),
    ...Object.values(serverSteps).flatMap((schema) => keysOf(schema, 'step')),
  ]
  expect(missingFrom('yaml', keys)).toEqual([])
})

test('every released config key is taken', () => {
  expect(missingFrom('config', keysOf(configSchema, 'config'))).toEqual([])
})

test('every released event, field and name for --only is known', () => {
  const events = Object.entries(eventFields).flatMap(([type, fields]) => [
    `event ${type}`,
    ...fields.map((field) => `event ${type} ${field}`),
  ])
  expect(missingFrom('names', [...events, ...surfaces.map((name) => `only ${name}`)])).toEqual([])
})
