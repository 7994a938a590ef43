import { describe, expect, test } from 'vitest'
import { indexedDataFor } from '../../src/support/game-data/provider.js'
import { join, patiently } from './join.js'
import { serve } from './scripted-server.js'
import { sendChunk, stateOf } from './terrain.js'

async function standing(version: string, floor: number | null = 63) {
  const server = await serve(version)
  const bot = await join(server)
  const [peer] = server.peers
  const lastMove = () => {
    const { x, y, onGround, flags } = peer.all('position_look').at(-1) ?? {}
    return { x, y, onGround: onGround ?? flags?.onGround }
  }
  const landsAt = (x: number, y: number) => expect.poll(lastMove, patiently).toEqual({ x, y, onGround: true })
  sendChunk(peer, 0, floor)
  if (floor !== null) await landsAt(0.5, floor)
  return { ...bot, peer, lastMove, landsAt }
}

describe.each(['1.8.8', '1.21.11'])('on %s', (version) => {
  test('a bot in mid-air falls as a player does, and the view follows', async () => {
    const { peer, view } = await standing(version)
    const heights = peer.all('position_look').map(({ y }) => Number(y.toFixed(4)))

    expect(heights).toEqual([64, 63.9216, 63.7664, 63.5358, 63.2315, 63])
    expect(view().self.position).toEqual({ x: 0.5, y: 63, z: 0.5 })
  })

  test('it falls again after a teleport to a chunk that came earlier, onto a block placed since', async () => {
    const { peer, landsAt } = await standing(version)
    sendChunk(peer, 2, 60)
    peer.write('block_change', {
      location: { x: 40, y: 60, z: 0 },
      type: stateOf(peer, 'smooth_stone_slab', 'stone_slab'),
    })
    peer.teleport({ x: 40.5, y: 61, z: 0.5 }, 2)
    await landsAt(40.5, 60.5)
  })

  test('it falls when its floor is dug away', async () => {
    const { peer, landsAt } = await standing(version)
    peer.write('block_change', { location: { x: 0, y: 61, z: 0 }, type: stateOf(peer, 'stone') })
    peer.write('block_change', { location: { x: 0, y: 62, z: 0 }, type: 0 })
    await landsAt(0.5, 62)
  })

  test('it respawns', async () => {
    const { peer } = await standing(version)
    peer.write('update_health', { health: 0, food: 20, foodSaturation: 0 })
    expect(Object.values(await peer.next('client_command'))).toEqual(['perform_respawn'])
  })
})

test('the edge of a higher chunk holds a bot up', async () => {
  const { peer, landsAt } = await standing('1.21.11')
  sendChunk(peer, 1, 65)
  peer.teleport({ x: 15.8, y: 65.2, z: 0.5 }, 2)
  await landsAt(15.8, 65)
})

test('over the void its last move is downwards, which no server takes for flying', async () => {
  const { lastMove } = await standing('1.21.11', null)
  await expect.poll(lastMove, patiently).toEqual({ x: 0.5, y: expect.closeTo(63.9216), onGround: false })
})

test('a teleport to where no chunk was sent is confirmed without a move in mid-air', async () => {
  const { peer, lastMove } = await standing('1.21.11')
  peer.teleport({ x: 900, y: 90, z: 0 }, 77)
  await peer.sync()

  expect(peer.all('teleport_confirm').at(-1)).toEqual({ teleportId: 77 })
  expect(lastMove()).toEqual({ x: 0.5, y: 63, onGround: true })
})

test('chunk batches are acknowledged, or a server would send no more', async () => {
  const { peer } = await standing('1.21.11')
  peer.write('chunk_batch_finished', { batchSize: 1 })
  expect(await peer.next('chunk_batch_received')).toEqual({ chunksPerTick: 32 })
})

test.each([
  { version: '1.21.1', world: false, ends: false },
  { version: '1.21.11', world: false, ends: true },
  { version: '1.21.11', world: true, ends: true },
])(
  'on $version, world $world, the end of a tick follows each move: $ends',
  async ({ version, world, ends }) => {
    const server = await serve(version)
    await join(server, { world })
    const [peer] = server.peers
    sendChunk(peer, 0, 63)
    const isMove = (name) => /^(position|look|flying)/.test(name)
    const names = () => peer.received.map(({ name }) => name)
    await expect.poll(() => names().filter(isMove).length, patiently).toBeGreaterThan(3)
    await peer.sync()

    const sent = names().slice(0, names().indexOf('keep_alive'))
    const followers = sent.filter((_, index) => isMove(sent[index - 1] ?? ''))
    expect(sent.filter((name) => name === 'tick_end')).toEqual(ends ? followers : [])
  },
)

test('a bot says that it has loaded once for each login and respawn, and before any input', async () => {
  const { peer, link } = await standing('1.21.11')
  const { worldState } = indexedDataFor('1.21.11').loginPacket
  const order = () =>
    peer.received.map(({ name }) => name).filter((name) => /teleport|loaded|input/.test(name))
  peer.write('update_health', { health: 20, food: 20, foodSaturation: 0 })
  peer.write('respawn', { worldState, copyMetadata: 0 })
  await peer.sync()

  await link.perform({ kind: 'sneak', sneaking: true })
  peer.teleport({ x: 0.5, y: 63, z: 0.5 }, 2)
  await peer.sync()

  expect(order()).toEqual([
    'teleport_confirm',
    'player_loaded',
    'player_loaded',
    'player_input',
    'teleport_confirm',
  ])
})
