import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { parse } from 'yaml'
import { connect, startPracticeServer } from '../../src/index.js'
import { project } from '../cli/project.js'
import { pluginJar, serverJar } from './own-plugin/jars.js'

test('a jar and a plugin of its own wording give a suite that passes, and fails once the plugin is broken', async () => {
  const { folder, write, start } = project({
    'server.jar': await serverJar(),
    'plugin.jar': await pluginJar(),
  })
  const onlooker = (...args: string[]) => start(args, process.env).ended

  expect(await onlooker('init', '--jar', 'server.jar', '--plugin', 'plugin.jar')).toMatchObject({ code: 0 })

  const config = parse(readFileSync(join(folder, 'onlooker.config.yaml'), 'utf8'))
  expect(config.strict).toBe(true)
  expect(config.dialects).toEqual([
    {
      name: 'my-plugin',
      commands: { nick: '/disguise {nick}', unnick: '/undisguise' },
      nicks: { shows: ['profile', 'chat'], mark: '', persists: true },
      rules: [
        {
          text: '[R&<reset>D] You wear the \\<red> mask of {nick} to the {<reset>ball}!',
          means: 'nick.applied',
        },
        { text: 'The mask falls, {realName}.', means: 'nick.removed' },
        { text: 'Your face is bare already.', means: 'command.refused', fields: { refusal: 'not-nicked' } },
      ],
    },
  ])
  expect(await onlooker('run', 'nick-shows')).toMatchObject({ code: 0, stderr: '' })

  write('plugin.jar', await pluginJar('stale-nametag'))
  const broken = await onlooker('run', 'nick-shows')
  expect(broken.code).toBe(1)
  expect(broken.stderr).toMatch(/nametag/)
})

test("the audit does not take a plugin's tips for replies to commands that it lacks", async () => {
  const { start } = project({
    'server.jar': await serverJar(),
    'plugin.jar': await pluginJar(),
    'onlooker.config.yaml': 'testServer: { jar: server.jar, plugins: [plugin.jar], operators: [Alice] }',
  })
  const flags = ['--command', '/disguise {nick}', '--undo', '/undisguise', '--format', 'json']

  const { stdout } = await start(['audit', ...flags], process.env).ended

  const tried = JSON.parse(stdout).probes.flatMap(({ name, skipped }) => (skipped ? [] : name))
  expect(tried).toEqual(['chat', 'server list', 'late viewer', 'quit', 'rejoin'])
})

test('an undo that does nothing is named, no file is written, and the nick is taken off all the same', async () => {
  const server = await startPracticeServer({ style: 'leak-free' })
  onTestFinished(() => server.close())
  const { onlooker } = project()

  const { code, stdout, stderr } = await onlooker('init', '--server', server.address, '--undo', '/list')

  expect(code).toBe(1)
  expect(stderr).toMatch(/No command took the nick off\.\n {2}\/list: /)
  expect(stdout).not.toContain('Wrote')
  const bots = [await connect({ server: server.address, name: 'Alice' })]
  bots.push(await connect({ server: server.address, name: 'Bob' }))
  await bots[1].settle()
  expect(bots[1].snapshot().tab.rows.map(({ text }) => text.plain)).toEqual(['[VIP] Alice', 'Bob'])
  for (const bot of bots) await bot.quit()
})
