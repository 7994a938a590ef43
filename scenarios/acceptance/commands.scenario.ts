import { expect, scenario } from 'onlooker'
import { cast, changesProfile, expectKnownAs, needs } from './cast.js'

scenario('nick, another nick and unnick each reach the viewer', async (fixtures) => {
  const [alice, bob] = await cast(fixtures, 'Alice', 'Bob')

  expect(await alice.nick('Shadow')).toMatchObject({ ok: true })
  await expectKnownAs(fixtures, bob, alice, 'Shadow')

  expect(await alice.nick('Ghost')).toMatchObject({ ok: true })
  await expectKnownAs(fixtures, bob, alice, 'Ghost')

  expect(await alice.unnick()).toMatchObject({ ok: true })
  await expectKnownAs(fixtures, bob, alice, 'Alice')
})

scenario('a bare /nick toggles a random nick', async (fixtures) => {
  needs(fixtures, 'random')
  const [alice, bob] = await cast(fixtures, 'Alice', 'Bob')

  const result = await alice.randomNick()
  if (!result.ok) throw new Error(`The random nick was refused: ${result.message}`)
  await expect(bob.nametagOf(alice)).toShow(result.name)
  await expect(bob.tab).not.toShow('Alice')

  await alice.send('/nick')
  await expectKnownAs(fixtures, bob, alice, 'Alice')
})

scenario('unnick without a nick is refused', async (fixtures) => {
  if (!changesProfile(fixtures)) fixtures.skip('EssentialsX confirms it all the same')
  const [alice] = await cast(fixtures, 'Alice')

  expect(await alice.unnick()).toMatchObject({ ok: false, reason: 'not-nicked' })
})

scenario('one player nicks another, twice', async (fixtures) => {
  needs(fixtures, 'nickOther')
  const [alice, bob, carol] = await cast(fixtures, 'Alice', 'Bob', 'Carol')

  for (const nick of ['Shadow', 'Ghost']) {
    expect(await alice.nickOther(bob, nick)).toMatchObject({ ok: true })
    await expectKnownAs(fixtures, carol, bob, nick)
  }
  await expectKnownAs(fixtures, carol, alice, 'Alice')
  expect(await bob.unnick()).toMatchObject({ ok: true })
})

scenario('nicking an absent player is refused', async (fixtures) => {
  needs(fixtures, 'nickOther')
  const [alice] = await cast(fixtures, 'Alice')

  expect(await alice.nickOther('Nobody_Here', 'Shadow')).toMatchObject({
    ok: false,
    reason: 'player-not-found',
  })
})

scenario('nickall nicks everyone', async (fixtures) => {
  needs(fixtures, 'nickAll')
  const [alice, bob] = await cast(fixtures, 'Alice', 'Bob')

  expect(await alice.nickAll()).toMatchObject({ ok: true })

  await expect(bob.nametagOf(alice)).not.toShow('Alice')
  await expect(alice.nametagOf(bob)).not.toShow('Bob')
})

scenario('realname finds a nick in any letter case, and knows a plain player', async (fixtures) => {
  needs(fixtures, 'realName')
  const [alice, bob] = await cast(fixtures, 'Alice', 'Bob')
  await alice.nick('Shadow')

  expect(await bob.realName('Shadow')).toEqual({ ok: true, realName: 'Alice', nicked: true })
  expect(await bob.realName('sHADOW')).toEqual({ ok: true, realName: 'Alice', nicked: true })
  expect(await bob.realName('Bob')).toEqual({ ok: true, realName: 'Bob', nicked: false })
  expect(await bob.realName('Nobody_Here')).toMatchObject({ ok: false, reason: 'player-not-found' })
})

scenario('realname completes to nicks, and nickother to players', async (fixtures) => {
  needs(fixtures, 'realName', 'nickOther')
  if (!changesProfile(fixtures)) fixtures.skip("these are Nicked's completions")
  const [alice, bob] = await cast(fixtures, 'Alice', 'Bob')
  await alice.nick('Shadow')

  const nicks = await bob.complete('/realname ')
  expect(nicks).toContain('Shadow')
  expect(nicks).not.toContain('Alice')
  expect(await alice.complete('/nickother Bo')).toEqual(['Bob'])
})
