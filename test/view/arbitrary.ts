import fc from 'fast-check'
import { text } from '../../src/text/component.js'
import * as make from './updates.js'

// Few names and ids, so that updates keep meeting each other.
const one = fc.constantFrom
const name = one('Ann', 'ann', 'Bob', 'Cy', '', '#x', '__proto__', 'entity-3')
const group = one('a', 'B', 'constructor')
const id = fc.integer({ min: 1, max: 6 })
const number = fc.oneof(fc.integer({ min: -2, max: 22 }), fc.integer())
const float = fc.oneof(fc.integer({ min: -20, max: 20 }), one(NaN, Infinity, 1e300))
const position = fc.record({ x: float, y: float, z: float })
const string = fc.string({ unit: one('a', ' ', '\n', '§', 'c', 'r', '%', 's', '😀'), maxLength: 6 })
const component = fc.oneof(
  string.map((value) => text(value)),
  name.map((value) => text(`${value} `)),
  fc
    .tuple(string, string)
    .map(([key, argument]) => make.translatable(key, [text(argument, { color: 'red' })])),
)
const some = (fields) => fc.record(fields, { requiredKeys: [] })
const list = (item) => fc.array(item, { maxLength: 3 })
const call = (build, ...parts) => fc.tuple(...parts).map((values) => build(...values))
const flag = fc.boolean()
const world = one('overworld', 'nether')

const entry = some({
  gameMode: one('survival', 'spectator'),
  ping: number,
  listName: fc.option(component),
  listed: flag,
  listOrder: fc.nat(2),
})
const teamSettings = some({
  prefix: component,
  suffix: component,
  colorId: number,
  visibility: one('never', 'hideForOwnTeam', 'hideForOtherTeams', undefined),
})
const numberFormat = fc.oneof(one({ kind: 'blank' }), fc.record({ kind: one('fixed'), text: component }))
const objectiveSettings = some({ title: component, hearts: flag, numberFormat })
const entityData = some({
  sneaking: flag,
  invisible: flag,
  glowing: flag,
  hat: flag,
  customName: fc.option(component),
  customNameVisible: flag,
  tamed: flag,
  ownerUuid: name.map(make.uuidOf),
  text: component,
  translation: position,
  lineWidth: number,
  slimeSize: number,
})
const item = fc.option(
  call(make.item, one('stone'), some({ name: component, lore: list(component), pages: list(component) })),
)

/** Updates that set something to a value, so that sending one twice in a row changes nothing more. */
export const settingUpdate = fc.oneof(
  call(
    (uuid, shown, fields) => make.add(uuid, { profile: make.profile(shown), ...fields }),
    name,
    name,
    entry,
  ),
  call(make.add, name),
  call(make.change, name, entry),
  call(make.remove, name),
  call(make.margins, component, component),
  call(make.updateTeam, group, teamSettings),
  call(make.join, group, name, name),
  call(make.updateObjective, group, objectiveSettings),
  call(make.display, one(0, 1, 1, 2, 15, 19), group),
  call(make.score, group, name, number, some({ displayName: component, numberFormat })),
  call(make.reset, name, fc.option(group, { nil: undefined })),
  call(make.data, id, entityData),
  call(make.move, id, position),
  call(make.place, position),
  call(make.despawn, id),
  call((vehicle, riders) => make.ride(vehicle, ...riders), id, list(id)),
  call(make.waypoint, one('track', 'update', 'untrack'), group, some({ position })),
  call(make.bossBar, group, string),
  call(make.updateBossBar, group, some({ title: component })),
  fc.record({ kind: one('boss-bar-remove'), uuid: group }),
  fc.record({ kind: one('equipment'), entityId: id, slot: one('head'), item }),
  fc.record({ kind: one('chat-completions'), action: one('add', 'remove', 'set'), entries: list(name) }),
  fc.record({ kind: one('menu-items'), windowId: fc.nat(1), items: list(item) }),
  call(make.setSlot, fc.nat(1), one(-1, 0, 36, 99), item),
)

const otherUpdate = fc.oneof(
  { weight: 4, arbitrary: call(make.team, group, list(name), teamSettings) },
  { weight: 4, arbitrary: call(make.objective, group, objectiveSettings) },
  { weight: 4, arbitrary: call(make.spawnPlayer, id, name) },
  {
    weight: 4,
    arbitrary: call(make.spawn, id, one('armor_stand', 'text_display', 'slime', 'wolf', 'wither')),
  },
  call(make.leave, group, name),
  call(make.removeTeam, group),
  call(make.removeObjective, group),
  call(make.chatFrom, name, string, some({ filter: list(number), signature: group, globalIndex: number })),
  fc.record({ kind: one('chat-delete'), signature: group }),
  call(make.actionBar, component, one('chat', 'title')),
  call(make.title, string, one('title', 'subtitle')),
  call(make.times, number, number, number),
  call(make.openMenu, fc.nat(1), string, number),
  one({ kind: 'book-open', hand: 'hand' }, { kind: 'menu-close' }, make.waitForChunks),
  fc.oneof(call(make.respawn, world), call(make.login, some({ entityId: id })), one(make.reconfigure)),
)

export const updates = fc.array(fc.oneof({ weight: 2, arbitrary: settingUpdate }, otherUpdate), {
  minLength: 20,
  maxLength: 120,
  size: 'max',
})
