import { afterAll, beforeAll, describe, onTestFinished, test } from 'vitest'
import { connect, expect, JoinError } from '../../../src/index.js'
import { gist } from '../../events/stage.js'
import { type Minestom, minestomVersions, startMinestom } from './start.js'

describe.each(minestomVersions)('events on Minestom %s', (version) => {
  let server: Minestom
  beforeAll(async () => void (server = await startMinestom({ features: ['Network'], version })))
  afterAll(() => server.close())

  async function join(name: string, events = []) {
    const listeners = { '*': (event) => events.push(event) }
    const bot = await connect({ server: server.address, name, listeners, timeout: '30s' })
    onTestFinished(() => bot.quit())
    return bot
  }

  const kinds = (events, area: string) => events.filter(({ type }) => type.startsWith(area)).map(gist)

  test('a switch through configuration resets the display, and nobody quits or joins', async () => {
    const events = []
    const alice = await join('Alice')
    const bob = await join('Bob', events)
    await expect(bob.sidebar).toShow('Coins')
    await expect(bob.bossBars).toShow('Lobby bar')
    await expect(bob.nametagOf(alice)).toShow('Alice')

    await bob.send('/server arena')

    await expect(bob).toReceiveInOrder([
      { type: 'connection.pre-switch', from: 'minecraft:overworld', via: 'configuration' },
      { type: 'connection.post-switch', from: 'minecraft:overworld', world: 'test:arena' },
    ])
    await expect(bob).toReceive('display.header', { before: 'Lobby header', after: null })
    await expect(bob).toReceive('display.bossbar', { before: 'Lobby bar', after: null })
    await expect(bob).toReceive('display.sidebar', { after: null })
    await expect(bob).toReceive('display.nametag', { before: 'Alice', after: null })
    await expect(bob).neverToReceive('player.*', { for: '1s' })
    expect(bob.snapshot()).toMatchObject({ tab: { header: null }, sidebar: null, bossBars: [], nametags: [] })
    expect(kinds(events, 'player.')).toEqual([])
    expect(kinds(events, 'connection.p').map(({ type }) => type.slice('connection.'.length))).toEqual([
      ...['ping', 'pre-login', 'post-login'],
      ...['pre-switch', 'post-switch'],
    ])

    await bob.send('still here')
    await expect(alice).toReceive('chat.message', { sender: 'Bob', message: 'still here' })
  })

  test.each([
    { name: 'Griefer', phase: 'login', reason: 'You are banned from this server.\nReason: grief', bans: 1 },
    { name: 'Early', phase: 'configuration', reason: 'Maintenance', bans: 0 },
  ])(
    'a login that is denied in the $phase phase arrives with its reason',
    async ({ name, phase, reason, bans }) => {
      const events = []

      await expect(join(name, events)).rejects.toThrow(JoinError)

      expect(kinds(events, 'connection.disconnect')).toEqual([
        { type: 'connection.disconnect', phase, by: 'server', reason },
      ])
      expect(kinds(events, 'moderation.')).toEqual(
        Array(bans).fill({ type: 'moderation.ban', target: name, reason: 'grief', standing: true }),
      )
    },
  )

  test('each happening to a player is one event, and a new skin is none', async () => {
    const [seen, own] = [[], []]
    const carol = await join('Carol', seen)
    const dave = await join('Dave', own)
    await expect(carol.nametagOf(dave)).toShow('Dave')

    await dave.send('/helmet')
    await dave.settle()
    await dave.equip('iron_helmet', 'head')
    await expect([carol, dave]).toReceive('player.equip', {
      name: 'Dave',
      slot: 'head',
      item: { id: 'iron_helmet' },
    })
    await dave.send('/reskin')
    await expect(carol).toReceive('display.tab', { before: 'Dave', after: null })
    await expect([carol, dave]).neverToReceive('player.*', { for: '1s' })
    await dave.send('/die')
    await expect([carol, dave]).toReceiveInOrder(['player.death', 'player.respawn'])
    await dave.quit()
    await expect(carol).toReceive('player.quit', { name: dave, uuid: dave })
    await expect(carol).neverToReceive('player.join', { for: '500ms' })

    const ofDave = (events) =>
      kinds(events, 'player.').flatMap(({ type, name }) => (name === 'Dave' ? type.slice(7) : []))
    expect(ofDave(seen)).toEqual(['join', 'equip', 'death', 'respawn', 'quit'])
    expect(ofDave(own)).toEqual(['equip', 'death', 'respawn'])
  })
})
