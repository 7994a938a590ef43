// Writes chat and events as JSON lines, and joins again when it is dropped.
//
//   node bots/logger.js 127.0.0.1:25565 --dialect essentialsx >> server.jsonl

import { parseArgs } from 'node:util'
import { connect, JoinError, reconnecting } from 'onlooker'

const areas = ['connection.*', 'player.*', 'chat.*', 'command.*', 'moderation.*', 'plugin.*', 'nick.*']

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      name: { type: 'string', default: 'Logger' },
      dialect: { type: 'string', multiple: true },
      'game-version': { type: 'string' },
    },
  })
  const [server] = positionals
  if (!server)
    throw new Error('Usage: node logger.js ADDRESS [--name NAME] [--dialect NAME]... [--game-version V]')

  /** @param {import('onlooker').BotEvent} event */
  const write = (event) => console.log(JSON.stringify(event))
  const listeners = Object.fromEntries(areas.map((area) => [area, write]))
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
  for await (const bot of reconnecting(join, { signal: stop.signal })) console.error(`Logging ${bot.server}.`)
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = error instanceof JoinError ? 3 : 2
}
