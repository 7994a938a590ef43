import { expect, test } from 'vitest'
import { ChatPace } from '../../src/link/chat-pace.js'
import { join } from './join.js'
import { serve } from './scripted-server.js'

test.each([20, 18.5])("a flood stays under vanilla's spam kick at %d ticks a second", (tps) => {
  const pace = new ChatPace()
  const sentAt: number[] = []
  let [now, count, highest] = [0, 0, 0]
  while (sentAt.length < 500) {
    const waitMs = pace.waitMs(now)
    now += waitMs
    count = Math.max(0, count - (waitMs * tps) / 1000) + 20
    highest = Math.max(highest, count)
    pace.count(now)
    sentAt.push(now)
  }
  expect(highest).toBeLessThanOrEqual(200)
  expect(sentAt.slice(7, 11)).toEqual([0, 0, 1100, 2200])
})

test('the tenth message waits its turn, and is refused if the bot leaves meanwhile', async () => {
  const server = await serve('1.8.8')
  const { link, send } = await join(server)
  for (let count = 1; count <= 9; count++) await send(`/say ${count}`)
  const later = Promise.all(Array.from({ length: 30 }, () => send('more'))).catch((error) => error.message)

  await server.peers[0].sync()
  await link.close()

  expect(await later).toBe('Alice is no longer on the server. The bot left.')
})

test('with pacing off nothing waits', async () => {
  const server = await serve('1.8.8')
  const { send } = await join(server, { chatPacing: false })
  await Promise.all(Array.from({ length: 100 }, (_, index) => send(`${index}`)))
  await server.peers[0].sync()
  expect(server.peers[0].all('chat').map(({ message }) => Number(message))).toEqual([...Array(100).keys()])
})

test.each([
  ['1.8.8', 'x'.repeat(101), 'this game version allows 100'],
  ['1.21.11', 'x'.repeat(257), 'this game version allows 256'],
  ['1.8.8', '/nick §cRed', 'Chat cannot hold §'],
  ['1.8.8', 'two\nlines', 'a line break'],
  ['1.8.8', ' ', 'an empty message'],
])('on %s, chat that would get the bot kicked is refused (%#)', async (version, text, message) => {
  const server = await serve(version)
  const { send } = await join(server)
  await expect(send(text)).rejects.toThrow(message)
  await send('still here')
  expect(await server.peers[0].nextChat()).toBe('still here')
})

test.each([false, true])(
  "acknowledgements match the server's record over 200 signed messages (world: %s)",
  async (world) => {
    const server = await serve('1.21.11')
    const { send } = await join(server, { world, chatPacing: false })
    const [peer] = server.peers
    // The server's record: twenty places that the client has seen, and then those that it has not confirmed.
    let tracked: (Buffer | null)[] = Array(20).fill(null)
    const hash = (values) => values.reduce((sum, value) => BigInt.asIntN(32, 31n * sum + BigInt(value)), 1n)
    let read = peer.received.length

    for (let index = 0; index < 200; index++) {
      const signature = Buffer.alloc(256, index).fill(index * 7, 0, 1)
      tracked.push(signature)
      const texts = {
        plainMessage: 'hi',
        networkName: peer.text('Bob'),
        type: { chatType: 0 },
        filterType: 0,
      }
      const sender = { senderUuid: '00000000-0000-4000-8000-000000000002', timestamp: 0n, salt: 0n }
      peer.write('player_chat', {
        ...texts,
        ...sender,
        globalIndex: index,
        index,
        signature,
        previousMessages: [],
      })
      // The bot speaks now and then, and is silent for a long stretch.
      if (index % 7 !== 0 || (index > 50 && index < 190)) continue
      await peer.sync()
      await send('/unsigned')
      await send('hello')
      const { offset, acknowledged, checksum } = await peer.next('chat_message')

      for (const { name, data } of peer.received.slice(read)) {
        if (name === 'message_acknowledgement') tracked = tracked.slice(data.count)
      }
      read = peer.received.length
      tracked = tracked.slice(offset)
      expect(tracked).toHaveLength(20)
      expect(tracked.map((_, bit) => Boolean(acknowledged[bit >> 3] & (1 << (bit & 7))))).toEqual(
        tracked.map(Boolean),
      )
      const seen = tracked.filter(Boolean).map((bytes) => hash([...new Int8Array(bytes)]))
      expect(checksum).toBe(Number(BigInt.asUintN(8, hash(seen))) || 1)
    }
    expect(peer.all('message_acknowledgement')).toEqual([{ count: 65 }, { count: 65 }])
  },
)
