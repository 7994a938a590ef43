import { expect, scenario } from 'onlooker'
import { cast, changesProfile } from './cast.js'

scenario('a new nametag stays put, and a nick is no quit, join or death', async (fixtures) => {
  if (!changesProfile(fixtures)) fixtures.skip('EssentialsX leaves the nametag alone')
  const [alice, bob] = await cast(fixtures, 'Alice', 'Bob')
  await expect(bob.nametagOf(alice)).toShow('Alice')

  await alice.nick('Shadow')

  await expect(bob.nametagOf(alice)).toShow('Shadow')
  await Promise.all([
    expect(bob.nametags).neverToFlicker({ line: 'Shadow' }),
    expect(bob).neverToReceive('player.quit'),
    expect(bob).neverToReceive('player.join', { name: 'Shadow' }),
    expect(alice).neverToReceive('player.death'),
  ])
})
