import { expect, scenario } from 'onlooker'
import { afterwards, answerTo, needs, requirePermissions } from './staff.js'

scenario('a warned player must acknowledge it before chatting', async (fixtures) => {
  needs(fixtures, 'moderation.warn')
  const [admin, bob] = await fixtures.join('Admin', 'Bob')
  await requirePermissions(fixtures, admin, '/warn')
  afterwards(fixtures, async ({ join }) => answerTo((await join('Bob'))[0], 'I understand'))

  await admin.send('/warn Bob language')
  await expect(bob).toReceive('moderation.warn', { reason: 'language' })
  await bob.send('what for')
  await expect(bob).toReceive('chat.blocked', { reason: 'WARNED' })

  await bob.send('I understand')
  await expect(bob).toReceive('moderation.unwarn')
  await bob.send('sorry')
  await expect(admin).toReceive('chat.message', { sender: 'Bob', message: 'sorry' })
})

// `setUp` and the banned word are the practice server's; put your own server's in their place.
const filters = [
  { reason: 'BANNED_WORD', blocked: 'what a badword' },
  { reason: 'CHARACTER_SPAM', blocked: 'aaaaaaaaaaaaaaaaaaaaaaaa' },
  { reason: 'DUPLICATE_MESSAGE', blocked: 'hello' },
  { reason: 'GLOBAL_MUTE', blocked: 'anyone there', setUp: '/mutechat' },
  { reason: 'COOLDOWN', blocked: 'me again', setUp: '/chatcooldown 5m' },
] as const

for (const filter of filters) {
  scenario(`chat is blocked for ${filter.reason}`, async (fixtures) => {
    const { join, server, skip } = fixtures
    needs(fixtures, 'chat.blocked', filter.reason)
    if ('setUp' in filter && !server.isPractice) skip(`${filter.setUp} is the practice server's command`)
    const [admin, bob] = await join('Admin', 'Bob')
    await bob.send('hello')
    await expect(admin.chat).toShow('hello')
    if ('setUp' in filter) {
      await admin.send(filter.setUp)
      await expect(admin.chat).toShow('is now')
    }

    await bob.send(filter.blocked)

    await expect(bob).toReceive('chat.blocked', { reason: filter.reason })
    await expect(admin.chat).neverToShow(filter.blocked, { for: '200ms' })
  })
}
