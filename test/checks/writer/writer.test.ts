import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { asTypeScript } from '../../../src/checks/writer/as-typescript.js'
import { asYaml } from '../../../src/checks/writer/as-yaml.js'
import { stepOf } from '../../../src/checks/writer/draft.js'
import { writerFor } from '../../../src/checks/writer/write.js'

const draft = {
  name: 'A nick',
  comment: 'Seen:\rsteps: []',
  players: ['Alice', 'Bob'],
  steps: [
    stepOf('Alice', { send: '/nick Shadow' }),
    {
      players: ['Alice', 'Bob'],
      deeds: { sees: { tab: '[VIP] Shadow' }, stopsSeeing: { nametag: 'Alice' } },
    },
    stepOf('Alice', { quit: true }),
    { join: ['Alice'] },
    stepOf('Alice', { send: "it's me" }),
  ],
  cleanUp: [{ join: ['Alice'] }, stepOf('Alice', { send: '/unnick' })],
} as const

test('writes YAML with one line for a step', () => {
  expect(asYaml(draft)).toBe(`# Seen:
# steps: []
name: A nick
players: [Alice, Bob]
steps:
  - Alice: { send: /nick Shadow }
  - Alice, Bob: { sees: { tab: '[VIP] Shadow' }, stopsSeeing: { nametag: Alice } }
  - Alice: { quit: true }
  - join: Alice
  - Alice: { send: it's me }
cleanUp:
  - join: Alice
  - Alice: { send: /unnick }
`)
})

test('writes TypeScript with a new variable for a player who joins again', () => {
  expect(asTypeScript(draft)).toBe(`// Seen:
// steps: []
import { expect, scenario } from 'onlooker'

scenario('A nick', async ({ join, cleanUp }) => {
  cleanUp(async ({ join }) => {
    const [alice] = await join('Alice')
    await alice.send('/unnick')
  })
  const [alice, bob] = await join('Alice', 'Bob')
  await alice.send('/nick Shadow')
  await expect([alice.tab, bob.tab]).toShow('[VIP] Shadow')
  await expect([alice.nametags, bob.nametags]).not.toShow('Alice')
  await alice.quit()
  const [alice2] = await join('Alice')
  await alice2.send("it's me")
})
`)
})

test.each([
  'a, b',
  'a: b',
  'a #b',
  '007',
  'true',
  '&cRed',
  '\'"',
  'a\nb',
  '\x1b[2J\x9b',
  '} ]',
  ' ',
  '${x}`',
])('the text %j is read back as it was', (send) => {
  const written = asYaml({ name: send, players: ['007'], steps: [stepOf('007', { send })] })

  expect(parse(written)).toEqual({ name: send, players: ['007'], steps: [{ '007': { send } }] })
})

test('refuses another ending, and a file that is there', () => {
  expect(() => writerFor('notes.txt')).toThrow('ends in .scenario.yaml or .scenario.ts')
  expect(() => writerFor('vitest.config.ts')).toThrow('is there already')
})
