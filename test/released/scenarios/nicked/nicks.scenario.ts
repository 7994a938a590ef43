// The recordings beside this file were made from it by release 0.1.0. Neither may change.
import { expect, scenario } from 'onlooker'

const style = 'nicked'

scenario(`passes: ${style} nick, real name and unnick`, { practice: { style } }, async ({ join }) => {
  const [alice, bob] = await join('Alice', 'Bob')
  expect(await alice.nick('Shadow')).toMatchObject({ ok: true, seenBy: ['Bob'] })
  await alice.send('good day')
  await expect(bob.chat).toShow('Shadow')
  expect(await bob.realName('Shadow')).toMatchObject({ ok: true, realName: 'Alice' })
  expect(await alice.unnick()).toMatchObject({ ok: true })
  await expect(bob.tab).toShow('Alice')
  await expect(bob.tab).neverToShow('Shadow', { for: '200ms' })
})

scenario(`fails: ${style} shows another nick`, { practice: { style } }, async ({ join }) => {
  const [alice, bob] = await join('Alice', 'Bob')
  await alice.nick('Shadow')
  await expect(bob.tab).toShow('Ghost', { within: '200ms' })
})
