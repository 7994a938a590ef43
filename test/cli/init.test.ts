import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { initLearned } from '../../src/cli/init/learned.js'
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
