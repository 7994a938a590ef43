import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { ping } from '../../../src/index.js'
import { freePort } from '../../link/free-port.js'
import { shipped } from '../../scenarios/shipped.js'
import { minestomCommand } from '../minestom/start.js'

const manual = readFileSync(new URL('../../../docs/servers.md', import.meta.url), 'utf8')
const [, example] = /```ts\n([^`]*a nick survives a restart[^`]*)```/.exec(manual)

test.each([
  { properties: { 'nick.folder': '.' }, failures: [] },
  { properties: {}, failures: [expect.stringMatching(/toShow\('Shadow'\) failed[^]*saw: +Alice/)] },
])("the manual's scenario restarts a Minestom with $properties", async ({ properties, failures }) => {
  const port = await freePort()
  const words = await minestomCommand({ features: ['NickPlugin'], properties, port })
  const server = `127.0.0.1:${port}`
  const config = { server, startServer: { command: words.map((word) => `"${word}"`).join(' ') } }
  const { run } = shipped({ 'onlooker.config.yaml': JSON.stringify(config), 'restart.scenario.ts': example })

  const result = await run(['restart.scenario.ts'])

  expect(result.verdicts).toHaveLength(1)
  expect(result.failures.map(({ message }) => message)).toEqual(failures)
  await expect(ping(server)).rejects.toThrow('Nothing is listening')
})
