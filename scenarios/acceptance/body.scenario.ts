import { type Bot, expect, scenario } from 'onlooker'
import { cast, wear } from './cast.js'

const bodySeenBy = (viewer: Bot, player: Bot) =>
  viewer.snapshot().bodies.find(({ uuid }) => uuid === player.uuid)

scenario('a nick keeps the armour on', async (fixtures) => {
  const [alice, bob] = await cast(fixtures, ['Alice', 'Bob'])
  await expect(bob.nametagOf(alice)).toShow('Alice')
  await alice.send('/item replace entity @s armor.head with minecraft:iron_helmet')
  await bob.settle()
  const worn = Object.entries(bodySeenBy(bob, alice)?.equipment ?? {})
  if (worn.length === 0)
    fixtures.skip('Alice wears nothing; let her use /item, or give her armour as she joins')

  await wear(alice, 'Shadow')

  await expect(bob).toSeeBody(alice, {
    equipment: Object.fromEntries(worn.map(([slot, { id }]) => [slot, id])),
  })
})

scenario("a nick keeps the skin's outer layer", async (fixtures) => {
  const [alice, bob] = await cast(fixtures, ['Alice', 'Bob'])
  await expect(bob.nametagOf(alice)).toShow('Alice')
  await bob.settle()
  const skinLayers = bodySeenBy(bob, alice)?.skinLayers ?? []
  if (skinLayers.length === 0) fixtures.skip('this server shows no skin layers even without a nick')

  await wear(alice, 'Shadow')

  await expect(bob).toSeeBody(alice, { skinLayers })
})

scenario('a nick keeps flight and the game mode', async (fixtures) => {
  const [alice] = await cast(fixtures, ['Alice', 'Bob'])
  if (!alice.snapshot().abilities.mayFly) {
    await alice.send('/fly')
    await alice.settle()
  }
  const { gameMode, mayFly } = alice.snapshot().abilities
  if (!mayFly) fixtures.skip('Alice cannot fly; let her use /fly, or allow her flight as she joins')

  await wear(alice, 'Shadow')

  await expect(alice).toHaveAbilities({ gameMode, mayFly })
})
