import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import { createDecoder } from '../../src/protocol/decoder.js'
import { handlers } from '../../src/protocol/packet-tables.js'
import { applyUpdate, emptyView, snapshotOf } from '../../src/view/index.js'
import { loadTranslations } from '../../src/view/language.js'
import { from } from './wire.js'

// Packets captured from vanilla servers, each beside minecraft-protocol's reading of it.
const captures = createRequire(import.meta.url)('minecraft-packets').pc

/**
 * A capture keeps the first five packets of each kind, and not their order. This is an order in which
 * they could have come: things exist, then change, then go.
 */
const first = [
  'login',
  'player_info',
  'named_entity_spawn',
  'spawn_entity',
  'spawn_entity_living',
  'scoreboard_objective',
]
const last = ['entity_destroy', 'player_remove', 'close_window', 'respawn', 'position']

const removes = ({ action }, version) => !from('1.19.3', version) && [4, 'remove_player'].includes(action)

function packetsOf(version) {
  const all = captures[version]['from-server']
  const names = [...first, ...Object.keys(all).filter((name) => ![...first, ...last].includes(name)), ...last]
  const packets = names.flatMap((name) => (all[name] ?? []).map((packet) => ({ name, packet })))
  const isRemoval = ({ name, packet }) => name === 'player_info' && removes(packet.json, version)
  return [...packets.filter((packet) => !isRemoval(packet)), ...packets.filter(isRemoval)]
}

function replay(version) {
  const decoder = createDecoder(version)
  let view = emptyView({
    viewer: 'nmptestbot',
    gameVersion: version,
    locale: 'en_us',
    translations: loadTranslations(version),
  })
  return packetsOf(version).map(({ name, packet }) => {
    const updates = decoder.decode({ phase: 'play', bytes: packet.raw })
    for (const update of updates) {
      // The vehicles are not among the first five spawns.
      if (update.kind === 'passengers') view = applyUpdate(view, standIn(update.vehicleId), 0)
      view = applyUpdate(view, update, 0)
    }
    return { name, packet, updates, view }
  })
}

const standIn = (entityId) => ({
  kind: 'entity-spawn',
  entityId,
  uuid: null,
  position: { x: 0, y: 0, z: 0 },
  type: { name: 'spider', displayName: undefined, living: true, height: 0.9 },
})

const gameModes = ['survival', 'creative']
const countOf = (slot) => (slot.present === false || slot.blockId === -1 ? null : { count: slot.itemCount })

