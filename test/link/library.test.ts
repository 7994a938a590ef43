import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import protocol from 'minecraft-protocol'
import { globSync } from 'tinyglobby'
import { expect, test } from 'vitest'
import { library, privateFiles } from '../../src/link/library.js'
import { sessionFailure } from '../../src/link/phases.js'

/** The start of each file's SHA-256, as it was when the link was last checked against it. */
const reviewed = {
  'client/chat': '6f5f6f56a761',
  'client/encrypt': 'cc8fb552141a',
  'client/microsoftAuth': '2f37506f5e96',
  'client/pluginChannels': 'cfae7ea48ba9',
  'datatypes/compiler-minecraft': '2ba73871743e',
  'datatypes/uuid': 'e34ab52537fe',
}

test.each(privateFiles)("minecraft-protocol's private %s is as it was reviewed", (file) => {
  const path = createRequire(import.meta.url).resolve(`minecraft-protocol/src/${file}.js`)
  const hash = createHash('sha256').update(readFileSync(path)).digest('hex').slice(0, 12)

  const advice = `${path} has changed. Check its use through src/link/library.ts, then update its hash here`
  expect(hash, advice).toBe(reviewed[file])
})

test('no other source file reaches into minecraft-protocol or mineflayer', () => {
  const cwd = `${import.meta.dirname}/../../src`
  const reaching = globSync('**/*.{ts,js}', { cwd }).filter((file) =>
    /['"`](minecraft-protocol|mineflayer)\/(src|lib)\b|\._client\b/.test(
      readFileSync(`${cwd}/${file}`, 'utf8'),
    ),
  )
  expect(reaching).toEqual(['link/library.ts'])
})

test("minecraft-protocol's client has the members that an attached bot is tapped by", () => {
  const client = new protocol.Client(false, '1.8.8')
  expect(library.clientOf({ _client: client })).toBe(client)
  expect(client).toMatchObject({ state: 'handshaking', decompressor: null, cipher: null })
  expect('_endReason' in client).toBe(false)
  client.end()
  expect('_endReason' in client).toBe(true)
})

test.each([
  ['Response is not JSON. Status code: 429', 'Wait a minute'],
  ['TooManyRequestsException', 'Wait a minute'],
  ['The client has sent too many requests within a certain amount of time', 'Wait a minute'],
  ['ForbiddenOperationException', 'sign in afresh'],
])('the session server\'s "%s" gets the advice "%s"', (cause, advice) => {
  expect(sessionFailure(cause)).toContain(advice)
})
