import { expect, test } from 'vitest'
import { gameDataFor } from '../../../src/protocol/game-data.js'
import { text } from '../../../src/text/component.js'
import { alice, connection, from, onVersions, tagged } from '../wire.js'

const textures = { name: 'textures', value: 'e30=', signature: 'c2ln' }
const empty = { blockId: -1, present: false, itemCount: 0 }

/** An item in every version's fields. */
function item(version, names, { tag, components = {} } = {}) {
  const { id } = gameDataFor(version).items.find(({ name }) => names.includes(name))
  const added = Object.entries(components).map(([type, data]) => ({ type, data }))
  return {
    present: true,
    blockId: id,
    itemId: id,
    itemCount: 2,
    itemDamage: 3,
    nbtData: tag && tagged(tag),
    addedComponentCount: added.length,
    removedComponentCount: 1,
    components: added,
    removeComponents: [{ type: 'rarity' }],
  }
}

const inSlot = (version, slot) =>
  connection(version).send('set_slot', { windowId: 1, stateId: 4, slot: 5, item: slot })[0].item

onVersions()('a chest opens, fills and closes on %s', (version) => {
  const client = connection(version)
  const inventoryType = from('1.14', version) ? 2 : 'minecraft:chest'
  const items = [empty, item(version, ['paper'])]
  expect([
    ...client.send('open_window', {
      windowId: 1,
      inventoryType,
      windowTitle: client.text('Nicks'),
      slotCount: 27,
    }),
    ...client.send('window_items', { windowId: 1, stateId: 4, items, carriedItem: empty }),
    ...client.send('close_window', { windowId: 1 }),
    ...client.send('held_item_slot', { slot: 8 }),
  ]).toMatchObject([
    { kind: 'menu-open', windowId: 1, type: 'generic_9x3', title: text('Nicks'), size: 27 },
    {
      kind: 'menu-items',
      windowId: 1,
      stateId: from('1.17.1', version) ? 4 : undefined,
      items: [null, { id: 'paper', count: 2, lore: [] }],
    },
    { kind: 'menu-close' },
    { kind: 'held-slot', hotbarSlot: 8 },
  ])
})

test.each([
  ['1.8.8', 'minecraft:anvil', 'anvil', 3],
  ['1.14.4', 20, 'smoker', 3],
  ['1.16.5', 20, 'smithing', 3],
  ['1.19.4', 21, 'smithing', 4],
  ['1.20.2', 15, 'hopper', 5],
  ['1.20.4', 16, 'hopper', 5],
])('on %s the menu type %s is %s', (version, inventoryType, type, size) => {
  const client = connection(version)
  const fields = { windowId: 1, inventoryType, windowTitle: client.text(''), slotCount: 0 }
  expect(client.send('open_window', fields)).toMatchObject([{ type, size }])
})

onVersions()("a named head's texts and owner on %s", (version) => {
  const tag = {
    display: {
      Name: from('1.13', version) ? '{"text":"Shadow"}' : 'Shadow',
      Lore: [from('1.14', version) ? '"Click"' : 'Click'],
    },
    SkullOwner: {
      Name: 'Alice',
      Id: from('1.16', version) ? [0, 0x4000, -0x80000000, 0xa11c] : alice,
      Properties: { textures: [{ Value: 'e30=', Signature: 'c2ln' }] },
    },
  }
  const owner = { name: 'Alice', uuid: alice, properties: [textures] }
  const components = {
    repair_cost: 300,
    custom_name: tagged('Shadow'),
    lore: [tagged('Click')],
    profile: {
      ...owner,
      type: from('26.1', version) ? 'partial' : 'complete',
      skinPatch: { cape: 'game:cape', model: 'slim' },
    },
  }
  expect(inSlot(version, item(version, ['skull', 'player_head'], { tag, components }))).toMatchObject({
    name: text('Shadow'),
    lore: [text('Click')],
    owner,
  })
})

onVersions()('a book and its opening on %s', (version) => {
  const { send } = connection(version)
  const tag = { title: 'Nicks', pages: ['{"text":"One"}', 'Not JSON'] }
  const pages = ['One', 'Not JSON'].map((page) => ({ content: tagged(page) }))
  const components = {
    written_book_content: { rawTitle: 'Nicks', author: 'Staff', generation: 0, pages, resolved: true },
  }
  expect(inSlot(version, item(version, ['written_book'], { tag, components }))).toMatchObject({
    defaultName: text('Nicks'),
    pages: [text('One'), text('Not JSON')],
  })

  const channel = version === '1.13.2' ? 'minecraft:book_open' : 'MC|BOpen'
  const opened = from('1.14', version)
    ? send('open_book', { hand: from('26.1', version) ? 'main_hand' : 0 })
    : send('custom_payload', { channel, data: Buffer.alloc(version === '1.8.8' ? 0 : 1) })
  expect(opened).toEqual([{ kind: 'book-open', hand: 'hand' }])
})

onVersions()('equipment on %s', (version) => {
  const helmet = { slot: version === '1.8.8' ? 4 : 5, item: item(version, ['iron_helmet']) }
  const updates = connection(version).send('entity_equipment', {
    entityId: 9,
    ...helmet,
    equipments: [{ slot: 0, item: empty }, helmet],
  })
  expect(updates).toMatchObject([
    ...(from('1.16', version) ? [{ kind: 'equipment', entityId: 9, slot: 'hand', item: null }] : []),
    { kind: 'equipment', entityId: 9, slot: 'head', item: { id: 'iron_helmet' } },
  ])
})

test.each([
  [0, 36],
  [8, 44],
  [9, 9],
  [36, 8],
  [39, 5],
  [40, 45],
])('inventory index %i is slot %i of window 0', (index, slot) => {
  const update = [{ kind: 'menu-slot', windowId: 0, slot, item: null }]
  expect(connection('1.12.2').send('set_slot', { windowId: -2, slot: index, item: empty })).toEqual(update)
  expect(connection('1.21.4').send('set_player_inventory', { slotId: index, contents: empty })).toEqual(
    update,
  )
})

test('an item name that is not a component is passed over, as a client does before 1.20.5', () => {
  expect(
    inSlot('1.16.5', item('1.16.5', ['paper'], { tag: { display: { Name: '{"color":"red"}' } } })),
  ).toEqual({
    id: 'paper',
    count: 2,
    lore: [],
    defaultName: { ...text(''), content: { kind: 'translatable', key: 'item.minecraft.paper', args: [] } },
  })
})
