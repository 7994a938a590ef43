import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readYamlScenarios } from '../../../src/scenario/yaml/read.js'
import { scratchFolder } from '../../scratch-folder.js'

test.for([
  ['receives: player.joined', 'Did you mean "player.join"?'],
  ['neverReceives: { player.join: { nmae: Bob } }', 'player.join has no field "nmae"'],
  ['receives: { player.join: Bob }', 'An event looks like'],
  ['receives: { player.join: {}, player.quit: {} }', 'For several, write a list.'],
  ['receivesInOrder: [player.join, player.left]', '"player.left" is not an event'],
])('%s is refused with its line', ([step, message]) => {
  const folder = scratchFolder()
  const path = join(folder, 'a.scenario.yaml')
  writeFileSync(path, `name: a\nplayers: [Bob]\nsteps:\n  - Bob: { ${step} }\n`)

  expect(() => readYamlScenarios(path)).toThrow(message)
  expect(() => readYamlScenarios(path)).toThrow(`${path}:4`)
})

test("an event's field keeps True as it is typed", () => {
  const folder = scratchFolder()
  const path = join(folder, 'a.scenario.yaml')
  writeFileSync(
    path,
    'name: a\nplayers: [Bob]\nsteps:\n  - Bob: { neverReceives: { chat.message: { message: True } } }\n',
  )

  const { deeds } = readYamlScenarios(path)[0].steps.at(-1)
  expect(deeds[0].value).toEqual([{ type: 'chat.message', fields: { message: 'True' } }])
})
