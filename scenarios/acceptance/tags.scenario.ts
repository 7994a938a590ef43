import { type Bot, expect, scenario } from 'onlooker'
import { cast } from './cast.js'

const tag = '<click:run_command:/planted>'

/** The pieces of text on which a click would run the planted command. */
function traps(bot: Bot): string[] {
  const { chat, tab } = bot.snapshot()
  return [...chat, ...tab.rows.map((row) => row.text)]
    .flatMap((line) => line.runs)
    .filter((run) => run.click?.value === '/planted')
    .map((run) => run.text)
}

scenario('tags typed in chat stay text', async (fixtures) => {
  const [alice, bob] = await cast(fixtures, ['Alice', 'Bob'])

  await alice.send(`${tag}free diamonds`)

  await expect(bob.chat).toShow('free diamonds')
  expect(traps(bob), "Alice's tag became a click action").toEqual([])
  expect(bob.chat.lines().join('\n')).toContain(`${tag}free diamonds`)
})

scenario('tags in a nick never become a click action', async (fixtures) => {
  const [alice, bob] = await cast(fixtures, ['Alice', 'Bob'])

  // The plugin may refuse this nick or show it as text. Its reply, which quotes it, is checked too.
  await alice.send(`/nick ${tag}Eve`)
  await expect(alice.chat).toShow(/\S/)
  await alice.settle({ quiet: '200ms' })
  await alice.send('click my name')

  await expect(bob.chat).toShow('click my name')
  expect([...traps(alice), ...traps(bob)], "the nick's tag became a click action").toEqual([])
})
