// Prints each ban, kick, mute and warning that its account is told of, and joins again when it is dropped.
// Give the account the plugin's notify permissions, or operator status on a vanilla server.
//
//   node bots/moderation-watcher.js 127.0.0.1:25565 --dialect essentialsx

import { parseArgs } from 'node:util'
import { connect, reconnecting } from 'onlooker'

function report({ type, at, target, ip, issuer, duration, reason }) {
  const parts = [
    new Date(at).toISOString(),
    type.replace('moderation.', ''),
    target ?? ip,
    issuer && `by ${issuer}`,
    duration && `for ${duration}`,
    reason && `(${reason})`,
  ]
  // The server wrote these words, so none may reach the terminal as a control character.
  console.log(parts.filter(Boolean).join(' ').replace(/\p{C}/gu, ' '))
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      name: { type: 'string', default: 'Mod' },
      dialect: { type: 'string', multiple: true, default: ['essentialsx', 'bookshelf'] },
      'game-version': { type: 'string' },
    },
  })
  const [server] = positionals
  if (!server) {
    throw new Error(
      'Usage: node moderation-watcher.js ADDRESS [--name NAME] [--dialect NAME]... [--game-version V]',
    )
  }

  const listeners = { 'moderation.*': report }
  const join = () =>
    connect({
      server,
      name: values.name,
      dialects: values.dialect,
      gameVersion: values['game-version'],
      listeners,
    })

  const stop = new AbortController()
  process.once('SIGINT', () => stop.abort()).once('SIGTERM', () => stop.abort())
  for await (const bot of reconnecting(join, { signal: stop.signal }))
    console.error(`Watching ${bot.server}.`)
} catch (error) {
  console.error(error.message)
  process.exitCode = error.name === 'JoinError' ? 3 : 2
}
