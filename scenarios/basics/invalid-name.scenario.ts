import { expect, scenario } from 'onlooker'
import { allowed, cast, expectSeenAs, knowsPlugin } from './cast.js'

scenario('an invalid name is refused and changes nothing', async (fixtures) => {
  if (knowsPlugin(fixtures) && !fixtures.reads('command.refused', 'invalid-name'))
    fixtures.skip('this plugin has no refusal for an invalid name')
  const [alice, bob] = await cast(fixtures)

  if (knowsPlugin(fixtures)) {
    const result = allowed(alice, await alice.nick('no-dashes'))
    expect(result, "an operator's permissions may let it through").toMatchObject({ reason: 'invalid-name' })
  } else {
    await alice.send('/nick no-dashes')
    await expect(alice.chat).toShow('is not a valid Minecraft username')
  }

  await expectSeenAs(fixtures, bob, alice, 'Alice', 'no-dashes')
})
