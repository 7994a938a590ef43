import { expect, scenario } from 'onlooker'
import { firstThatWorks, needs } from './staff.js'

// Add your own plugin's command if it is not here.
const reloads = ['/essentials reload', '/bookshelf reload']

scenario('only staff can reload the plugin', async (fixtures) => {
  needs(fixtures, 'plugin.reload')
  const [admin, bob] = await fixtures.join('Admin', 'Bob')

  const reload = await firstThatWorks(admin, 'plugin.reload', reloads)

  await bob.send(reload)
  await expect(bob.chat).toShow(/\S/)
  await expect(bob).neverToReceive('plugin.reload', {}, { for: '500ms' })
})
