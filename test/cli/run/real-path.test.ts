import { posix, win32 } from 'node:path'
import { expect, test } from 'vitest'
import { moduleIdOf } from '../../../src/cli/run/real-path.js'

test.each([
  [String.raw`c:\work\a.scenario.ts`, 'C:/work/a.scenario.ts'],
  ['c:/work/../my plugin/a.scenario.ts', 'C:/my plugin/a.scenario.ts'],
  [String.raw`\\?\d:\work\a.scenario.ts`, 'D:/work/a.scenario.ts'],
  [String.raw`\\?\UNC\host\share\a.scenario.ts`, '//host/share/a.scenario.ts'],
])('on Windows %s is %s', (path, id) => {
  expect(moduleIdOf(path, win32)).toBe(id)
})

test('elsewhere a backslash and a colon are ordinary characters', () => {
  expect(moduleIdOf('/c:/a\\b.ts', posix)).toBe('/c:/a\\b.ts')
})
