import fc from 'fast-check'
import { expect, test } from 'vitest'
import { nametagsOf, sidebarOf, tabOf } from '../../src/view/index.js'
import * as p from './packets.js'
import { type Cue, stage } from './stage.js'

/** What a before or after shows, in a few words. */
function words(shown): string {
  if (shown === null || typeof shown !== 'object') return String(shown)
  if ('plain' in shown) return shown.plain
  if (shown.members) return `${shown.prefix.plain}(${shown.members})`
  const parts = [shown.header, shown.title, shown.subtitle, shown.text, shown.score, ...(shown.lines ?? [])]
  return parts.filter(Boolean).map(words).join('/')
}

const sidebar = [p.objective('kills', 'Kills'), p.showObjective('kills', 1)]
const vip = p.team('vip', '[VIP] ', ['Alice'])

const cases: [string, Cue[], Cue[], string[]][] = [
  ['a list name', [], [p.listName('Alice', 'Shadow')], ['tab: Alice > Shadow']],
  ['the same list name again', [p.listName('Alice', 'Shadow')], [p.listName('Alice', 'Shadow')], []],
  ['a list name that draws the same', [], [p.listName('Alice', 'Alice')], []],
  [
    'an entry is added and unlisted',
    [],
    [p.addEntry('Carol'), p.setListed('Carol', false)],
    ['tab: null > Carol', 'tab: Carol > null'],
  ],
  [
    'a team',
    [],
    [vip],
    ['team: null > [VIP] (Alice)', 'tab: Alice > [VIP] Alice', 'nametag: Alice > [VIP] Alice'],
  ],
  [
    'a move to another team',
    [vip, p.team('mod', '[Mod] ', [])],
    [p.joinTeam('mod', 'Alice')],
    [
      'team: [Mod] () > [Mod] (Alice)',
      'team: [VIP] (Alice) > [VIP] ()',
      'tab: [VIP] Alice > [Mod] Alice',
      'nametag: [VIP] Alice > [Mod] Alice',
    ],
  ],
  ['a team made again inside a bundle', [vip], [p.bundle, p.removeTeam('vip'), vip, p.bundle], []],
  ['a walk in range', [], [p.teleport(7, 20)], []],
  ['a walk out of range', [], [p.teleport(7, 70)], ['nametag: Alice > null']],
  ['the viewer goes out of range', [], [p.position(-70)], ['nametag: Alice > null']],
  ['a hologram', [p.spawn('stand', 9, 'armor_stand')], [p.customName(9, 'Shop')], ['nametag: null > Shop']],
  [
    'a score on the sidebar',
    sidebar,
    [p.score('kills', 'Alice', 3)],
    ['score: null > 3', 'sidebar: null > Kills/Alice/3'],
  ],
  [
    'a score that is reset',
    [p.objective('kills'), p.score('kills', 'Alice', 3)],
    [p.score('kills', 'Alice')],
    ['score: 3 > null'],
  ],
  [
    'a score in the list',
    [p.objective('ping'), p.showObjective('ping', 0)],
    [p.score('ping', 'Alice', 3)],
    ['score: null > 3', 'tab: Alice/0 > Alice/3'],
  ],
  ['a header', [p.header('One')], [p.header('Two'), p.header('Two')], ['header: One > Two']],
  ['a boss bar', [], [p.bossBar('Raid'), p.bossBar()], ['bossbar: null > Raid', 'bossbar: Raid > null']],
  [
    'a title that runs out',
    [],
    [p.subtitle('small'), p.title('Big'), 5000],
    ['title: null > Big/small', 'title: Big/small > null'],
  ],
  ['a title shown again', [p.title('Big')], [p.title('Big')], ['title: Big > Big']],
  [
    'an action bar that runs out',
    [],
    [p.actionBar('Go'), 2999, p.actionBar('Go'), 3000],
    ['actionbar: null > Go', 'actionbar: Go > null'],
  ],
  [
    'a return to configuration',
    [p.header('One'), p.bossBar('Raid'), p.removeEntry('Bob')],
    [['start_configuration']],
    ['tab: Alice > null', 'nametag: Alice > null', 'header: One > null', 'bossbar: Raid > null'],
  ],
]

