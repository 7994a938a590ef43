import { fork } from 'node:child_process'
import { once } from 'node:events'
import { expect, onTestFinished, test, vi } from 'vitest'
import { connect } from '../../src/index.js'

// Where a view below looks wrong, a vanilla client shows the same. The comments name flying-squid's faults.

async function aliceAndBobOn(gameVersion) {
  const script = new URL('flying-squid/server.js', import.meta.url)
  const child = fork(script, [gameVersion], { execArgv: [], stdio: ['pipe', 'ignore', 'inherit', 'ipc'] })
  onTestFinished(() => void child.kill('SIGKILL'))
  const [port] = await once(child, 'message', { signal: AbortSignal.timeout(60_000) })
  const join = async (name) => {
    const bot = await connect({ server: `127.0.0.1:${port}`, name, gameVersion })
    onTestFinished(() => bot.quit())
    await sees(bot, { chat: [expect.stringContaining(`${name} joined the game.`)] })
    return bot
  }
  return [await join('Alice'), await join('Bob')]
}

function sees(bot, expected) {
  return vi.waitFor(() => {
    const { tab, nametags, chat, problems } = bot.snapshot()
    expect({
      header: tab.header?.plain,
      footer: tab.footer?.plain,
      tab: tab.rows.map(({ text }) => text.plain),
      nametags: nametags.flatMap(({ lines }) => lines.map(({ plain }) => plain)),
      chat: chat.map(({ plain }) => plain),
      problems: problems.map(({ rule }) => rule),
    }).toMatchObject(expected)
  }, 20_000)
}

test.each(['1.8.8', '1.12.2', '1.16.5'])('flying-squid %s', async (gameVersion) => {
  const [alice, bob] = await aliceAndBobOn(gameVersion)
  await sees(alice, {
    header: 'Flying squid',
    footer: 'Test server',
    tab: ['Alice', 'Bob'],
    nametags: ['Bob'],
  })

  // It sends the player list to everyone but the newcomer, whose client then cannot spawn the others.
  await sees(bob, { tab: [], nametags: [], problems: ['spawn-without-player-info'] })

  await alice.send('hello')
  await sees(bob, { chat: ['Bob joined the game.', '<Alice> hello'] })
  await alice.send('/gamemode spectator')
  await sees(alice, { tab: ['Bob', 'Alice'] })
  await bob.quit()
  await sees(alice, { tab: ['Alice'], nametags: [], problems: [] })
})

test('flying-squid 1.21.4', async () => {
  const [alice, bob] = await aliceAndBobOn('1.21.4')
  await alice.send('hello')

  // It never marks an entry as listed, and leaves its & codes unconverted.
  const chat = ['&eAlice joined the game.', '&eBob joined the game.', '<Alice> hello']
  await sees(alice, { header: 'Flying squid', tab: [], nametags: [], chat, problems: [] })
  expect([...alice.view.players.values()].map(({ profile }) => profile.name).sort()).toEqual(['Alice', 'Bob'])
  // It spawns a player with entity type 0.
  expect([...alice.view.entities.values()].map(({ type }) => type.name)).toEqual(['acacia_boat'])

  // Here too the newcomer is sent no player list.
  await alice.send('/gamemode spectator')
  await sees(bob, { problems: expect.arrayContaining(['player-unknown']) })
})
