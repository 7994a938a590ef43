import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scenarioFile } from '../../src/index.js'
import { readYamlScenarios } from '../../src/scenario/yaml/read.js'
import { scratchFolder } from '../scratch-folder.js'

function saved(content) {
  const path = join(scratchFolder(), 'a.scenario.yaml')
  writeFileSync(path, content)
  return path
}

const head = 'name: A\nplayers: [Alice, Bob]\nsteps:\n  - Alice: { send: hi }\n'

test.each([
  ['name: A\nplayer: [Alice]\nsteps: [{}]', ':2: Unknown key "player". Did you mean "players"?'],
  ['name: A\nplayers: [Alice]', ':1: "steps" is missing.'],
  ['', ':1: This needs keys with values.'],
  [`version: 2\n${head}`, ':1: This file is for a newer Onlooker.'],
  [`allow: team-duplicat\n${head}`, ':1: "allow" cannot be "team-duplicat". Did you mean "team-duplicate"?'],
  [`${head}  - Bob: { sess: { tab: A } }`, ':5: Unknown key "sess". Did you mean "sees"?'],
  [`${head}  - Bob:\n      sees:\n        tabb: A`, ':7: Unknown key "tabb". Did you mean "tab"?'],
  [`${head}  - Bob: { sees: { tab: { exacly: A } } }`, ':5: Unknown key "exacly". Did you mean "exactly"?'],
  [`${head}  - Bob: { sees: { tab: A } }\n    withn: 2s`, ':6: Unknown key "withn". Did you mean "within"?'],
  [`${head}  - Bob: { sees: { tab: A }, within: soon }`, ':5: "soon" is not a duration'],
  [`${head}  - Bob: { sees: { tab: A }, within: 5 }`, ':5: "5" is not a duration'],
  [`${head}  - Bob: { sees: { tab: A }, for: 1s }`, ':5: "for" has no effect here.'],
  [`${head}  - Bob: { sees: { sidebar: Online: 2 } }`, ':5: this is not valid YAML: a text that holds ": "'],
  [`${head}  - Bob: { send: hello, world }`, ':5: Unknown key "world". If it is part of a text with a comma'],
  [`${head}  - Bob: /nick Zorro`, ':5: Say what Bob does with that'],
  [`${head}  - Bob:\n    sees: { tab: A }`, ':6: Indent "sees" further than "Bob"'],
  [`${head}  - Bob: { sees: {} }`, ':5: Name a surface'],
  [`${head}  - Bob: { sees: { tab: } }`, ':5: "text" needs a value.'],
  [`${head}  - Bob: { sees: { tab: { regex: "(" } } }`, ':5: Invalid regular expression'],
  [`${head}  - Bob: { sees: { tab: { text: A, row: 1 } } }`, ':5: Give both "column" and "row".'],
  [
    `${head}  - Bob: { sees: { nametag: { of: Alise, text: A } } }`,
    ':5: "Alise" is not among the players. Did you mean "Alice"?',
  ],
  [`${head}  - Bobb: { send: hi }`, ':5: "Bobb" is not among the players. Did you mean "Bob"?'],
  [`${head}  - Carol: { send: hi }\n  - join: Carol`, ':5: "Carol" is not among the players.'],
  [`${head}  - Bob: {}`, ':5: Say what Bob does or sees'],
  [`${head}  - Bob sends hi`, ':5: A step looks like'],
  [`${head}  - Bob: { send: "hi }`, ':5: this is not valid YAML: a quote is never closed'],
  [`${head}  - Bob: { send: a, send: b }`, ':5: this is not valid YAML: this key is already used'],
  [
    `${head}  - Bob:\n      sees:\n        chat: &cHello there`,
    ':7: YAML drops the first word of text that starts with &',
  ],
  [
    `${head}  - Bob:\n      never:\n        tab: !admin here`,
    ':7: YAML drops the first word of text that starts with !',
  ],
])('%j is refused', (content, message) => {
  expect(() => readYamlScenarios(saved(content))).toThrow(`a.scenario.yaml${message}`)
})

test('numbers keep their spelling, and deeds their order', () => {
  const [{ steps }] = readYamlScenarios(saved(`${head}  - Bob: { sees: { sidebar: 1.20 }, send: 007 }`))

  expect(steps[2].deeds.map(({ value }) => value)).toEqual([[{ surface: 'sidebar', text: '1.20' }], ['007']])
})

scenarioFile(new URL('display-steps.yaml', import.meta.url))
