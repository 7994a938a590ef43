import { expect, scenario } from 'onlooker'

scenario('only staff can reload the plugin', async ({ join, dialects, skip }) => {
  if (!dialects.includes('essentialsx') && !dialects.includes('bookshelf')) {
    skip('needs the dialect essentialsx or bookshelf')
  }
  const reload = dialects.includes('bookshelf') ? '/bookshelf reload' : '/essentials reload'
  const [admin, bob] = await join('Admin', 'Bob')

  await bob.send(reload)
  await expect(bob).neverToReceive('plugin.reload', {}, { for: '500ms' })

  await admin.send(reload)
  await expect(admin).toReceive('plugin.reload')
})
