// Prints each nick and unnick that its account can see, and joins again when it is dropped.
//
//   node bots/nick-watcher.js 127.0.0.1:25565 --dialect nicked

import { parseArgs } from 'node:util'
import { connect, JoinError, reconnecting } from 'onlooker'

/** @param {import('onlooker').BotEvent<'nick.apply' | 'nick.remove'>} event */
function report({ type, at, realName = 'Someone', nick, via }) {
  const deed = type === 'nick.apply' ? 'is now' : 'is no longer'
  // The server wrote these names, so none may reach the terminal as a control character.
  console.log(`${new Date(at).toISOString()} ${realName} ${deed} ${nick} (${via})`.replace(/\p{C}/gu, ' '))
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { name: { type: 'string', default: 'Watcher' }, dialect: { type: 'string', multiple: true } },
  })
  const [server] = positionals
  if (!server) throw new Error('Usage: node nick-watcher.js ADDRESS [--name NAME] [--dialect NAME]...')

  const join = () =>
    connect({ server, name: values.name, dialects: values.dialect, listeners: { 'nick.*': report } })
  const stop = new AbortController()
  process.once('SIGINT', () => stop.abort()).once('SIGTERM', () => stop.abort())
  for await (const bot of reconnecting(join, { signal: stop.signal }))
    console.error(`Watching ${bot.server}.`)
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = error instanceof JoinError ? 3 : 2
}
