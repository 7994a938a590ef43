import { createHash } from 'node:crypto'
import { writeComponent } from '../../src/text/json/write.js'
import { encode, entityTypeId, tagged } from '../protocol/wire.js'

// The updates of the view's cases as packets. What has no entry here throws `NoPacket`.

export const version = '1.21.4'
export class NoPacket extends Error {}

export const uuidFor = (name: string) =>
  createHash('md5')
    .update(name)
    .digest('hex')
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')

const nbt = (component) => component && tagged(writeComponent(component, { gameVersion: version }))
const numberFormat = (format) => ({
  number_format: format && ['blank', 'styled', 'fixed'].indexOf(format.kind),
  styling: format?.style ? tagged(format.style) : nbt(format?.text),
})
function refuse(what: string): never {
  throw new NoPacket(what)
}

const team = (mode) => (update) => {
  const {
    displayName,
    prefix,
    suffix,
    colorId,
    visibility = '?',
    seeFriendlyInvisibles,
  } = update.settings ?? {}
  const texts = { name: nbt(displayName), prefix: nbt(prefix), suffix: nbt(suffix) }
  const rules = { friendlyFire: seeFriendlyInvisibles ? 2 : 0, nameTagVisibility: visibility }
  const rest = {
    collisionRule: 'always',
    formatting: colorId,
    players: update.members?.map((member) => (member.startsWith('entity-') ? uuidFor(member) : member)),
  }
  return ['teams', { team: update.name, mode, ...texts, ...rules, ...rest }]
}
const objective =
  (action) =>
  ({ name, settings = {} }) => [
    'scoreboard_objective',
    {
      name,
      action,
      displayText: nbt(settings.title),
      type: +settings.hearts,
      ...numberFormat(settings.numberFormat),
    },
  ]

function playerInfo({ changes: [change, ...others] }) {
  if (others.length > 0 || change.hasChatSession) refuse('such a player')
  const { profile, gameMode, listed, ping, listName, hat, listOrder } = change
  const given = {
    add_player: profile,
    update_game_mode: gameMode,
    update_listed: listed,
    update_latency: ping,
    update_display_name: listName,
    update_hat: hat,
    update_list_order: listOrder,
  }
  const row = {
    uuid: uuidFor(change.uuid),
    player: profile,
    gamemode: ['survival', 'creative', 'adventure', 'spectator'].indexOf(gameMode),
    listed: +listed,
    latency: ping,
    displayName: nbt(listName),
    listPriority: listOrder,
    showHat: hat,
  }
  const action = Object.fromEntries(Object.entries(given).map(([flag, value]) => [flag, value !== undefined]))
  return ['player_info', { action, data: [row] }]
}

function entityData({ entityId, data }) {
  const { sneaking, invisible, glowing, crouchingPose, customName, customNameVisible, text, ...rest } = data
  if (Object.keys(rest).length > 0) refuse('such entity data')
  const flags = (sneaking ?? invisible ?? glowing) === undefined ? undefined : 0
  const metadata = [
    {
      key: 0,
      type: 'byte',
      value: flags === 0 ? (sneaking << 1) | (invisible << 5) | (glowing << 6) : flags,
    },
    { key: 2, type: 'optional_component', value: nbt(customName) },
    { key: 3, type: 'boolean', value: customNameVisible },
    { key: 6, type: 'pose', value: crouchingPose && 5 },
    { key: 23, type: 'component', value: nbt(text) },
  ]
  return ['entity_metadata', { entityId, metadata: metadata.filter(({ value }) => value !== undefined) }]
}

const still = { pitch: 0, yaw: 0, headPitch: 0, objectData: 0, velocity: { x: 0, y: 0, z: 0 } }
const writers = {
  players: playerInfo,
  'players-remove': ({ uuids }) => ['player_remove', { players: uuids.map(uuidFor) }],
  'header-footer': ({ header, footer }) => [
    'playerlist_header',
    { header: nbt(header), footer: nbt(footer) },
  ],
  'team-create': team(0),
  'team-remove': team(1),
  'team-update': team(2),
  'team-join': team(3),
  'team-leave': team(4),
  'objective-create': objective(0),
  'objective-remove': objective(1),
  'objective-update': objective(2),
  'objective-display': ({ slot, name }) => ['scoreboard_display_objective', { position: slot, name }],
  score: ({ objective, holder, value, displayName, numberFormat: format }) => [
    'scoreboard_score',
    {
      itemName: holder,
      scoreName: objective,
      value,
      display_name: nbt(displayName),
      ...numberFormat(format),
    },
  ],
  'score-reset': ({ holder, objective }) => [
    'reset_score',
    { entity_name: holder, objective_name: objective },
  ],
  'entity-spawn': ({ entityId, uuid, type, position }) => [
    'spawn_entity',
    {
      entityId,
      objectUUID: uuidFor(uuid),
      type: entityTypeId(version, type.name === 'boat' ? 'oak_boat' : type.name),
      ...position,
      ...still,
    },
  ],
  'entity-data': entityData,
  'entities-remove': ({ entityIds }) => ['entity_destroy', { entityIds }],
  passengers: ({ vehicleId, passengerIds }) => [
    'set_passengers',
    { entityId: vehicleId, passengers: passengerIds },
  ],
  'system-chat': ({ text }) => ['system_chat', { content: nbt(text), isActionBar: false }],
  'action-bar': ({ text }) => ['action_bar', { text: nbt(text) }],
  title: ({ change: { action, text } }) =>
    text
      ? [action === 'title' ? 'set_title_text' : 'set_title_subtitle', { text: nbt(text) }]
      : refuse(action),
  'boss-bar-add': ({ uuid, settings }) => [
    'boss_bar',
    {
      entityUUID: uuidFor(uuid),
      action: 0,
      title: nbt(settings.title),
      health: 1,
      color: 2,
      dividers: 0,
      flags: 0,
    },
  ],
}

export function packetOf(update): Buffer {
  const [name, params] = (writers[update.kind] ?? refuse(update.kind))(update)
  const packet = encode(version, name, params)
  // minecraft-data has the flags for the hat and the list order the wrong way round.
  if (name === 'player_info' && params.action.update_hat !== params.action.update_list_order)
    packet[1] ^= 0xc0
  return packet
}
