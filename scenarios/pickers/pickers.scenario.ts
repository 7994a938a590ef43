import { expect, scenario } from 'onlooker'

// Put your own plugin's commands and texts in place of these.
const noPickers = 'the practice server has no menus or books'

scenario('a nick is picked from a chest menu', async ({ join, server, skip }) => {
  if (server.isPractice) skip(noPickers)
  const [alice, bob] = await join('Alice', 'Bob')

  await alice.send('/nickmenu')
  await expect(alice.menu).toShow('Pick a nick')
  await expect(alice.menu).toShow('Click to become Ghost')
  await alice.menu.click('Ghost')

  await expect(bob.tab).toShow('Ghost')
  await expect(bob.nametagOf(alice)).toShow('Ghost')
  await expect(alice.menu).not.toShow('Pick a nick')
})

scenario('a nick is picked from a book', async ({ join, server, skip }) => {
  if (server.isPractice) skip(noPickers)
  const [alice, bob] = await join('Alice', 'Bob')

  await alice.send('/nickbook')
  await expect(alice.book).toShow('Pick a nick')
  await alice.book.click('Ember')

  await expect(bob.tab).toShow('Ember')
  await expect(bob.nametagOf(alice)).toShow('Ember')
})
