import { expect, scenario } from 'onlooker'
import { cast, expectKnownAs, wear } from './cast.js'

scenario(
  'a nick survives a rejoin, and so does its removal',
  { practice: { keepNicks: true } },
  async (fixtures) => {
    // The practice server is told to keep nicks.
    const isPromised = fixtures.server.isPractice || fixtures.nicks.persists
    if (isPromised === false) fixtures.skip("this plugin's nicks end with a quit")
    const [alice, bob] = await cast(fixtures, ['Alice', 'Bob'])
    await wear(alice, 'Shadow')
    await expectKnownAs(fixtures, bob, alice, 'Shadow')

    await alice.quit()
    await expect(bob).toReceive('player.quit')
    const [returned] = await fixtures.join('Alice')
    await bob.settle()
    if (!isPromised) {
      await returned.send('I am back')
      await expect(bob.chat).toShow('I am back')
      const shown = [...bob.tab.lines(), bob.chat.lines().findLast((line) => line.includes('I am back'))]
      if (!shown.join('\n').includes('Shadow'))
        fixtures.skip(
          'the nick ended with the quit; if it must not, give the dialect nicks: { persists: true }',
        )
    }
    await expectKnownAs(fixtures, bob, returned, 'Shadow')

    expect(await returned.unnick()).toMatchObject({ ok: true })
    await returned.quit()
    await expect(bob).toReceive('player.quit')
    const [plain] = await fixtures.join('Alice')
    await expectKnownAs(fixtures, bob, plain, 'Alice')
  },
)
