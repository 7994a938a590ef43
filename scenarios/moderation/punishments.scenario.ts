import { expect, type Fixtures, scenario } from 'onlooker'

// Admin needs the permissions of staff. A reversal ends each scenario, so that Bob can play in the next.

function needModeration({ dialects, skip }: Fixtures): void {
  if (!dialects.includes('essentialsx') && !dialects.includes('bookshelf')) {
    skip('needs the dialect essentialsx or bookshelf')
  }
}

scenario('a muted player is not heard until the mute is lifted', async (fixtures) => {
  needModeration(fixtures)
  const [admin, bob] = await fixtures.join('Admin', 'Bob')

  await admin.send('/mute Bob 5m spamming')
  await expect(admin).toReceive('moderation.mute', { target: 'Bob', reason: 'spamming' })
  await expect(bob).toReceive('moderation.mute', { reason: 'spamming', durationMs: 300_000 })

  await bob.send('can you hear me')
  await expect(bob).toReceive('chat.blocked', { reason: 'MUTED' })
  await expect(admin.chat).neverToShow('can you hear me', { for: '500ms' })

  await admin.send('/unmute Bob')
  await expect(bob).toReceive('moderation.unmute')
  await bob.send('thank you')
  await expect(admin).toReceive('chat.message', { sender: 'Bob', message: 'thank you' })
})

scenario(
  'a kicked player reads the reason and can come back',
  { mayDisconnect: ['Bob'] },
  async (fixtures) => {
    needModeration(fixtures)
    const [admin, bob] = await fixtures.join('Admin', 'Bob')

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
    needModeration(fixtures)
    const [admin, bob] = await fixtures.join('Admin', 'Bob')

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
  needModeration(fixtures)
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
  needModeration(fixtures)
  const [admin, bob] = await fixtures.join('Admin', 'Bob')
  const lookAlike = fixtures.dialects.includes('bookshelf')
    ? "Carol has been kicked for 'spam'"
    : 'Player Admin kicked Carol for spam.'

  await bob.send(lookAlike)

  await expect(admin).toReceive('chat.message', { sender: 'Bob', message: lookAlike })
  await expect(admin).neverToReceive('moderation.kick', {}, { for: '500ms' })
})
