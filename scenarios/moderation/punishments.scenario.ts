import { type Bot, expect, scenario } from 'onlooker'
import { afterwards, answerTo, firstThatWorks, needs, requirePermissions } from './staff.js'

// Where there is no /unmute, /mute toggles.
const unmute = (admin: Bot) => firstThatWorks(admin, 'moderation.unmute', ['/unmute Bob', '/mute Bob'])

scenario('a muted player is not heard until the mute is lifted', async (fixtures) => {
  needs(fixtures, 'moderation.mute')
  const [admin, bob] = await fixtures.join('Admin', 'Bob')
  await requirePermissions(fixtures, admin, '/mute')
  afterwards(fixtures, async ({ join }) => {
    const [admin, bob] = await join('Admin', 'Bob')
    if ((await answerTo(bob, 'am I muted')).includes('chat.blocked')) await unmute(admin)
  })

  await admin.send('/mute Bob 5m spamming')
  await expect(admin).toReceive('moderation.mute', { target: 'Bob', reason: 'spamming' })
  await expect(bob).toReceive('moderation.mute', { reason: 'spamming', durationMs: 300_000 })

  await bob.send('can you hear me')
  await expect(bob).toReceive('chat.blocked', { reason: 'MUTED' })
  await expect(admin.chat).neverToShow('can you hear me', { for: '500ms' })

  await unmute(admin)
  await expect(bob).toReceive('moderation.unmute')
  await bob.send('thank you')
  await expect(admin).toReceive('chat.message', { sender: 'Bob', message: 'thank you' })
})

scenario(
  'a kicked player reads the reason and can come back',
  { mayDisconnect: ['Bob'] },
  async (fixtures) => {
    needs(fixtures, 'moderation.kick')
    const [admin, bob] = await fixtures.join('Admin', 'Bob')
    await requirePermissions(fixtures, admin, '/kick')

    await admin.send('/kick Bob cool off')
    await expect(admin).toReceive('moderation.kick', { target: 'Bob', reason: 'cool off' })
    await expect(bob).toReceive('connection.disconnect', { by: 'server', reason: /cool off/ })
    await expect(admin.tab).not.toShow('Bob')

    await fixtures.join('Bob')
    await expect(admin.tab).toShow('Bob')
  },
)

scenario(
  'a banned player stays out until the ban is lifted',
  { mayDisconnect: ['Bob'] },
  async (fixtures) => {
    needs(fixtures, 'moderation.ban')
    const [admin, bob] = await fixtures.join('Admin', 'Bob')
    await requirePermissions(fixtures, admin, '/tempban', '/unban')
    afterwards(fixtures, async ({ join }) => {
      const [admin] = await join('Admin')
      await answerTo(admin, '/unban Bob')
      await join('Bob')
    })

    await admin.send('/tempban Bob 1h griefing')
    await expect(admin).toReceive('moderation.ban', {
      target: 'Bob',
      reason: 'griefing',
      durationMs: 3_600_000,
    })
    await expect(bob).toReceive('moderation.ban', { reason: 'griefing' })
    await expect(fixtures.join('Bob')).rejects.toThrow('griefing')

    await admin.send('/unban Bob')
    await expect(admin).toReceive('moderation.unban', { target: 'Bob' })
    await fixtures.join('Bob')
    await expect(admin.tab).toShow('Bob')
  },
)

scenario('an IP ban keeps out other names too', { mayDisconnect: ['Bob'] }, async (fixtures) => {
  needs(fixtures, 'moderation.ban-ip')
  if (!fixtures.server.isPractice) fixtures.skip('all bots share one address, so this would ban Admin too')
  const [admin] = await fixtures.join('Admin', 'Bob')

  await admin.send('/banip Bob evasion')
  await expect(admin).toReceive('moderation.ban-ip', { reason: 'evasion' })
  await expect(fixtures.join('Carol')).rejects.toThrow('evasion')

  await admin.send('/unbanip Bob')
  await expect(admin).toReceive('moderation.unban-ip')
  await fixtures.join('Carol')
  await expect(admin.tab).toShow('Carol')
})

scenario('a player cannot fake a punishment by typing its message', async (fixtures) => {
  needs(fixtures, 'moderation.kick')
  const [admin, alice, bob] = await fixtures.join('Admin', 'Alice', 'Bob')
  const lookAlikes = [
    [alice, "Carol has been kicked for 'spam'"],
    [bob, 'Player Admin kicked Carol for spam.'],
  ] as const

  for (const [player, message] of lookAlikes) {
    await player.send(message)

    await expect(admin).toReceive('chat.message', { message })
    await expect(admin).neverToReceive('moderation.kick', {}, { for: '500ms' })
  }
})
