import { expect, test } from 'vitest'
import { maskSource } from '../../../src/cli/run/source-secrets.js'

test.each([
  ['a.ts', "join({ name: 'Bob', password: 'sesame' })", "join({ name: 'Bob', password: '***' })"],
  ['a.ts', 'const adminPassword = "sesame"', 'const adminPassword = "***"'],
  ['a.ts', 'bob.send(`/register sesame ${again}`)', 'bob.send(`/register *** ${again}`)'],
  ['a.ts', "server.console('authme register Bob sesame')", "server.console('authme register Bob ***')"],
  ['a.ts', "scenario('login works', { password: env.PW })", "scenario('login works', { password: env.PW })"],
  ['a.yaml', '- Bob: { send: /login sesame, within: 1s }', '- Bob: { send: /login ***, within: 1s }'],
  ['a.yaml', '  password: sesame # his own', '  password: *** # his own'],
  ['a.yaml', '- Bob: { send: /nick Shadow }', '- Bob: { send: /nick Shadow }'],
])('in %s, %s', (file, source, shown) => {
  expect(maskSource(file, source)).toBe(shown.padEnd(source.length))
})
