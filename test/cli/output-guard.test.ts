import { PassThrough } from 'node:stream'
import { expect, test } from 'vitest'
import { guardOutput } from '../../src/cli/output-guard.js'
import { maskSecrets } from '../../src/protocol/login-secrets.js'

function written(text: string, format?: 'json') {
  const stream = new PassThrough({ encoding: 'utf8' })
  guardOutput(stream, format)
  stream.write(text)
  return stream.read()
}

test('a password stays masked after its bot has left, and JSON stays JSON', () => {
  maskSecrets('/login 4711')

  expect(written('Boss bar: pin 4711')).toBe('Boss bar: pin ***')
  expect(JSON.parse(written('{"at":147110,"4711":"\\"4711\\" ##[error]"}', 'json'))).toEqual({
    at: 147110,
    4711: '"***" ##[error]',
  })
})

test.each([
  ['Bob\n   ::stop-commands::x', 'Bob\n   :\\u003astop-commands::x'],
  ['::error file=a::x', ':\\u003aerror file=a::x'],
  ['<Bob> ##[error]x ##vso[task.complete]', '<Bob> #\\u0023[error]x #\\u0023vso[task.complete]'],
  ["##teamcity[buildStatus status='SUCCESS']", "#\\u0023teamcity[buildStatus status='SUCCESS']"],
  [':: Lobby ::\n<Bob> std::vector is #[1]', ':: Lobby ::\n<Bob> std::vector is #[1]'],
])('%j is written as %j', (text, safe) => {
  expect(written(text)).toBe(safe)
})
