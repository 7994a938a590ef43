import { expect, scenario } from 'onlooker'
import { disguise } from './cast.js'

scenario('a new nametag stays put, and a nick is no quit, join or death', async (fixtures) => {
  const [alice, bob] = await disguise(fixtures, 'there is no new nametag')

  await Promise.all([
    expect(bob.nametags).neverToFlicker({ line: 'Shadow' }),
    expect(bob).neverToReceive('player.quit'),
    expect(bob).neverToReceive('player.join', { name: 'Shadow' }),
    expect(alice).neverToReceive('player.death'),
  ])
})
