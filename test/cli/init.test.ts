import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { initLearned } from '../../src/cli/init/learned.js'
import { init } from '../../src/cli/init/starter.js'
import { project } from './project.js'

test.each([
  [{ command: '/mask' }, '--command needs {nick} where the nick goes'],
  [{ command: 'mask {nick}' }, '--command needs a command that starts with a slash.'],
  [{ undo: '/unmask {player}' }, '--undo takes no placeholder.'],
  [{ nick: 'alice' }, 'three different names'],
  [{ player: 'A b' }, '--player needs up to 16 letters'],
  [{ plugin: ['a.jar'] }, 'Name it with --jar.'],
  [{ undo: '/unmask' }, 'There is no server to learn on.'],
  [{ jar: 'absent.jar' }, 'there is no such file'],
])('init refuses %j, and writes nothing', async (flags, message) => {
  const { folder } = project()

  await expect(initLearned(folder, flags)).rejects.toThrow(message)

  expect(readdirSync(folder)).toEqual([])
})

test("a starter scenario's first line leads an editor to the installed schema", () => {
  const { folder } = project()
  init(folder)

  const [, path] = /\$schema=(.*)/.exec(readFileSync(join(folder, 'scenarios/chat.scenario.yaml'), 'utf8'))
  expect(resolve(folder, 'scenarios', path)).toBe(join(folder, 'node_modules/onlooker/schemas/scenario.json'))
})