test.each(cases)('%s', (_, setUp, cues, expected) => {
  const { play } = stage({ keep: 'display.*' })
  play(p.spawn('Alice', 7), ...setUp)

  const seen = play(...cues).map(
    ({ type, before, after }) => `${type.slice('display.'.length)}: ${words(before)} > ${words(after)}`,
  )

  expect(seen).toEqual(expected)
})

test('a title runs out at its own time, however late that is noticed', () => {
  const { play, now } = stage({ keep: 'display.title' })
  const shownAt = now()

  expect(play(p.title('Big'), 60_000).map(({ at }) => at - shownAt)).toEqual([0, 5000])
})

const name = fc.constantFrom('Alice', 'Bob', 'Carol')
const entityId = fc.constantFrom(7, 8, 9)
const label = fc.constantFrom('a', 'b')
const anyPacket = fc.oneof(
  name.map((who) => p.addEntry(who)),
  name.map((who) => p.removeEntry(who)),
  fc.tuple(name, label).map(([who, text]) => p.listName(who, text)),
  fc.tuple(fc.constantFrom('Alice', 'Carol'), entityId).map(([who, id]) => p.spawn(who, id)),
  entityId.map((id) => p.spawn(`stand ${id}`, id, 'armor_stand')),
  entityId.map(p.despawn),
  fc.tuple(entityId, label).map(([id, text]) => p.customName(id, text)),
  fc.tuple(entityId, fc.constantFrom(2, 20, 70)).map(([id, x]) => p.teleport(id, x)),
  fc.tuple(fc.constantFrom(1, 7, 8, 9), fc.subarray([7, 8, 9])).map(([id, riders]) => p.ride(id, ...riders)),
  fc.constantFrom(0, 15).map(p.position),
  fc.tuple(label, label, fc.option(fc.array(name), { nil: undefined })).map((args) => p.team(...args)),
  fc.tuple(label, name).map(([team, who]) => p.joinTeam(team, who)),
  label.map(p.removeTeam),
  fc.tuple(label, label, fc.constantFrom(0, 0, 1, 2)).map((args) => p.objective(...args)),
  fc.tuple(label, fc.constantFrom(0, 1, 2)).map((args) => p.showObjective(...args)),
  fc.tuple(label, name, fc.constantFrom(1, 2, undefined)).map((args) => p.score(...args)),
  fc.constantFrom(p.bundle, p.respawn('a:b'), p.respawn()),
)

test('the events alone are enough to keep a copy of the display', () => {
  const property = fc.property(fc.array(anyPacket, { maxLength: 80, size: 'max' }), (packets) => {
    const { play, observer } = stage({ keep: 'display.*' })
    const byKey = (items, key) => new Map(items.map((item) => [item[key], item]))
    const copy = { 'display.tab': byKey(tabOf(observer.view).rows, 'uuid'), 'display.nametag': new Map() }
    let sidebarCopy = null
    for (const cue of [...packets, 1000]) {
      for (const { type, uuid, entityId, before, after } of play(cue)) {
        if (type === 'display.sidebar') sidebarCopy = after
        const [map, key] = [copy[type], entityId ?? uuid]
        if (map) expect(before).toEqual(map.get(key) ?? null)
        if (after) map?.set(key, after)
        else map?.delete(key)
      }
    }
    const view = observer.drawnView
    expect(copy['display.tab']).toEqual(byKey(tabOf(view).rows, 'uuid'))
    expect(copy['display.nametag']).toEqual(byKey(nametagsOf(view), 'entityId'))
    expect(sidebarCopy).toEqual(sidebarOf(view))
  })
  fc.assert(property, { seed: 6, numRuns: 150 })
})
