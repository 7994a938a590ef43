import { expect, test } from 'vitest'
import { serverControl } from '../../src/server/control.js'
import { listen } from '../link/scripted-server.js'

/** As the game does it: one request a read, output in pieces of 4,096 characters, and -1 for a bad password. */
function vanillaRcon(run: (command: string) => string) {
  return listen((socket) => {
    const answer = (id: number, type: number, text: string) => {
      const head = Buffer.from(Int32Array.of(Buffer.byteLength(text) + 10, id, type).buffer)
      socket.write(Buffer.concat([head, Buffer.from(`${text}\0\0`)]))
    }
    socket.on('data', (request) => {
      if (request.readInt32LE(0) !== request.length - 4) return socket.destroy()
      const [id, type, text] = [
        request.readInt32LE(4),
        request.readInt32LE(8),
        request.toString('utf8', 12, request.length - 2),
      ]
      if (type === 3) answer(text === 'sesame' ? id : -1, 2, '')
      else if (type !== 2) answer(id, 0, `Unknown request ${type}`)
      else for (const piece of run(text).match(/.{1,4096}/gs) ?? ['']) answer(id, 0, piece)
    })
  })
}

const consoleOf = (port: number, settings = {}) =>
  serverControl({ server: '127.0.0.1:25565', rcon: { port, password: 'sesame', ...settings } }).console

test.each([0, 20, 4095, 4096, 4097, 8192, 20_000])(
  'an output of %i characters arrives whole',
  async (length) => {
    const { port } = await vanillaRcon(() => 'é'.repeat(length))
    expect(await consoleOf(port)('help')).toBe('é'.repeat(length))
  },
)

test('a leading slash is dropped', async () => {
  const { port } = await vanillaRcon((command) => `ran ${command}`)
  expect(await consoleOf(port)('/op Alice')).toBe('ran op Alice')
})

test.each([
  [
    { password: 'not-sesame' },
    'list',
    /^RCON at 127.0.0.1:\d+ refused the password. It must be the rcon.password of server.properties.$/,
  ],
  [{ password: '' }, 'list', 'Set ONLOOKER_RCON_PASSWORD'],
  [{}, 'x'.repeat(1447), 'can hold 1446 bytes'],
  [{}, 'op Alice\nstop', 'must be one line'],
])('bad input %# is refused', async (settings, command, message) => {
  const { port } = await vanillaRcon(() => '')
  await expect(consoleOf(port, settings)(command)).rejects.toThrow(message)
})

test.each([
  ['silent', () => {}, '200ms', 'no answer within 200ms'],
  [
    'a web server',
    (socket) => socket.write('HTTP/1.1 400 Bad Request\r\n\r\n'),
    '30s',
    'its answer is not RCON',
  ],
  ['hanging up', (socket) => socket.resume().end(), '30s', 'closed the connection'],
])('a port that is %s is explained', async (_, behave, timeout, message) => {
  const { port } = await listen(behave)
  await expect(consoleOf(port, { timeout })('list')).rejects.toThrow(message)
})
