import { expect, scenario } from 'onlooker'
import { cast, expectKnownAs } from './cast.js'

// Nicked needs `persist_across_logout: true` for this.
scenario(
  'a nick survives a rejoin, and so does its removal',
  { practice: { keepNicks: true } },
  async (fixtures) => {
    const [alice, bob] = await cast(fixtures, 'Alice', 'Bob')
    await alice.nick('Shadow')

    await alice.quit()
    await expect(bob).toReceive('player.quit')
    const [returned] = await fixtures.join('Alice')
    await expectKnownAs(fixtures, bob, returned, 'Shadow')

    await returned.unnick()
    await returned.quit()
    await expect(bob).toReceive('player.quit')
    const [plain] = await fixtures.join('Alice')
    await expectKnownAs(fixtures, bob, plain, 'Alice')
  },
)
