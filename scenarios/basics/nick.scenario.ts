import { expect, scenario } from 'onlooker'

scenario('a nick replaces the real name', async ({ join }) => {
  const [alice, bob] = await join('Alice', 'Bob')
  await expect(bob.nametagOf(alice)).toShow('Alice')

  await alice.send('/nick Shadow')

  await expect(alice.chat).toShow('You are now nicked as Shadow')
  await expect(bob.tab).toShow('Shadow')
  await expect(bob.nametagOf(alice)).toShow('Shadow')
  await expect(bob.tab).neverToShow('Alice', { for: '500ms' })
})

scenario('a second nick replaces the first', async ({ join }) => {
  const [alice, bob] = await join('Alice', 'Bob')
  await alice.send('/nick Shadow')
  await expect(bob.nametagOf(alice)).toShow('Shadow')

  await alice.send('/nick Ghost')

  await expect(bob.tab).toShow('Ghost')
  await expect(bob.nametagOf(alice)).toShow('Ghost')
  await expect(bob.tab).not.toShow('Shadow')
})

scenario('unnick brings the real name back', async ({ join }) => {
  const [alice, bob] = await join('Alice', 'Bob')
  await alice.send('/nick Shadow')
  await expect(bob.nametagOf(alice)).toShow('Shadow')

  await alice.send('/unnick')

  await expect(alice.chat).toShow('You are now Alice again')
  await expect(bob.tab).toShow('Alice')
  await expect(bob.nametagOf(alice)).toShow('Alice')
  await expect(bob.tab).not.toShow('Shadow')
})

scenario('a viewer who joins later sees only the nick', async ({ join }) => {
  const [alice, bob] = await join('Alice', 'Bob')
  await alice.send('/nick Shadow')
  await expect(bob.nametagOf(alice)).toShow('Shadow')

  const [carol] = await join('Carol')

  await expect(carol.tab).toShow('Shadow')
  await expect(carol.nametags).toShow('Shadow')
  await expect(carol.tab).neverToShow('Alice', { for: '500ms' })
})
