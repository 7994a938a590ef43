// One interface over Onlooker and stock mineflayer, so that each trial runs the same steps on both.
import { once } from 'node:events'

const gameVersion = '1.21.11'
const patience = '10m'

/** `asserts` makes the bot keep the history that a scenario's bot keeps. */
async function onlooker(server, name, { asserts = false, onEntry } = {}) {
  const options = { server, name, gameVersion, chatPacing: false, joinTimeout: patience, onEntry }
  const bot = asserts
    ? await joinAsInScenario(options)
    : await (await import('../dist/index.js')).connect(options)
  let onDone
  bot.events.on('chat.system', ({ message }) => message === 'Done' && onDone())
  return {
    bot,
    wire: bot.mineflayer._client,
    connected: () => bot.connected,
    height: () => bot.view.self.position.y,
    run: (command) => Promise.all([new Promise((resolve) => (onDone = resolve)), bot.send(command)]),
    send: (command) => bot.send(command),
    waitForRow: (text) => assertThat(bot.tab, 'toShow', text),
    // A row counts only once it has lasted five ticks, but its change is an event at once.
    waitForRename: (text) => assertThat(bot, 'toReceive', 'display.tab', { after: text }),
  }
}

async function assertThat(subject, matcher, ...given) {
  const { assert } = await import('../dist/assert/assert.js')
  const args = [...given, { within: patience }]
  await assert({ subjects: [subject], matcher, args, negated: false, callSite: new Error() })
}

async function joinAsInScenario(options) {
  const [{ Bot }, { Group }, { liveBackend }] = await Promise.all([
    import('../dist/bot/bot.js'),
    import('../dist/observe/group.js'),
    import('../dist/link/backend.js'),
  ])
  const bot = new Bot(options, new Group(liveBackend, true))
  await bot.join()
  return bot
}

async function stock(server, username) {
  const { createBot } = await import('mineflayer')
  const [host, port] = server.split(':')
  const bot = createBot({
    host,
    port: Number(port),
    username,
    version: gameVersion,
    checkTimeoutInterval: 600_000,
  })
  await once(bot, 'spawn')
  let onDone
  bot.on('messagestr', (message) => message === 'Done' && onDone())
  /** mineflayer has no waits, so this polls as test tools built on it do. */
  const waitForRow = (text) =>
    new Promise((resolve) => {
      const poll = setInterval(() => {
        if (!Object.values(bot.players).some(({ displayName }) => String(displayName).includes(text))) return
        clearInterval(poll)
        resolve()
      }, 50)
    })
  return {
    wire: bot._client,
    connected: () => !bot._client.ended,
    height: () => bot.entity.position.y,
    run: (command) => Promise.all([new Promise((resolve) => (onDone = resolve)), bot.chat(command)]),
    send: (command) => bot.chat(command),
    waitForRow,
    waitForRename: waitForRow,
  }
}

export const clients = { onlooker, stock }
