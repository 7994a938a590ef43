import { onTestFinished, test } from 'vitest'
import { connect, expect, startPracticeServer } from '../../src/index.js'

const ways = [
  ...['nicked', 'essentialsx', 'locker', 'leak-free'].map((style) => ({ style, faults: [] })),
  { style: 'leak-free', faults: ['flicker'] },
]

test.each(ways.flatMap((way) => ['1.8.8', '1.21.11'].map((gameVersion) => ({ ...way, gameVersion }))))(
  'on $gameVersion a $style nick with the faults $faults is no quit, join or death',
  async ({ gameVersion, ...way }) => {
    const server = await startPracticeServer(way)
    onTestFinished(() => server.close())
    const join = (name) => connect({ server: server.address, name, gameVersion, timeout: '30s' })
    const [bob, alice] = [await join('Bob'), await join('Alice')]
    await expect(bob).toReceive('player.join', { name: 'Alice' })
    const seen = []
    for (const bot of [alice, bob])
      bot.events.on('player.*', ({ viewer, type }) => seen.push(`${viewer} ${type}`))

    await alice.send('/nick Shadow')
    await expect(way.style === 'essentialsx' ? bob.tab : bob.nametags).toShow('Shadow')
    await alice.quit()
    await expect(bob).toReceive('player.quit')

    expect(seen).toEqual(['Bob player.quit'])
  },
)
