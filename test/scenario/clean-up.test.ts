import { expect as check, onTestFinished, test, vi } from 'vitest'
import { expect } from '../../src/index.js'
import { startPracticeServer } from '../../src/practice/server.js'
import type { Fixtures } from '../../src/scenario/types.js'
import { played } from './puppet.js'

/** Plays scenarios on one server that keeps nicks. */
async function sharedServer() {
  const server = await startPracticeServer({ style: 'leak-free' })
  onTestFinished(() => server.close())
  const settings = { server: server.address, dialects: ['nicked'], chatPacing: false }
  return (body: (fixtures: Fixtures) => unknown, options = {}) => played(body, { settings, options })
}

test.each([
  { ending: 'passes', end: (alice) => expect(alice.tab).toShow('Shadow'), verdict: /^passed$/ },
  { ending: 'fails', end: (alice) => expect(alice.tab).toShow('Ghost', { within: 1 }), verdict: /Ghost/ },
  { ending: 'times out', end: () => new Promise(() => {}), verdict: /did not end within/, timesOut: true },
  { ending: 'has quit', end: (alice) => alice.quit(), verdict: /asserts nothing/ },
])('a clean-up takes the nick off after a scenario that $ending', async ({ end, verdict, timesOut }) => {
  const play = await sharedServer()
  await play(async ({ join }) =>
    expect(await (await join('Alice', 'Bob'))[0].nick('Shadow')).toMatchObject({ ok: true }),
  )
  let removal

  const result = await play(
    async ({ join, cleanUp }) => {
      cleanUp(async ({ join }) => (removal = await (await join('Alice', 'Bob'))[0].unnick()))
      const [alice] = await join('Alice')
      await end(alice)
    },
    timesOut ? { timeout: '100ms' } : {},
  ).then(
    () => 'passed',
    (error) => error.message,
  )

  check(result).toMatch(verdict)
  check(removal).toMatchObject({ ok: true, name: 'Alice' })
})

test('clean-ups run latest first, and one that fails only warns', async () => {
  const play = await sharedServer()
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  onTestFinished(() => write.mockRestore())
  const order: string[] = []

  await play(async ({ cleanUp }) => {
    cleanUp(() => void order.push('first'))
    cleanUp(() => {
      order.push('second')
      throw new Error('no \u001b[31mluck')
    })
    expect(order).toEqual([])
  })

  check(order).toEqual(['second', 'first'])
  check(write.mock.calls.join()).toMatch(/a clean-up of "played" failed.*\nno \P{Cc}*luck/u)
})

test('the fixtures say what the dialects promise, and leave vanilla out', async () => {
  await played(
    ({ nicks, reads }) => {
      expect(nicks).toMatchObject({ mark: '~', persists: true })
      expect([reads('moderation.mute'), reads('moderation.warn')]).toEqual([true, false])
      expect([reads('chat.blocked', 'MUTED'), reads('command.refused', 'not-nicked')]).toEqual([true, false])
    },
    { settings: { dialects: ['essentialsx'] } },
  )
  await played(({ reads }) => expect(reads('moderation.kick')).toBe(false))
})
