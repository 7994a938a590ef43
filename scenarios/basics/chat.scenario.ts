import { expect, scenario } from 'onlooker'
import { cast, expectHeardAs, nick } from './cast.js'

scenario('chat shows the nick', async (fixtures) => {
  if (fixtures.nicks.shows?.includes('chat') === false)
    fixtures.skip("this plugin's nicks do not show in chat")
  const [alice, bob] = await cast(fixtures)
  await nick(alice, 'Shadow')

  await expectHeardAs(bob, alice, 'Shadow', 'good morning')

  await expect(bob.chat).neverToShow('Alice', { for: '500ms' })
})
