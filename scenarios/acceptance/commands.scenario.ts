import { expect, scenario } from 'onlooker'
import { cast, changesProfile, disguise, expectKnownAs, needs, wear } from './cast.js'
import { allowed } from './permissions.js'

scenario('nick, another nick and unnick each reach the viewer', async (fixtures) => {
  const [alice, bob] = await cast(fixtures, ['Alice', 'Bob'])

  await wear(alice, 'Shadow')
  await expectKnownAs(fixtures, bob, alice, 'Shadow')

  await wear(alice, 'Ghost')
  await expectKnownAs(fixtures, bob, alice, 'Ghost')

  expect(await alice.unnick()).toMatchObject({ ok: true })
  await expectKnownAs(fixtures, bob, alice, 'Alice')
})

scenario('a bare /nick toggles a random nick', async (fixtures) => {
  needs(fixtures, 'random')
  const [alice, bob] = await cast(fixtures, ['Alice', 'Bob'])

  const result = await alice.randomNick()
  if (!result.ok) throw new Error(`The random nick was refused: ${result.message}`)
  await expectKnownAs(fixtures, bob, alice, result.name)
  if (changesProfile(fixtures, bob, result.name)) await expect(bob.tab).not.toShow('Alice')

  await alice.send('/nick')
  await expectKnownAs(fixtures, bob, alice, 'Alice')
})

scenario('unnick without a nick is refused', async (fixtures) => {
  needs(fixtures, 'unnick')
  if (!fixtures.reads('command.refused', 'not-nicked')) fixtures.skip('this plugin has no such refusal')
  const [alice] = await cast(fixtures, ['Alice'])

  expect(await alice.unnick()).toMatchObject({ ok: false, reason: 'not-nicked' })
})

scenario('one player nicks another, twice', async (fixtures) => {
  const [alice, bob, carol] = await cast(fixtures, ['Alice', 'Bob', 'Carol'], ['nickOther'])

  for (const nick of ['Shadow', 'Ghost']) {
    expect(await alice.nickOther(bob, nick)).toMatchObject({ ok: true })
    await expectKnownAs(fixtures, carol, bob, nick)
  }
  await expectKnownAs(fixtures, carol, alice, 'Alice')
  expect(await bob.unnick()).toMatchObject({ ok: true })
})

scenario('nicking an absent player is refused', async (fixtures) => {
  const [alice] = await cast(fixtures, ['Alice'], ['nickOther'])

  expect(await alice.nickOther('Nobody_Here', 'Shadow')).toMatchObject({
    ok: false,
    reason: 'player-not-found',
  })
})

scenario('nickall nicks everyone', async (fixtures) => {
  const [alice, bob] = await cast(fixtures, ['Alice', 'Bob'], ['nickAll'])

  expect(allowed(alice, 'nickAll', await alice.nickAll())).toMatchObject({ ok: true })

  await expect(bob.nametagOf(alice)).not.toShow('Alice')
  await expect(alice.nametagOf(bob)).not.toShow('Bob')
})

scenario('realname finds a nick in any letter case, and knows a plain player', async (fixtures) => {
  const [alice, bob] = await cast(fixtures, ['Alice', 'Bob'], ['realName'])
  await wear(alice, 'Shadow')

  expect(await bob.realName('Shadow')).toEqual({ ok: true, realName: 'Alice', nicked: true })
  expect(await bob.realName('sHADOW')).toEqual({ ok: true, realName: 'Alice', nicked: true })
  expect(await bob.realName('Bob')).toEqual({ ok: true, realName: 'Bob', nicked: false })
  expect(await bob.realName('Nobody_Here')).toMatchObject({ ok: false, reason: 'player-not-found' })
})

scenario('realname completes to nicks, and nickother to players', async (fixtures) => {
  const [alice, bob] = await disguise(fixtures, 'its completions may give real names', [
    'realName',
    'nickOther',
  ])

  const nicks = await bob.complete('/realname ')
  expect(nicks).toContain('Shadow')
  expect(nicks).not.toContain('Alice')
  expect(await alice.complete('/nickother Bo')).toEqual(['Bob'])
})