/** What each packet must yield, from the library's reading of it. */
function expectedOf(name, json, version, spawned) {
  const [unit, step] = version === '1.8.8' ? [32, 32] : [1, 4096]
  const { entityId } = json
  const position = { x: json.x / unit, y: json.y / unit, z: json.z / unit }
  const move = {
    kind: 'entity-move',
    entityId,
    position: { x: json.dX / step, y: json.dY / step, z: json.dZ / step },
  }
  const spawn = {
    kind: 'entity-spawn',
    entityId,
    position,
    uuid: json.playerUUID ?? json.entityUUID ?? json.objectUUID ?? null,
  }
  const sound = {
    kind: 'sound',
    source: { x: json.x / 8, y: json.y / 8, z: json.z / 8 },
    volume: json.volume,
  }
  const message = { kind: 'system-chat' }
  const title = { kind: 'title', change: { action: 'title' } }
  return {
    abilities: () => ({ kind: 'abilities', mayFly: (json.flags & 4) !== 0 }),
    attach_entity: () => undefined,
    boss_bar: () =>
      json.action === 0
        ? { uuid: json.entityUUID, settings: { color: 'purple', progress: 1 } }
        : { kind: 'boss-bar-remove' },
    bundle_delimiter: () => ({ kind: 'bundle' }),
    chat: () => message,
    close_window: () => ({ kind: 'menu-close' }),
    combat_event: () => (json.event === 2 ? { kind: 'own-death' } : undefined),
    custom_payload: () => ({ kind: 'brand', brand: 'vanilla' }),
    death_combat_event: () => ({ kind: 'own-death' }),
    declare_commands: () => ({
      names: json.nodes[json.rootIndex].children.map((child) => json.nodes[child].extraNodeData.name),
    }),
    entity_destroy: () => ({ entityIds: json.entityIds }),
    entity_equipment: () => ({
      kind: 'equipment',
      entityId,
      item: countOf(json.item ?? json.equipments[0].item),
    }),
    entity_metadata() {
      if (!spawned.has(entityId)) return undefined
      const health = json.metadata.find(({ key }) => key === healthIndex(version))?.value
      return {
        entityId,
        data: spawned.get(entityId).living ? { health } : { sneaking: false, customName: null },
      }
    },
    entity_move_look: () => move,
    entity_status: () => (json.entityStatus === 3 ? { kind: 'entity-death', entityId } : undefined),
    entity_teleport: () => ({ ...move, position, relative: [] }),
    game_state_change: () =>
      [3, 'change_game_mode'].includes(json.reason) ? { gameMode: gameModes[json.gameMode] } : undefined,
    block_change: () => ({ kind: 'signs-remove', positions: [json.location] }),
    multi_block_change: () => ({ positions: json.records.map(() => ({})) }),
    tile_entity_data: () => ({ positions: [json.location] }),
    map_chunk: () => ({ chunkX: json.x, chunkZ: json.z, signs: [] }),
    map_chunk_bulk: () => ({ chunkX: json.meta[0].x, chunkZ: json.meta[0].z }),
    unload_chunk: () => ({ chunkX: json.chunkX, chunkZ: json.chunkZ }),
    update_sign: () => ({ sign: { position: json.location } }),
    open_sign_entity: () => ({ prompt: { position: json.location } }),
    map: () => ({ mapId: json.itemDamage, markers: json.icons?.map(({ x, z }) => ({ x, z })) }),
    named_sound_effect: () => ({ ...sound, name: expect.stringContaining(json.soundName) }),
    sound_effect: () => sound,
    entity_sound_effect: () => ({ ...sound, source: entityId }),
    held_item_slot: () => ({ hotbarSlot: json.slot }),
    login: () => ({ kind: 'login', entityId, gameMode: gameModes[json.gameMode] }),
    named_entity_spawn: () => ({ ...spawn, type: { name: 'player' } }),
    open_window: () => ({ windowId: json.windowId, type: 'furnace', size: 3 }),
    player_chat: () => ({ senderUuid: json.senderUuid, decoration: { name: 'chat', key: 'chat.type.text' } }),
    player_info: () =>
      removes(json, version)
        ? { uuids: json.data.map((entry) => entry.uuid ?? entry.UUID) }
        : { changes: json.data.map((entry) => ({ uuid: entry.uuid ?? entry.UUID })) },
    player_remove: () => ({ uuids: json.players }),
    position: () => ({ kind: 'own-position', position: { x: json.x, y: json.y, z: json.z } }),
    rel_entity_move: () => move,
    respawn: () => ({
      kind: 'respawn',
      gameMode: gameModes[json.gamemode],
      world: json.worldName ?? String(json.dimension),
    }),
    scoreboard_display_objective: () => ({ slot: json.position, name: json.name }),
    scoreboard_objective: () => ({ kind: 'objective-create', name: json.name }),
    scoreboard_score: () => ({ holder: json.itemName, objective: json.scoreName, value: json.value }),
    server_data: () => (version === '1.19' ? undefined : { enforced: json.enforcesSecureChat }),
    set_passengers: () => ({ vehicleId: entityId, passengerIds: json.passengers }),
    set_slot: () => (json.windowId === -1 ? undefined : { slot: json.slot, item: countOf(json.item) }),
    set_title_text: () => title,
    spawn_entity: () => spawn,
    spawn_entity_experience_orb: () => spawn,
    spawn_entity_living: () => ({ ...spawn, type: { living: true } }),
    spawn_entity_painting: () => ({ entityId, position: json.location, type: { name: 'painting' } }),
    statistics: () => ({ kind: 'round-trip' }),
    system_chat: () => message,
    tab_complete: () => ({ matches: [{ text: 'clear' }, { text: 'rain' }, { text: 'thunder' }] }),
    title: () => title,
    update_health: () => ({ health: json.health }),
    window_items: () => ({ windowId: json.windowId, items: json.items.map(countOf) }),
  }[name]()
}

const healthIndex = (version) => 6 + ['1.10', '1.14', '1.17'].filter((since) => from(since, version)).length

test('there are captures of 16 versions', () => {
  expect(Object.keys(captures)).toHaveLength(16)
})

describe.each(Object.keys(captures))('the captures of vanilla %s', (version) => {
  test('each packet yields what the library reads in it', () => {
    const spawned = new Map()
    for (const { name, packet, updates } of replay(version)) {
      if (name === 'login' || name.includes('spawn_entity') || name === 'named_entity_spawn')
        spawned.set(packet.json.entityId, updates[0].type ?? { living: true })
      const expected =
        handlers.play[name] &&
        expectedOf(name, name === 'bundle_delimiter' ? {} : packet.json, version, spawned)
      if (expected) expect(updates[0], name).toMatchObject(expected)
      else expect(updates, name).toEqual([])
      expect(JSON.stringify(updates), name).not.toMatch(/"rejected"|"unknown/)
      if (name.includes('sound') && !['1.19.3', '1.19.4'].includes(version))
        expect(updates[0].name).not.toContain('unknown')
    }
  })

  test('the view shows the session, with no problem', () => {
    const steps = replay(version)
    const shownBefore = (name) => snapshotOf(steps[steps.findIndex((step) => step.name === name) - 1].view, 0)
    const during = shownBefore('entity_destroy')
    const after = snapshotOf(steps.at(-1).view, 0)
    const rows = ({ tab }) => tab.rows.map(({ text, score }) => `${text.plain} ${score.plain}`)

    expect(rows(during)).toEqual(['nmptestbot 1', 'tempBot 0'])
    expect(during.title.plain).toBe('Your Text')
    expect(during.menu.title.plain).toBe('Furnace')
    expect(during.chat.map(({ plain }) => plain)).toContain(
      from('1.13', version) ? '[Server: Made nmptestbot a server operator]' : '[Server: Opped nmptestbot]',
    )
    expect(rows(after)).toEqual(['nmptestbot 1'])
    expect(after).toMatchObject({ menu: null, bossBars: [], problems: [] })
  })
})
