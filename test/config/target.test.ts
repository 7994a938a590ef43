import { expect, test } from 'vitest'
import { openTarget } from '../../src/config/target.js'
import { freePort } from '../link/free-port.js'
import { serve } from '../link/scripted-server.js'

test('a server that is started is pinged as the version that is named', async () => {
  const server = await serve('1.12.2')
  const port = await freePort()
  const relay = `net.createServer(s => s.on('error', () => {}).pipe(net.connect(${server.port}, '127.0.0.1')).pipe(s)).listen(${port}, '127.0.0.1')`
  const startServer = { command: `node -e "${relay}"` }

  const target = await openTarget({
    folder: '.',
    server: `127.0.0.1:${port}`,
    gameVersions: ['1.12.2'],
    startServer,
  })
  await target.close()

  expect(new Set(server.statusPeers.map(({ handshake }) => handshake.protocolVersion))).toEqual(
    new Set([340]),
  )
})
