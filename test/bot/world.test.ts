import minecraftData from 'minecraft-data'
import { describe, expect, onTestFinished, test } from 'vitest'
import { expect as expectOf } from '../../src/assert/expect.js'
import { connect } from '../../src/index.js'
import { serve } from '../link/scripted-server.js'
import { encode, entityTypeId, tagged } from '../protocol/wire.js'
import { chunkWith, soundFields } from '../protocol/world.js'

const location = { x: 1, y: 64, z: 0 }
const briefly = { within: '20ms' }

async function joined(gameVersion) {
  const server = await serve(gameVersion)
  const trace = []
  const onEntry = (entry) => trace.push(entry)
  const bot = await connect({ server: server.address, name: 'Bob', gameVersion, chatPacing: false, onEntry })
  onTestFinished(() => bot.quit())
  const [peer] = server.peers
  const give = (slot, name) => {
    const { id } = minecraftData(gameVersion).itemsByName[name]
    const bare = { addedComponentCount: 0, removedComponentCount: 0, components: [], removeComponents: [] }
    const item = { present: true, blockId: id, itemId: id, itemCount: 1, itemDamage: 0, ...bare }
    peer.write('set_slot', { windowId: 0, stateId: 1, slot, item })
  }
  const putSign = (at, ...lines) => {
    if (peer.since('1.9')) return peer.write('map_chunk', chunkWith(gameVersion, at, lines))
    const [text1, text2 = '""'] = lines.map((line) => JSON.stringify(line))
    peer.write('update_sign', { location: at, text1, text2, text3: '""', text4: '""' })
  }
  return { bot, peer, trace, give, putSign }
}

describe.each(['1.8.8', '1.21.11'])('on %s', (version) => {
  test('an item is selected and used', async () => {
    const { bot, peer, give } = await joined(version)
    give(40, 'compass')

    await bot.hotbar.use('Compass')

    expect(await peer.next('held_item_slot')).toEqual({ slotId: 4 })
    expect(await peer.next('use_item', 'block_place')).toMatchObject(
      peer.since('1.9') ? { hand: 0 } : { direction: -1 },
    )
    expect(bot.snapshot().hotbar.selected).toBe(4)
  })

  test('a sign is read, clicked and written on', async () => {
    const { bot, peer, putSign } = await joined(version)
    putSign(location, 'Shop', 'Alice')
    putSign({ x: 20, y: 64, z: 0 }, 'Shop rules')

    await bot.sign('Shop').click()
    await bot.sign('Shop').click({ button: 'left' })
    await peer.sync()
    expect(bot.sign('Shop').lines()).toEqual(['Shop', 'Alice'])
    await expect(bot.sign('rules').click()).rejects.toThrow(
      'cannot reach the sign with the word "rules", 20.0 blocks',
    )
    peer.write('open_sign_entity', { location, isFrontText: true })
    await bot.answer('Bank')

    expect(await peer.next('block_place')).toMatchObject({ location })
    expect(await peer.next('block_dig')).toMatchObject({ location, status: 0 })
    const [text1, text2] = ['Bank', 'Alice'].map((line) => (peer.since('1.9') ? line : `"${line}"`))
    expect(await peer.next('update_sign')).toMatchObject({ location, text1, text2 })
  })

  test('an anvil is answered', async () => {
    const { bot, peer } = await joined(version)
    const inventoryType = peer.since('1.14') ? 8 : 'minecraft:anvil'
    peer.client.on('window_click', ({ action }) => {
      if (!peer.since('1.17')) peer.write('transaction', { windowId: 2, action, accepted: true })
    })
    peer.write('open_window', { windowId: 2, inventoryType, windowTitle: peer.text('Nick'), slotCount: 0 })

    await bot.answer('Shadow')

    expect(await peer.next('window_click')).toMatchObject({ windowId: 2, slot: 2 })
    if (peer.since('1.13')) expect(peer.all('name_item')).toEqual([{ name: 'Shadow' }])
    else
      expect(peer.all('custom_payload').at(-1)).toEqual({
        channel: 'MC|ItemName',
        data: Buffer.from('\x06Shadow'),
      })
  })
})

test('equip selects a hotbar slot, and fails if the server undoes that', async () => {
  const { bot, peer, give } = await joined('1.21.11')
  give(38, 'compass')
  give(39, 'clock')
  await peer.sync()

  await bot.equip('compass')
  peer.client.on('held_item_slot', () => peer.write('held_item_slot', { slot: 2 }))

  await expect(bot.equip('clock')).rejects.toThrow('did not let Bob hold the clock. The hand holds compass.')
  expect(peer.all('window_click')).toEqual([])
})

