import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { loadConfig } from '../../src/config/load.js'
import { scratchFolder } from '../scratch-folder.js'

function load(ending, content) {
  const path = join(scratchFolder(), `c.${ending}`)
  writeFileSync(path, content)
  return loadConfig(path)
}

const program = `import { defineConfig } from 'onlooker'
const port: number = 25566
export default defineConfig({ version: 1, server: \`127.0.0.1:\${port}\`, gameVersions: ['1.20', '26.1'], timeouts: { expect: '2s' } })`

test.each([
  ['ts', program],
  ['ts', Buffer.from(`\ufeff${program}`, 'utf16le')],
  ['mjs', program.replace(': number', '')],
  ['yaml', 'version: 1\r\nserver: 127.0.0.1:25566\r\ngameVersions: [1.20, 26.1]\r\ntimeouts: { expect: 2s }'],
])('a .%s config loads', (ending, content) => {
  expect(load(ending, content)).toMatchObject({
    server: '127.0.0.1:25566',
    gameVersions: ['1.20', '26.1'],
    timeouts: { expect: '2s' },
  })
})

test.each([
  ['ts', "export default {\n  sever: 'a',\n}", 'c.ts:2: Unknown key "sever". Did you mean "server"?'],
  ['ts', "export default {\n  timeouts: {\n    expect: 'soon' },\n}", 'c.ts:3: "soon" is not a duration'],
  ['ts', "export default {\n  server: 'a' 'b',\n}", 'c.ts:2: '],
  ['ts', '\nexport default missing', 'c.ts:2: missing is not defined'],
  ['ts', 'export const config = {}', 'c.ts: It has no default export.'],
  ['yaml', 'server: a\ngameVersions: [1.7.10]', 'c.yaml:2: '],
  ['yaml', 'version: 2', 'c.yaml:1: This file is for a newer Onlooker.'],
])('a .%s config of %j is refused', (ending, content, message) => {
  expect(() => load(ending, content)).toThrow(message)
})

test.each([
  ['yaml', 'rcon:\n  password: [hunter2'],
  ['yaml', 'rcon:\n  password: *hunter2'],
  ['yaml', 'rcon:\n  password: &hunter2 x'],
  ['ts', "export default { rcon: { password: 'hunter2' ] }"],
])('an error in a .%s config of %j does not quote the password', (ending, content) => {
  expect(() => load(ending, content)).toThrow(
    expect.objectContaining({ name: 'UsageError', message: expect.not.stringContaining('hunter2') }),
  )
})
