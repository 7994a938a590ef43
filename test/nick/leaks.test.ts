import { expect, test } from 'vitest'
import { LeakList } from '../../src/nick/leaks/leak.js'
import { stateSearchFor } from '../../src/nick/leaks/search.js'
import { accountUuidIn, Secret } from '../../src/nick/leaks/secret.js'
import { offlineUuidOf } from '../../src/nick/offline-uuid.js'
import { LeakWatch } from '../../src/observe/leak-watch.js'
import {
  actionBar,
  addEntry,
  bossBar,
  header,
  listName,
  objective,
  removeEntry,
  say,
  score,
  showObjective,
  spawn,
  subtitle,
  team,
  title,
  uuidOf,
} from '../events/packets.js'
import { stage } from '../events/stage.js'
import { applyAll, joined } from '../view/play.js'
import { add, component, item, spawnPlayer } from '../view/updates.js'
import { checkWalks, withoutMemos } from '../view/walks.js'

const skinOf = (profileName) => [
  'player_info',
  {
    action: { add_player: true },
    data: [
      {
        uuid: uuidOf('Ghost'),
        player: {
          name: 'Ghost',
          properties: [
            {
              name: 'textures',
              value: Buffer.from(JSON.stringify({ profileName }, null, 2)).toString('base64'),
            },
          ],
        },
      },
    ],
  },
]
const hover = { text: 'Shadow', hoverEvent: { action: 'show_text', contents: 'Really Alice' } }
const click = (action) => say({ text: 'Shadow', clickEvent: { action, value: '/msg Alice' } })

test.each([
  [
    'split across styles',
    [say({ text: 'Al', color: 'red', extra: [{ text: 'ice', bold: true }] })],
    ['chat'],
  ],
  ['split by a legacy code', [say('A§clice')], ['chat']],
  ['in another letter case', [say("it's ALICE's turn")], ['chat']],
  [
    'inside longer names',
    [
      say('Alice2, Malice and Alice_'),
      addEntry('Alice2'),
      team('1Alice2a', '', ['Alice2']),
      team('Malice', '', []),
    ],
    [],
  ],
  ['for one packet only', [addEntry('Alice'), removeEntry('Alice')], ['tab', 'profile']],
  ['in a list name, for one packet', [listName('Shadow', 'Alice'), listName('Shadow', 'Shadow')], ['tab']],
  ['in a footer', [header('', 'Hi Alice')], ['header']],
  ['in a boss bar', [bossBar('Alice')], ['bossbar']],
  ['in an action bar', [actionBar('Alice')], ['actionbar']],
  ['in a subtitle that no title shows', [subtitle('Alice')], []],
  ['in a subtitle that a title shows', [subtitle('Alice'), title('Hi')], ['title']],
  ['in a tooltip in chat', [say(hover)], ['hover']],
  ['in a tooltip that no pointer reaches', [listName('Shadow', hover)], ['hover (hidden)']],
  ['in a suggested command', [click('suggest_command')], ['click']],
  ['in a command that is run', [click('run_command')], ['click (hidden)']],
  ['in an insertion', [say({ text: 'Shadow', insertion: 'Alice' })], ['insertion']],
  ["in TAB's team name", [team('6AliceA', '', ['Shadow'])], ['team (hidden)']],
  ["in an empty team's prefix", [team('t', 'Alice ', [])], ['team (hidden)']],
  ['in a prefix that is drawn', [team('t', 'Alice ', ['Shadow']), spawn('Shadow', 7)], ['tab', 'nametag']],
  ['as a score holder', [objective('o'), score('o', '§aAlice', 1)], ['score (hidden)']],
  ['as a sidebar line', [objective('o'), showObjective('o', 1), score('o', 'Alice', 1)], ['sidebar']],
  ["in a skin's base64", [skinOf('Alice')], ['skin']],
  ["in nobody's skin", [skinOf('Alice2')], []],
  ['as an offline UUID', [addEntry('Ghost', { uuid: offlineUuidOf('Alice') })], ['uuid (hidden)']],
  [
    'in a completion',
    [['tab_complete', { transactionId: 1, start: 0, length: 0, matches: [{ match: 'Alice' }] }]],
    ['suggestion'],
  ],
])('the real name %s', (_, cues, surfaces) => {
  const { observer, play } = stage({ online: ['Shadow'] })
  play(say('Alice joined the game'))
  const list = new LeakList()
  new LeakWatch(observer, new Secret('Alice'), (leaks) => list.add(leaks)).includeState()

  play(...cues)

  expect([
    ...new Set(list.leaks.map(({ surface, visible }) => (visible ? surface : `${surface} (hidden)`))),
  ]).toEqual(surfaces)
})

test('a head in the inventory that the player owns is a hidden leak', () => {
  const { view } = stage({ online: [] }).observer
  const items = [null, item('player_head', { owner: { name: 'Alice', properties: [] } })]

  const leaks = stateSearchFor(new Secret('Alice'))({ ...view, inventory: { ...view.inventory, items } })

  expect([...leaks]).toEqual([
    { surface: 'inventory', visible: false, evidence: 'the head in inventory slot 1 is owned by "Alice"' },
  ])
})

test.each([
  [
    item('player_head', { owner: { name: 'Alice' } }),
    ['the head in the head slot of "Shadow" is owned by "Alice"'],
  ],
  [
    item('iron_helmet', { lore: [component('Bound to Alice')] }),
    ['the item in the head slot of "Shadow" has it in its name or lore'],
  ],
  [item('player_head', { owner: { name: 'Shadow' }, name: component('Alice2') }), []],
])('what another player wears is searched: %#', (worn, evidence) => {
  const search = stateSearchFor(new Secret('Alice'))
  const wear = (view, next) => applyAll(view, [{ kind: 'equipment', entityId: 7, slot: 'head', item: next }])
  const bare = applyAll(joined('1.21.11'), [add('Shadow'), spawnPlayer(7, 'Shadow')])
  const dressed = wear(bare, worn)

  expect([bare, dressed, wear(dressed, null)].map(search)).toEqual([
    [],
    evidence.map((words) => ({ surface: 'equipment', visible: false, evidence: words })),
    [],
  ])
})

test.each([
  { encrypted: true, counts: true },
  { encrypted: false, counts: false },
])("the account's UUID gives the name away only in online mode: $encrypted", ({ encrypted, counts }) => {
  const { view } = stage().observer
  const secret = new Secret('Bob', accountUuidIn({ ...view, connection: { ...view.connection, encrypted } }))

  expect(secret.isUuid(view.self.uuid)).toBe(counts)
})

test('the leaks that are followed from view to view are those of a new search', () => {
  const secret = new Secret('Ann', 'uuid-ann')
  checkWalks(() => {
    const search = stateSearchFor(secret)
    return (view) => [search(view), stateSearchFor(secret)(withoutMemos(view))]
  })
})
