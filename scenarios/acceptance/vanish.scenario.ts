import { type Bot, expect, scenario } from 'onlooker'
import { allowed, attempt } from './permissions.js'

const seesAlice = (bob: Bot): boolean =>
  [bob.tab, bob.nametags].every((surface) => surface.lines().some((line) => /\bAlice\b/.test(line)))

// For a server with a /vanish that toggles, which Alice may use and Bob cannot see through.
scenario('nothing remains of a vanished player', async ({ cleanUp, join, server, skip }) => {
  const [alice, bob] = await join('Alice', 'Bob')
  await expect(bob.nametagOf(alice)).toShow('Alice')
  if (!server.isPractice) {
    allowed(bob, '/msg', await attempt(bob, '/msg Nobody_Here hello'))
    cleanUp(async (fresh) => {
      const [alice, bob] = await fresh.join('Alice', 'Bob')
      await bob.settle()
      if (!seesAlice(bob)) await alice.send('/vanish')
      await expect(bob.nametagOf(alice)).toShow('Alice')
    })
  }

  const result = await attempt(alice, '/vanish')
  if (result.reason === 'unknown-command') skip('the server has no /vanish, or hides it from Alice')
  allowed(alice, '/vanish', result)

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
