// Runs in a process of its own, because flying-squid takes over the console and never clears its timers.
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

const server = require('flying-squid').createMCServer({
  ...require('flying-squid/config/default-settings.json'),
  version: process.argv[2],
  host: '127.0.0.1',
  port: 0,
  'online-mode': false,
  'everybody-op': true,
  'view-distance': 2,
  logging: false,
  noConsoleOutput: true,
  worldFolder: undefined,
  generation: { name: 'superflat', options: {} },
})
server.once('ready', () => process.send(server.listeningPort))
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
