import minecraftData from 'minecraft-data'
import { describe, expect, test } from 'vitest'
import { join } from './join.js'
import { serve } from './scripted-server.js'

async function withHelmetIn(version: string, slot: number) {
  const server = await serve(version)
  const { link } = await join(server)
  const [peer] = server.peers
  const { id } = minecraftData(version).itemsByName.iron_helmet
  const components = {
    addedComponentCount: 0,
    removedComponentCount: 0,
    components: [],
    removeComponents: [],
  }
  peer.write('set_slot', {
    windowId: 0,
    stateId: 3,
    slot,
    item: { blockId: id, itemId: id, itemCount: 1, itemDamage: 0, ...components },
  })
  if (!peer.since('1.17')) {
    peer.client.on('window_click', ({ windowId, action }) =>
      peer.write('transaction', { windowId, action, accepted: false }),
    )
  }
  await peer.sync()
  return { link, peer }
}

describe.each(['1.8.8', '1.21.11'])('on %s', (version) => {
  test.each([
    { from: 38, to: 'head', swaps: [[5, 2]] },
    { from: 20, to: 'hand', swaps: [[20, 0]] },
    {
      from: 20,
      to: 'head',
      swaps: [
        [20, 0],
        [5, 0],
        [20, 0],
      ],
    },
    { from: 5, to: 'head', swaps: [] },
  ])('a helmet in slot $from goes to the $to by swaps with the hotbar', async ({ from, to, swaps }) => {
    const { link, peer } = await withHelmetIn(version, from)
    await link.perform({ kind: 'equip', item: 'iron_helmet', to })
    await peer.sync()

    expect(peer.all('window_click')).toMatchObject(
      swaps.map(([slot, mouseButton]) => ({ windowId: 0, mode: 2, slot, mouseButton })),
    )
    expect(peer.all('transaction')).toHaveLength(version === '1.8.8' ? swaps.length : 0)
  })

  test('a menu is clicked and closed', async () => {
    const { link, peer } = await withHelmetIn(version, 9)
    const inventoryType = peer.since('1.14') ? 0 : 'minecraft:chest'
    peer.write('open_window', { windowId: 4, inventoryType, windowTitle: peer.text('Menu'), slotCount: 9 })
    await peer.sync()

    await expect(link.perform({ kind: 'click-slot', slot: 45, button: 'left' })).rejects.toThrow(
      'Its slots are 0 to 44',
    )
    await link.perform({ kind: 'click-slot', slot: 2, button: 'right' })
    await link.perform({ kind: 'close-menu' })

    expect(await peer.next('window_click')).toMatchObject({ windowId: 4, slot: 2, mouseButton: 1, mode: 0 })
    expect(await peer.next('close_window')).toEqual({ windowId: 4 })
    await expect(link.perform({ kind: 'close-menu' })).rejects.toThrow('Alice has no menu open.')
  })
})

test('a missing item is named, with what there is', async () => {
  const { link } = await withHelmetIn('1.8.8', 9)
  await expect(link.perform({ kind: 'equip', item: 'elytra', to: 'chest' })).rejects.toThrow(
    'Alice has no elytra to equip. The inventory holds: iron_helmet.',
  )
})

test.each([
  ['1.8.8', 'entity_action', { entityId: 1, actionId: 'start_sneaking' }],
  ['1.21.11', 'player_input', { inputs: { shift: true } }],
])('on %s sneaking is sent as %s', async (version, packet, fields) => {
  const { link, peer } = await withHelmetIn(version, 9)
  await link.perform({ kind: 'sneak', sneaking: true })
  expect(await peer.next(packet)).toMatchObject(fields)
})
