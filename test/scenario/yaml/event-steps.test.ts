import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readYamlScenario } from '../../../src/scenario/yaml/read.js'

test.for([
  ['receives: player.joined', 'Did you mean "player.join"?'],
  ['neverReceives: { player.join: { nmae: Bob } }', 'player.join has no field "nmae"'],
  ['receives: { player.join: Bob }', 'An event looks like'],
  ['receives: { player.join: {}, player.quit: {} }', 'For several, write a list.'],
  ['receivesInOrder: [player.join, player.left]', '"player.left" is not an event'],
])('%s is refused with its line', ([step, message], { onTestFinished }) => {
  const folder = mkdtempSync(join(tmpdir(), 'onlooker-steps-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const path = join(folder, 'a.scenario.yaml')
  writeFileSync(path, `name: a\nplayers: [Bob]\nsteps:\n  - Bob: { ${step} }\n`)

  expect(() => readYamlScenario(path)).toThrow(message)
  expect(() => readYamlScenario(path)).toThrow(`${path}:4`)
})
