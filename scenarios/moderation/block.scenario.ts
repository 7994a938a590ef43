import { type Bot, expect, scenario } from 'onlooker'
import { afterwards, firstThatWorks, needs, requirePermissions } from './staff.js'

// Where there is no /unblock, /ignore toggles.
const unblock = (alice: Bot) => firstThatWorks(alice, 'player.unblock', ['/unblock Bob', '/ignore Bob'])

scenario('a blocked player cannot whisper until unblocked', async (fixtures) => {
  needs(fixtures, 'player.block')
  const [alice, bob] = await fixtures.join('Alice', 'Bob')
  await requirePermissions(fixtures, bob, '/msg')
  afterwards(fixtures, async ({ join }) => {
    const [alice, bob] = await join('Alice', 'Bob')
    await bob.send('/msg Alice am I blocked')
    await alice.settle({ quiet: '1s' })
    if (!alice.chat.lines().some((line) => line.includes('am I blocked'))) await unblock(alice)
  })

  const command = await firstThatWorks(alice, 'player.block', ['/block Bob', '/ignore Bob'])
  await expect(alice).toReceive('player.block', { target: 'Bob' })
  await bob.send('/msg Alice hello')
  // A player who is ignored is not told so.
  if (command === '/block Bob') await expect(bob).toReceive('chat.undelivered')
  await expect(alice.chat).neverToShow('hello', { for: '500ms' })

  await unblock(alice)
  await expect(alice).toReceive('player.unblock', { target: 'Bob' })
  await bob.send('/msg Alice hello again')
  await expect(alice).toReceive('chat.private', { sender: 'Bob', message: 'hello again' })
})
