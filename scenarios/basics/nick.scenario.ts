import { expect, scenario } from 'onlooker'
import { allowed, cast, expectSeenAs, nick } from './cast.js'

scenario('a nick replaces the real name', async (fixtures) => {
  const [alice, bob] = await cast(fixtures)

  await nick(alice, 'Shadow')

  await expectSeenAs(fixtures, bob, alice, 'Shadow', 'Alice')
})

scenario('a second nick replaces the first', async (fixtures) => {
  const [alice, bob] = await cast(fixtures)
  await nick(alice, 'Shadow')

  await nick(alice, 'Ghost')

  await expectSeenAs(fixtures, bob, alice, 'Ghost', 'Shadow')
})

scenario('unnick brings the real name back', async (fixtures) => {
  const [alice, bob] = await cast(fixtures)
  await nick(alice, 'Shadow')

  expect(allowed(alice, await alice.unnick())).toMatchObject({ ok: true })

  await expectSeenAs(fixtures, bob, alice, 'Alice', 'Shadow')
})

scenario('a viewer who joins later sees only the nick', async (fixtures) => {
  const [alice] = await cast(fixtures)
  await nick(alice, 'Shadow')

  const [carol] = await fixtures.join('Carol')

  await expectSeenAs(fixtures, carol, alice, 'Shadow', 'Alice')
})
