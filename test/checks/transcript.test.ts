import { expect, test } from 'vitest'
import { runSession } from '../../src/checks/session.js'
import { lastingPartOf } from '../../src/checks/transcript/changes.js'
import { Transcript } from '../../src/checks/transcript/transcript.js'
import { asYaml } from '../../src/checks/writer/as-yaml.js'
import { progressOf } from '../../src/observe/progress.js'

test('words a session as what was done, and what the others saw of it', async () => {
  const transcript = new Transcript()
  await runSession({ folder: '.', practice: { style: 'leak-free' } }, async ({ group, join }) => {
    group.keepsHistory = true
    // The transcript gets a clock that only actions move, so that a slow machine changes nothing.
    let at = 0
    group.onEntry(({ name, observer }, entry) => {
      if (entry.kind === 'action' && entry.action.kind === 'chat') at += 500
      transcript.note(name, observer, { ...entry, at })
    })
    const alice = await join('Alice')
    await join('Bob')
    expect(() => transcript.draft('x')).toThrow('nothing to assert')
    for (const text of ['/nick Shadow', 'hello all']) {
      await alice.send(text)
      await progressOf(group).allFinished()
    }
  })

  const written = asYaml(transcript.draft('A nick'))

  expect(written).toMatch(
    /players: \[Alice, Bob\]\nsteps:\n {2}- Alice: { send: \/nick Shadow }\n {2}- Bob: { sees: { tab: Shadow, nametag: Shadow/,
  )
  expect(written).toContain(`  - Alice: { send: hello all }
  - Bob: { sees: { chat: <Shadow> hello all } }
cleanUp:
  - join: Alice
  - Alice: { send: /unnick }
`)
})

test.each([
  ['[12:30:05] <Alice> hi', '<Alice> hi'],
  ['[VIP] Alice 31ms', '[VIP] Alice'],
  ['Online: 2', 'Online: 2'],
])('of %j it asserts %j', (line, part) => {
  expect(lastingPartOf(line)).toBe(part)
})
