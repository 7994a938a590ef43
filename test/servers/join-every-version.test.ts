import { expect, onTestFinished, test, vi } from 'vitest'
import { connect } from '../../src/index.js'
import { startPracticeServer } from '../../src/practice/server.js'
import { supportedVersions } from '../../src/protocol/versions.js'

test.each(supportedVersions)('two bots detect %s, join, and see a nick', async (gameVersion) => {
  const server = await startPracticeServer({ gameVersion })
  onTestFinished(() => server.close())
  const alice = await connect({ server: server.address, name: 'Alice' })
  const bob = await connect({ server: server.address, name: 'Bob' })
  const seenByBob = () => {
    const { tab, nametags, chat, problems } = bob.snapshot()
    return {
      tab: tab.rows.map(({ text }) => text.plain),
      nametags: nametags.map(({ lines }) => lines[0].plain),
      chat: chat.at(-1)?.plain,
      problems,
    }
  }
  const bobSees = (expected) => vi.waitFor(() => expect(seenByBob()).toMatchObject(expected), 20_000)

  expect(bob.gameVersion).toBe(gameVersion)
  await bobSees({ tab: ['[VIP] Alice', 'Bob'], nametags: ['[VIP] Alice'] })
  await alice.send('/nick Shadow')
  await alice.send('hello')
  await bobSees({
    tab: expect.arrayContaining(['Shadow']),
    nametags: ['Shadow'],
    chat: '<Shadow> hello',
    problems: [],
  })
  await alice.quit()
  await bobSees({ tab: ['Bob'], nametags: [], problems: [] })
  await bob.quit()
})
