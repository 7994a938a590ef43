import { text } from '../../src/text/component.js'

/** Short ways to write updates. A player's UUID is `uuid-` and their name, unless one is given. */

export const component = (value) => (typeof value === 'string' ? text(value) : value)
export const group = (...children) => text('', {}, children.map(component))
export const translatable = (key, args = [], more = {}) => ({
  content: { kind: 'translatable', key, args: args.map(component), ...more },
  style: {},
  children: [],
})

export const uuidOf = (name) => `uuid-${name}`
export const profile = (name, properties = []) => ({ name, properties })
export const change = (name, fields) => ({ kind: 'players', changes: [{ uuid: uuidOf(name), ...fields }] })
export const add = (name, fields = {}) => change(name, { profile: profile(name), listed: true, ...fields })
export const remove = (name) => ({ kind: 'players-remove', uuids: [uuidOf(name)] })
export const margins = (header, footer) => ({
  kind: 'header-footer',
  header: component(header),
  footer: component(footer),
})

export const colorIds = { green: 10, red: 12, bold: 17, none: 21 }
const teamSettings = ({ prefix = '', suffix = '', ...rest }) => ({
  displayName: text(''),
  prefix: component(prefix),
  suffix: component(suffix),
  colorId: colorIds.none,
  visibility: 'always',
  seeFriendlyInvisibles: false,
  ...rest,
})
export const team = (name, members = [], settings = {}) => ({
  kind: 'team-create',
  name,
  members,
  settings: teamSettings(settings),
})
export const updateTeam = (name, settings = {}) => ({
  kind: 'team-update',
  name,
  settings: teamSettings(settings),
})
export const removeTeam = (name) => ({ kind: 'team-remove', name })
export const join = (name, ...members) => ({ kind: 'team-join', name, members })
export const leave = (name, ...members) => ({ kind: 'team-leave', name, members })

export const objective = (name, settings = {}) => ({
  kind: 'objective-create',
  name,
  settings: { title: text(name), hearts: false, ...settings },
})
export const updateObjective = (name, settings = {}) => ({
  ...objective(name, settings),
  kind: 'objective-update',
})
export const removeObjective = (name) => ({ kind: 'objective-remove', name })
export const display = (slot, name) => ({ kind: 'objective-display', slot, name })
export const shownIn = (slot, name, settings = {}) => [objective(name, settings), display(slot, name)]
export const score = (objective, holder, value, more = {}) => ({
  kind: 'score',
  objective,
  holder,
  value,
  ...more,
})
export const reset = (holder, objective?) => ({ kind: 'score-reset', holder, objective })

export const at = (x, y = 0, z = 0) => ({ x, y, z })
const objects = /_display$|^(area_effect_cloud|interaction|boat)$/
const heights = { silverfish: 0.3, tropical_fish: 0.4, turtle: 0.4, slime: 0.52 }
export const spawn = (entityId, name, position = at(3), uuid = `entity-${entityId}`) => ({
  kind: 'entity-spawn',
  entityId,
  uuid,
  position,
  type: { name, displayName: text(`A ${name}`), living: !objects.test(name), height: heights[name] ?? 1 },
})
export const spawnPlayer = (entityId, name, position = at(3)) =>
  spawn(entityId, 'player', position, uuidOf(name))
export const data = (entityId, data) => ({ kind: 'entity-data', entityId, data })
export const named = (entityId, type, name, more = {}, position = at(3)) => [
  spawn(entityId, type, position),
  data(entityId, { customName: component(name), customNameVisible: true, ...more }),
]
export const textDisplay = (entityId, value, more = {}, position = at(3)) => [
  spawn(entityId, 'text_display', position),
  data(entityId, { text: component(value), ...more }),
]
export const move = (entityId, position, relative = []) => ({
  kind: 'entity-move',
  entityId,
  position,
  relative,
})
export const despawn = (...entityIds) => ({ kind: 'entities-remove', entityIds })
export const ride = (vehicleId, ...passengerIds) => ({ kind: 'passengers', vehicleId, passengerIds })
export const waypoint = (action, id, more = {}) => ({ kind: 'waypoint', action, id, ...more })

export const say = (value) => ({ kind: 'system-chat', text: component(value) })
export const chatFrom = (name, content, more = {}) => ({
  kind: 'player-chat',
  decoration: { name: 'chat', key: 'chat.type.text', parameters: ['sender', 'content'], style: {} },
  senderUuid: uuidOf(name),
  senderName: text(name),
  content: text(content),
  ...more,
})
export const actionBar = (value, via = 'title') => ({ kind: 'action-bar', text: component(value), via })
export const title = (value, action = 'title') => ({ kind: 'title', change: { action, text: text(value) } })
export const subtitle = (value) => title(value, 'subtitle')
export const titleAction = (action) => ({ kind: 'title', change: { action } })
export const times = (fadeInTicks, stayTicks, fadeOutTicks) => ({
  kind: 'title',
  change: { action: 'times', fadeInTicks, stayTicks, fadeOutTicks },
})
export const bossBar = (uuid, value) => ({
  kind: 'boss-bar-add',
  uuid,
  settings: { title: text(value), progress: 1, color: 'red', notches: 0 },
})
export const updateBossBar = (uuid, settings) => ({ kind: 'boss-bar-update', uuid, settings })

export const item = (id, more = {}) => ({ id, count: 1, defaultName: text(`A ${id}`), lore: [], ...more })
export const openMenu = (windowId, value, size = 9) => ({
  kind: 'menu-open',
  windowId,
  type: 'generic_9x1',
  title: text(value),
  size,
})
export const setSlot = (windowId, slot, item) => ({ kind: 'menu-slot', windowId, slot, item })

export const viewerId = 1
export const loginSuccess = (more = {}) => ({
  kind: 'login-success',
  uuid: uuidOf('Bob'),
  profile: profile('Bob'),
  ...more,
})
export const login = (more = {}) => ({
  kind: 'login',
  entityId: viewerId,
  world: 'overworld',
  gameMode: 'survival',
  ...more,
})
export const respawn = (world = 'overworld') => ({
  kind: 'respawn',
  world,
  gameMode: 'survival',
  keepsData: false,
})
export const place = (position = at(0), relative = []) => ({ kind: 'own-position', position, relative })
export const waitForChunks = { kind: 'waiting-for-chunks' }
export const reconfigure = { kind: 'reconfigure' }

/** Not an update: time passes. */
export const wait = (ms) => ({ kind: 'wait', ms })
