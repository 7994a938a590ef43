import { expect, scenario } from 'onlooker'

// For a server with a /vanish that toggles, which Alice may use and Bob cannot see through.
scenario('nothing remains of a vanished player', async ({ join, server }) => {
  const [alice, bob] = await join('Alice', 'Bob')
  await expect(bob.nametagOf(alice)).toShow('Alice')

  await alice.send('/vanish')

  await expect(bob.tab).not.toShow('Alice')
  await expect(bob.nametags).not.toShow('Alice')
  expect(await bob.complete('/msg '), "Bob's completions").not.toContain('Alice')
  const { waypoints, tab } = bob.snapshot()
  expect(
    waypoints.map(({ id }) => id),
    "Bob's locator bar",
  ).not.toContain(alice.uuid)
  const { players } = await server.ping()
  expect(players?.online, "the server list's count").toBeLessThanOrEqual(tab.rows.length)

  await alice.send('/vanish')
  await expect(bob.nametagOf(alice)).toShow('Alice')
})
