import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import { expect, test } from 'vitest'
import { reportRunOf } from '../../../src/cli/report/report-run.js'
import { readRecording } from '../../../src/recording/reader.js'
import { DrawingStore } from '../../../src/render/report/drawings.js'
import { shipped } from '../../scenarios/shipped.js'
import { minestomJar } from '../minestom/jar.js'

const scenarios = `import { expect, scenario } from 'onlooker'

scenario('a line and the console', async ({ join, server }) => {
  const [alice] = await join('Alice')
  await alice.send('/login hunter22')
  await expect(server.log).toShow('Alice issued server command: /login ***')
  await expect(server.log).neverToShow(/hunter/, { since: 'start', for: '100ms' })
  expect(await server.console('online')).toBe('Online: 1')
})

scenario('an earlier line', async ({ server }) => {
  await server.console('online')
  await server.console('/silent')
  await expect(server.log).toShow('Online', { within: '100ms' })
})

scenario('a line that is used up', async ({ server }) => {
  await server.console('online')
  await expect(server.log).toShow('Online')
  await expect(server.log).toShow('Online', { within: '100ms' })
})

scenario('a forbidden line', async ({ join, server }) => {
  const [alice] = await join('Alice')
  await alice.send('/nick Shadow')
  await expect(server.log).neverToShow('Shadow')
})

scenario('a failure on screen', async ({ join, server }) => {
  server.log.allowException('IllegalStateException')
  const [alice] = await join('Alice')
  await alice.send('/boom')
  await expect(alice.tab).toShow('Shadow', { within: '500ms' })
})

scenario('an exception', async ({ join }) => {
  const [alice] = await join('Alice')
  await expect(alice.tab).toShow('Alice')
  await alice.send('/boom')
})
`

const yaml = `name: an exception that is meant
players: [Alice]
steps:
  - Alice: { allowException: nick store, send: /boom, serverLogs: { regex: 'store is \\w+' } }
  - Alice: { serverNeverLogs: Shadow, for: 100ms }
`

test("a Minestom jar's log is judged, shown, masked and replayed", async () => {
  const features = ['NickPlugin', 'Logbook']
  const testServer = {
    jar: 'server.jar',
    args: ['{port}', ...features],
    javaArgs: ['-XX:TieredStopAtLevel=1'],
  }
  const { folder, run } = shipped({
    'onlooker.config.yaml': JSON.stringify({ testServer, strict: true }),
    'log.scenario.ts': scenarios,
    'log.scenario.yaml': yaml,
  })
  writeFileSync(join(folder, 'server.jar'), await minestomJar({ features }))
  const files = ['log.scenario.ts', 'log.scenario.yaml']

  const live = await run([...files, '--record', 'recordings'])
  const replay = await run([...files, '--replay', 'recordings'])

  for (const { passed, failures } of [live, replay]) {
    expect(passed, failures[0]?.message).toEqual(['a line and the console', 'an exception that is meant'])
    expect(failures.map(({ message }) => message)).toEqual([
      expect.stringMatching(/saw: +Alice[^]*The server logged[^]*The nick store is closed[^]*at Logbook/),
      expect.stringMatching(/Found: +Alice issued server command: \/nick Shadow/),
      expect.stringContaining('has already satisfied another wait'),
      expect.stringContaining('came before the latest action'),
      expect.stringMatching(/logged an exception:[^]*The nick store is closed[^]*at Logbook[^]*"strict"/),
    ])
  }
  const [path] = globSync('recordings/**/*a-line-and-the-console*', { cwd: folder, absolute: true })
  expect(JSON.stringify([...readRecording(path)])).not.toContain('hunter22')
  const { log } = await reportRunOf(path, new DrawingStore(), {})
  expect(log.filter(({ label }) => label === 'server log').map(({ html }) => html)).toEqual([
    expect.stringContaining('Alice issued server command: /login ***'),
    expect.stringContaining('Online: 1'),
  ])
})
