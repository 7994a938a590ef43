import { expect, test } from 'vitest'
import { Bot } from '../../src/bot/bot.js'
import { expect as expectOf } from '../../src/index.js'
import { liveBackend } from '../../src/link/backend.js'
import { Group } from '../../src/observe/group.js'
import { serve } from '../link/scripted-server.js'

async function joined(keepsHistory: boolean) {
  const { address, peers } = await serve('1.12.2')
  const bob = new Bot(
    { server: address, name: 'Bob', gameVersion: '1.12.2' },
    new Group(liveBackend, keepsHistory),
  )
  await bob.join()
  const say = async (...lines: string[]) => {
    for (const line of lines) peers[0].say(line)
    await peers[0].sync()
  }
  return { bob, say }
}

const flood = ['secret', ...Array.from({ length: 600 }, (_, index) => `line ${index}`)]

test.each([
  { long: false, verdict: 'looks back further than the bot remembers' },
  { long: true, verdict: 'Bob saw:  secret' },
])('a never does not pass after a flood, with a long history: $long', async ({ long, verdict }) => {
  const { bob, say } = await joined(long)
  await say(...flood)

  await expect(expectOf(bob.chat).neverToShow('secret')).rejects.toThrow(verdict)
  await expectOf(bob.chat).toShow('line 599')
})

test('the first assertion makes the history long', async () => {
  const { bob, say } = await joined(false)
  await expectOf(bob.sidebar).toHaveCount(0)
  await say(...flood)

  await expect(expectOf(bob.chat).neverToShow('secret')).rejects.toThrow('Bob saw:  secret')
})

test('a short history lets go of what came before the latest action', async () => {
  const { bob, say } = await joined(false)
  for (const line of '678') {
    bob.group.markAction()
    await say(line)
  }

  expect(
    bob.history
      .messagesOn('chat')
      .last(100)
      .map(({ value }) => value.plain)
      .join(''),
  ).toBe('8')
})
