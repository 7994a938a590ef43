// Prints each ban, kick, mute and warning that its account is told of, and joins again when it is dropped.
// Give the account the plugin's notify permissions, or operator status on a vanilla server.
//
//   node bots/moderation-watcher.js 127.0.0.1:25565 --dialect essentialsx

import { parseArgs } from 'node:util'
import { connect, JoinError, reconnecting } from 'onlooker'

/** @param {import('onlooker').BotEvent<Extract<import('onlooker').EventType, `moderation.${string}`>>} event */
function report(event) {
  const { type, at, target, issuer, reason } = event
  const parts = [
    new Date(at).toISOString(),
    type.replace('moderation.', ''),
    target ?? ('ip' in event && event.ip),
    issuer && `by ${issuer}`,
    'duration' in event && `for ${event.duration}`,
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
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = error instanceof JoinError ? 3 : 2
}
