import { expect, scenario } from 'onlooker'
import { allowed, cast, knowsPlugin, nick } from './cast.js'

scenario('realname tells who is behind a nick', async (fixtures) => {
  if (knowsPlugin(fixtures) && !fixtures.commands.includes('realName'))
    fixtures.skip('this plugin has no realname command')
  const [alice, bob] = await cast(fixtures)
  const expectAnswer = async (name: string, nicked: boolean): Promise<void> => {
    if (knowsPlugin(fixtures)) {
      expect(allowed(bob, await bob.realName(name))).toEqual({ ok: true, realName: 'Alice', nicked })
    } else {
      await bob.send(`/realname ${name}`)
      await expect(bob.chat).toShow(nicked ? `${name} is really Alice` : 'Alice is not nicked')
    }
  }
  await expectAnswer('Alice', false)

  await nick(alice, 'Shadow')

  await expectAnswer('Shadow', true)
})
