import { createSocket } from 'node:dgram'
import dns from 'node:dns'
import { once } from 'node:events'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { addressKey, isLoopback, locate, parseAddress } from '../../src/link/address.js'
import { join } from './join.js'
import { serve } from './scripted-server.js'

test.each([
  ['localhost', { host: 'localhost' }],
  [' mc.example.test:25566 ', { host: 'mc.example.test', port: 25566 }],
  ['paper_1:1', { host: 'paper_1', port: 1 }],
  ['::1', { host: '::1' }],
  ['[::1]', { host: '::1' }],
  ['[2001:db8::1]:65535', { host: '2001:db8::1', port: 65535 }],
])('"%s" is an address', (text, address) => {
  expect(parseAddress(text)).toEqual(address)
})

test.each(['', ':25565', 'host:', 'host:0', 'host:65536', 'host:port', 'http://host', '[host]:1', 'a b'])(
  '"%s" is not an address',
  (text) => {
    expect(() => parseAddress(text)).toThrow(`"${text}" is not a server address`)
  },
)

test.each([
  ['127.0.0.1', true],
  ['127.8.8.8', true],
  ['::1', true],
  ['LOCALHOST', true],
  ['127.example.test', false],
  ['notlocalhost', false],
  ['192.0.2.1', false],
])('%s is loopback: %s', (host, expected) => {
  expect(isLoopback(host)).toBe(expected)
})

/** Makes a DNS server on loopback the process's resolver. It answers every query with these SRV records. */
async function resolveWith(records: { priority: number; port: number; name: string }[]) {
  const asked: string[] = []
  const server = createSocket('udp4').on('message', (query, from) => {
    const question = query.subarray(12, query.indexOf(0, 12) + 5)
    asked.push(question.toString('latin1', 1, question.length - 5).replace(/[^\w-]/g, '.'))
    const answers = records.map(({ priority, port, name }) => {
      const target = [...name.split('.').flatMap((label) => [label.length, ...Buffer.from(label)]), 0]
      const data = [0, priority, 0, 0, port >> 8, port & 255, ...target]
      return Buffer.from([0xc0, 12, 0, 33, 0, 1, 0, 0, 0, 60, 0, data.length, ...data])
    })
    const header = [
      query[0],
      query[1],
      0x81,
      records.length ? 0x80 : 0x83,
      0,
      1,
      0,
      records.length,
      0,
      0,
      0,
      0,
    ]
    server.send(Buffer.concat([Buffer.from(header), question, ...answers]), from.port, from.address)
  })
  await once(server.bind(0, '127.0.0.1'), 'listening')
  const before = dns.getServers()
  dns.setServers([`127.0.0.1:${server.address().port}`])
  onTestFinished(() => {
    dns.setServers(before)
    server.close()
  })
  return asked
}

describe('SRV records', () => {
  test('a bot joins at the record with the lowest priority', async () => {
    const { port, peers } = await serve('1.8.8')
    const asked = await resolveWith([
      { priority: 9, port: 1, name: 'localhost' },
      { priority: 1, port, name: 'localhost' },
    ])

    await join({ address: 'play.example.test' })

    expect(asked).toEqual(['_minecraft._tcp.play.example.test'])
    expect(peers[0].handshake).toMatchObject({ serverHost: 'localhost', serverPort: port })
  })

  test('a name with no record has the usual port', async () => {
    await resolveWith([])
    expect(await locate({ host: 'example.test' })).toEqual({ host: 'example.test', port: 25565 })
  })

  test('none is looked for when there is a port', async () => {
    const asked = await resolveWith([{ priority: 1, port: 1, name: 'localhost' }])
    expect(await locate({ host: 'example.test', port: 7 })).toEqual({ host: 'example.test', port: 7 })
    expect(asked).toEqual([])
  })
})

test('an unknown host name is named', async () => {
  const notFound = Object.assign(new Error('getaddrinfo ENOTFOUND'), { code: 'ENOTFOUND' })
  const lookup = vi.spyOn(dns, 'lookup').mockImplementation((_host, _options, callback) => callback(notFound))
  onTestFinished(() => lookup.mockRestore())

  await expect(join({ address: 'nowhere.test:25565' })).rejects.toMatchObject({
    name: 'JoinError',
    message:
      'Alice could not join nowhere.test:25565. The host name "nowhere.test" was not found (ENOTFOUND). Check its spelling and your DNS.',
  })
})

test('a bot joins over IPv6', async () => {
  // The mapped form of loopback works on a machine whose containers have no ::1.
  const { port, peers } = await serve('1.8.8')
  await join({ address: `[::ffff:127.0.0.1]:${port}` })
  expect(peers[0].handshake.serverHost).toBe('::ffff:127.0.0.1')
})

test.each([
  ['127.0.0.1', [' LocalHost ', 'localhost:25565', '127.0.0.1:25565', '::1', '[::1]:25565']],
  ['127.0.0.1:25566', ['localhost:25566', '[::1]:25566']],
  ['mc.example', ['MC.example:25565']],
  ['[fd00::1]:1', ['[FD00::1]:1']],
  ['not an address', ['not an address']],
])('%s is the key of %j', (key, spellings) => {
  for (const spelling of spellings) expect(addressKey(spelling)).toBe(key)
})