test('a hologram over an NPC is one figure, and a click goes to the body', async () => {
  const { bot, peer } = await joined('1.21.11')
  const spawn = (entityId, name, x, y, words?) => {
    const type = entityTypeId('1.21.11', name)
    const objectUUID = `00000000-0000-0000-0000-00000000000${entityId}`
    const still = { pitch: 0, yaw: 0, headPitch: 0, objectData: 0, velocity: { x: 0, y: 0, z: 0 } }
    peer.write('spawn_entity', { entityId, objectUUID, type, x, y, z: 0.5, ...still })
    if (words)
      peer.write('entity_metadata', {
        entityId,
        metadata: [{ key: 23, type: 'component', value: peer.text(words) }],
      })
  }
  spawn(2, 'villager', 2, 64)
  spawn(3, 'text_display', 2, 66.1, 'Click me')
  spawn(4, 'text_display', 2, 66.6, 'Guide')
  spawn(5, 'text_display', 3, 66.3, 'Welcome')

  await bot.entity('Guide').click({ button: 'left' })

  expect(await peer.next('use_entity')).toMatchObject({ target: 2, mouse: 1 })
  await peer.sync()
  expect(bot.entity('Click').lines()).toEqual(['Guide', 'Click me'])
  await expect(bot.entity('Welcome').click()).rejects.toThrow('it has no hitbox')
  await expect(bot.entity('Nobody').click(briefly)).rejects.toThrow('did not show the word "Nobody"')
})

test("a dialog's button sends its inputs, and a password stays out of the trace", async () => {
  const { bot, peer, trace } = await joined('1.21.11')
  const data = tagged({
    type: 'multi_action',
    title: 'Nick',
    inputs: [
      { type: 'text', key: 'nick', label: 'Name' },
      { type: 'text', key: 'word', label: 'Secret' },
    ],
    actions: [
      { label: 'Cancel' },
      { label: 'Go', action: { type: 'dynamic/run_command', template: 'as $(nick) $(word)' } },
    ],
  })
  peer.client.writeRaw(encode('1.21.11', 'show_dialog', { dialog: { data } }))

  await expect(bot.dialog.click('Go', { inputs: { Nmae: 'x' } })).rejects.toThrow('Did you mean "Name"')
  await bot.dialog.click('Go', { inputs: { Name: 'Shadow', word: 'hunter22' } })

  expect(await peer.nextChat()).toBe('/as Shadow hunter22')
  expect(bot.dialog.lines()).toEqual([])
  expect(JSON.stringify(trace.filter(({ kind }) => kind === 'action'))).not.toContain('hunter22')
})

test('chunks reach the trace only for their signs, and a leak on one is found', async () => {
  const { bot, peer, trace, putSign } = await joined('1.21.11')
  await peer.sync()
  const before = trace.length
  peer.write('map_chunk', chunkWith('1.21.11', location))
  peer.write('block_change', { location, type: 1 })
  peer.writeBytes('map_chunk', Buffer.alloc(12, 0xff))
  await peer.sync()
  expect(trace.slice(before).filter(({ kind }) => kind === 'packet')).toEqual([])

  putSign(location, 'Alice')
  await expect(expectOf(bot).neverToLeak('Alice')).rejects.toThrow('sign: the sign at 1 64 0 "Alice"')
  peer.write('map_chunk', chunkWith('1.21.11', location))
  await peer.sync()

  expect(bot.signs.lines()).toEqual([])
})

test('a sound is a happening, and does not unsettle the display', async () => {
  const { bot, peer } = await joined('1.21.11')
  const play = () =>
    peer.client.writeRaw(encode('1.21.11', 'sound_effect', soundFields('1.21.11', 'block.note_block.bell')))
  await expect(expectOf(bot.sounds).toShow('bell', briefly)).rejects.toThrow('bell')
  const timer = setInterval(play, 10)
  onTestFinished(() => clearInterval(timer))

  await expectOf(bot.sounds).toShow('minecraft:block.note_block.bell')

  expect(await bot.settle({ quiet: '60ms' })).toBe(true)
})

test('a surface that an old recording lacks cannot be judged', async () => {
  const { bot, trace } = await joined('1.21.11')
  bot.observer.feed({ ...trace[0], at: Date.now(), edition: undefined })

  for (const name of ['signs', 'sounds', 'mapMarkers', 'dialog']) {
    expect(() => bot[name]).toThrow('This recording was made before Onlooker kept')
    expect(bot.snapshot()).not.toHaveProperty(name)
  }
  expect(bot.hotbar.lines()).toEqual([])
})

test('a walk takes a step each tick, and fails where the server undoes it', async () => {
  const { bot, peer } = await joined('1.21.11')

  await bot.walk({ x: 0.6 })
  await peer.sync()
  expect(
    peer
      .all('position_look')
      .slice(-3)
      .map(({ x }) => x.toFixed(1)),
  ).toEqual(['0.7', '0.9', '1.1'])
  peer.client.once('position_look', () => peer.teleport({ x: 1.1, y: 64, z: 0.5 }, 2))

  await expect(bot.walk({ z: 20 })).rejects.toThrow('the server moved it back')
})

test.each([
  ['chat', (mineflayer) => mineflayer.chat('/spawn')],
  ['a packet', (mineflayer) => mineflayer._client.write('held_item_slot', { slotId: 3 })],
])('%s through mineflayer is an action, so an earlier line is no answer to it', async (_, act) => {
  const { bot, peer } = await joined('1.21.11')
  peer.say('Done')
  peer.say('Ready')
  await expectOf(bot.chat).toShow('Ready')

  act(bot.mineflayer)

  await expect(expectOf(bot.chat).toShow('Done', briefly)).rejects.toThrow('came before the latest action')
})
