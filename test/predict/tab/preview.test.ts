import { describe, expect, test } from 'vitest'
import { formatJavaDate } from '../../../src/predict/tab/java-date.js'
import { sortKeyOf, teamNameOf } from '../../../src/predict/tab/sorting.js'
import { folderOf, header, listNames, previewOf, sidebar, sorting } from './folder.js'

const rowsOf = (snapshot) => snapshot.tab.rows.map(({ text }) => text.plain)
const colorsOf = ({ runs }) => runs.map(({ text, color }) => `${color}:${text}`)

describe('properties', () => {
  const groups = `
vip: {tabprefix: "vip ", tabsuffix: ""}
blank: {tabprefix: ~}
_DEFAULT_: {tabprefix: "all ", tabsuffix: "!"}
per-world:
  "lobby;hub*": {VIP: {tabprefix: "lobby "}}
  "*_end": {_DEFAULT_: {tabprefix: "end "}}
per-server:
  "s*": {vip: {tabprefix: "wild "}}
  smp: {vip: {tabprefix: "smp "}}`

  test.each([
    [{ group: 'vip' }, '', 'vip Bob'],
    [{ group: 'blank' }, '', 'all Bob!'],
    [{ group: 'vip', world: 'hub2' }, '', 'lobby Bob'],
    [{ group: 'vip', world: 'the_end' }, '', 'end Bob'],
    [{ group: 'vip', server: 'smp' }, '', 'smp Bob'],
    [{ group: 'vip', server: 'sky' }, '', 'wild Bob'],
    [{ group: 'vip', server: 'smp', world: 'lobby' }, '', 'lobby Bob'],
    [{ group: 'vip' }, 'bob: {customtabname: "B."}', 'vip B.'],
    [{ group: 'vip', uuid: 'u' }, 'u: {tabprefix: "uuid "}', 'uuid Bob'],
    [{ group: 'vip', uuid: 'u' }, 'u: {tabprefix: "uuid "}\n_DEFAULT_: {tabprefix: "users "}', 'users Bob'],
  ])('%j with users %j is "%s"', (player, users, name) => {
    expect(
      rowsOf(previewOf({ config: listNames, groups, users }, { players: [{ name: 'Bob', ...player }] })),
    ).toEqual([name])
  })

  test.each([
    [['tab.group.vip', 'tab.group.admin'], 'Admin'],
    [['tab.group.vip'], 'VIP'],
    [[], 'NONE'],
  ])('by permissions, %j is in %s', (permissions, group) => {
    const config = `${header('%group%')}assign-groups-by-permissions: true\nprimary-group-finding-list: [Admin, VIP]`
    expect(previewOf(config, { players: [{ name: 'Bob', permissions }] }).tab.header.plain).toBe(group)
  })

  test('styles run on through a list name, and a nametag takes the nearest named colour', () => {
    const groups = '_DEFAULT_: {tabprefix: "&c[A] ", tagprefix: "#FF5050[A] ", tagsuffix: "&7!"}'
    const { tab, nametags } = previewOf({ config: listNames + sorting(), groups })
    expect(colorsOf(tab.rows[0].text)).toEqual(['red:[A] Bob'])
    expect(colorsOf(nametags[0].lines[0])).toEqual(['#ff5050:[A] ', 'red:Bob', 'gray:!'])
  })
})

describe('sorting', () => {
  const players = [
    { name: 'Bob', group: 'default', health: 3 },
    { name: 'Bob1', group: 'mod', health: 20 },
    { name: 'adam', group: 'Admin', health: 10, permissions: ['b'] },
    { name: 'Zoe', group: 'other', health: 4, permissions: ['a'] },
  ]

  test.each([
    [['GROUPS:admin, mod,default'], 'adam Bob1 Bob Zoe'],
    [['groups:mod|admin,default', 'PLACEHOLDER_A_TO_Z:%player%'], 'Bob1 adam Bob Zoe'],
    [['PERMISSIONS:a,b', 'PLACEHOLDER_A_TO_Z:%player%'], 'Zoe adam Bob1 Bob'],
    [['PLACEHOLDER:%player%:zoe,bob,adam'], 'Zoe Bob adam Bob1'],
    [['PLACEHOLDER_A_TO_Z:%player%'], 'Bob1 Bob Zoe adam'],
    [['PLACEHOLDER_Z_TO_A:%player%'], 'Zoe Bob1 Bob adam'],
    [['PLACEHOLDER_LOW_TO_HIGH:%health%'], 'Bob Zoe adam Bob1'],
    [['NONSENSE:x', 'PLACEHOLDER_HIGH_TO_LOW:%health%'], 'Bob1 adam Zoe Bob'],
    [
      [...Array(5).fill('PLACEHOLDER_LOW_TO_HIGH:%ping%'), 'PLACEHOLDER_Z_TO_A:%player%'],
      'Bob Bob1 adam Zoe',
    ],
  ])('%j gives %s', (types, order) => {
    expect(rowsOf(previewOf(sorting(...types), { players })).join(' ')).toBe(order)
  })

  test('can ignore case', () => {
    const config = sorting('PLACEHOLDER_A_TO_Z:%player%').replace('{', '{case-sensitive-sorting: false, ')
    expect(rowsOf(previewOf(config, { players }))).toEqual(['adam', 'Bob1', 'Bob', 'Zoe'])
  })

  test.each([
    [
      ['GROUPS:owner,admin,mod,helper,builder,vip,default', 'PLACEHOLDER_A_TO_Z:%player%'],
      'Steve',
      '6SteveA',
    ],
    [['PLACEHOLDER_A_TO_Z:%player%'], 'Sixteen_letters_', 'Sixteen_lettersA'],
    [['PLACEHOLDER_LOW_TO_HIGH:%x%'], '1,5', '\u4001\u8001\u8000A'],
  ])('%j with %s names the team %j', (types, output, name) => {
    const key = sortKeyOf(
      folderOf(sorting(...types)).sorting,
      { name: 'Steve', group: 'default' },
      () => output,
    )
    expect(teamNameOf(key)).toBe(name)
  })
})

describe('header and footer', () => {
  const old = `header-footer:
  enabled: true
  header: [top]
  disable-condition: "%world%=off"
  per-world: {nether: {header: [hot]}}
  per-server: {smp: {header: [survival]}}`
  const designs = `header-footer: {enabled: true, designs: {2: {display-condition: "%world%=nether", header: [hot]}, 1: {display-condition: "%ping%<50", header: [a, b]}}}`

  test.each([
    [old, {}, 'top'],
    [old, { world: 'nether', server: 'smp' }, 'hot'],
    [old, { server: 'smp' }, 'survival'],
    [old, { group: 'vip', world: 'nether' }, 'own\nlines'],
    [old, { world: 'off' }, undefined],
    [designs, { world: 'nether' }, 'hot'],
    [designs, {}, 'a\nb'],
    [designs, { ping: 99 }, undefined],
  ])('case %#', (config, player, text) => {
    const files = { config, groups: 'vip: {header: [own, lines]}' }
    expect(previewOf(files, { players: [{ name: 'Bob', ...player }] }).tab.header?.plain).toBe(text)
  })

  test.each([
    ['#00FFFF&lText', { color: '#00ffff', bold: true, text: 'Text' }],
    ['&#00FFFFText', { color: '#00ffff' }],
    ['{#00FFFF}Text', { color: '#00ffff' }],
    ['#<00FFFF>Text', { color: '#00ffff' }],
    ['&x&0&0&F&F&F&FText', { color: '#00ffff' }],
    ['#00FFZZText', { text: '#00FFZZText' }],
    ['<#00FF00>&lBold gradient text</#FF00FF>', { color: '#00ff00', bold: true, text: 'B' }],
    ['{#00FF00>}Text{#FF00FF<}', { color: '#00ff00', text: 'T' }],
    ['<$#00FF00>Text<$#FF00FF>', { color: '#00ff00', text: 'T' }],
    ['<font:minecraft:alt>Text</font>', { font: 'minecraft:alt', text: 'Text' }],
    ['<font:minecraft:alt><#00FF00>Text</#FF0000></font>', { font: 'minecraft:alt', color: '#00ff00' }],
    ['<sprite:"minecraft:blocks":"minecraft:item/diamond_helmet">', { glyph: 'sprite' }],
    ['<head:name:%player%>', { glyph: 'head', text: '[Bob head]' }],
    ['<head:id:%uuid%>', { glyph: 'head' }],
  ])("%s is drawn in TAB's format", (line, run) => {
    const { tab } = previewOf(`${header(line)}components: {minimessage-support: false}`)
    expect(tab.header.runs[0]).toMatchObject(run)
  })
})

describe('scores', () => {
  const below = 'belowname-objective: {enabled: true, value: "%x%", fancy-value: "&c%health%", title: "&4❤"}'
  const oldBelow =
    'belowname-objective: {enabled: true, number: "%x%", text: HP, fancy-display-players: old}\nplaceholderapi-refresh-intervals: {}'

  test.each([
    [below, '1.20.2', '7', '7 ❤'],
    [below, '1.20.2', '7.5', '8 ❤'],
    [below, '1.20.2', '&a7', '0 ❤'],
    [below, '1.20.4', '7', '20 ❤'],
    [below.replace('&4❤', ''), '1.20.4', '7', '20 '],
    [below.replace('%x%', '%math_0_{player_health}/2%'), '1.20.2', '7', '10 ❤'],
    [oldBelow, '1.20.2', '7', '7 HP'],
    [oldBelow, '1.20.4', '7', 'old HP'],
  ])('below a name, case %#', (config, gameVersion, x, line) => {
    const settings = { placeholders: { x, 'math_0_{player_health}/2': 10 } }
    expect(previewOf(config, { gameVersion, settings }).nametags[0].belowName.plain).toBe(line)
  })

  test.each([
    ['playerlist-objective: {enabled: true}', { score: { plain: 'Ping: 42' } }],
    ['playerlist-objective: {enabled: true, value: 7, render-type: HEARTS}', { score: null, hearts: 7 }],
    ['playerlist-objective: {enabled: true, disable-condition: "%ping%>0"}', { score: null }],
    ['yellow-number-in-tablist: {enabled: true, value: "%ping%"}', { score: { plain: '42' } }],
    ['yellow-number-in-tablist: {enabled: true, value: "%health%"}', { hearts: 20 }],
    [`${listNames}ping-spoof: {enabled: true, value: 600}`, { ping: 600, pingBars: 2 }],
  ])('in the list, %s', (config, row) => {
    expect(previewOf(config).tab.rows[0]).toMatchObject(row)
  })
})

test.each([
  [sidebar('a||b', '', '%none%', 'Long|%none%', 'Long|c'), '1.21.11', ['a:b', ':', ':', 'c:']],
  [sidebar('a||b', 'c'), '1.20.2', ['a:2', 'c:1']],
  [sidebar('a||||1', 'b||||9', 'c||||x'), '1.20.2', ['b:9', 'a:1', 'c:-1']],
  [sidebar('a', 'b').replace('{', '{use-numbers: false, static-number: 4, '), '1.20.2', ['a:4', 'b:4']],
  [sidebar(...'abcdefghijklmnopq'), '1.21.11', [...'abcdefghijklmno'].map((line) => `${line}:`)],
  [sidebar('a').replace('{', '{hidden-by-default: true, '), '1.21.11', undefined],
])('sidebar %#', (config, gameVersion, lines) => {
  const drawn = previewOf(config, { gameVersion, settings: { placeholders: { none: '' } } }).sidebar
  expect(drawn?.lines.map(({ text, score }) => `${text.plain}:${score?.plain ?? ''}`)).toEqual(lines)
})

test.each([
  ['1.8.8', '%player-version%', '1.8'],
  ['26.1', '%player-version%', '26.1.2'],
  ['1.21.4', '%player-version%', '1.21.4'],
  ['1.21.4', '%viewer:player%', '%viewer:player%'],
])('on %s, %s shows as %s', (gameVersion, line, shown) => {
  expect(previewOf(header(line), { gameVersion }).tab.header.plain).toBe(shown)
})

test('default scores count down from the number of lines written, hidden ones too', () => {
  const { lines } = previewOf(sidebar('%luckperms-prefix%', 'a', 'b'), { gameVersion: '1.20.1' }).sidebar

  expect(lines.map(({ score }) => score.plain)).toEqual(['3', '2'])
})

test('header lines are joined before percent signs pair up', () => {
  expect(previewOf(header('Sale 50%', 'Hi %player%')).tab.header.plain).toBe('Sale 50%\nHi %player%')
})

test('an old client gets the nearest named colour, whose code counts towards the limit', () => {
  const files = {
    config: header('#FF8800Hi') + sorting(),
    groups: '_DEFAULT_: {tagprefix: "#FF8800abcdefghijklmnop"}',
  }
  const { tab, nametags } = previewOf(files, { gameVersion: '1.12.2' })

  expect(tab.header.runs).toMatchObject([{ text: 'Hi', color: 'gold' }])
  expect(nametags[0].lines[0].plain).toBe('abcdefghijklBob')
})

test.each([
  ['26.1', ' pts'],
  ['26.2', undefined],
])('on %s, an empty text below the name leaves %j', (gameVersion, line) => {
  const config = 'belowname-objective: {enabled: true, fancy-value: "", title: pts}'
  expect(previewOf(config, { gameVersion }).nametags[0]?.belowName?.plain).toBe(line)
})

test('every boss bar whose condition holds is shown, with defaults for bad values', () => {
  const { bossBars } = previewOf(`bossbar:
  enabled: true
  bars:
    a: {text: "%player%", color: RED, style: NOTCHED_6, progress: "%health%"}
    b: {text: B, display-condition: "permission:x"}
    c: {text: C, color: red, style: x, progress: lots}
    d: {text: D, announcement-bar: true}
    e: {text: E, progress: -5}`)
  expect(bossBars.map(({ title, ...rest }) => [title.plain, ...Object.values(rest)])).toEqual([
    ['Bob', 0.2, 'red', 6],
    ['C', 1, 'purple', 0],
    ['E', 0, 'purple', 0],
  ])
})

describe('layout', () => {
  const players = [
    { name: 'Bob', world: 'world1', server: 'lobby' },
    { name: 'Cy', world: 'world2', server: 'survival', permissions: ['tab.staff'] },
    { name: 'Al', world: 'world3', server: 'skyblock' },
  ]
  const all = '{players: {slots: [1-80]}}'
  const inWorlds = (condition) =>
    `{a: {condition: "${condition}", fixed-slots: [], groups: {players: {condition: "${condition}", slots: [1-80]}}}}`
  const staffLayouts = `{staff: {condition: "permission:tab.staff", fixed-slots: ["1|Staff"]}, default: {fixed-slots: ["1|All"]}}`
  const columns = ['lobby', 'survival', 'creative', 'skyblock']
  const perServer = `{default: {fixed-slots: ${JSON.stringify(columns.map((name, n) => `${n * 20 + 1}|&2&l${name}`))},
    groups: {${columns.map((name, n) => `${name}: {condition: "%server%=${name}", slots: [${n * 20 + 2}-${n * 20 + 20}]}`)}}}}`

  const filled = (layouts, { more = '', ...options } = {}) => {
    const config = `${listNames}${sorting('PLACEHOLDER_A_TO_Z:%player%')}layout: {enabled: true, ${more} layouts: ${layouts}}`
    const rows = rowsOf(previewOf(config, { players, tabVersion: '5.4', ...options }))
    return [rows.length, ...rows.flatMap((text, index) => (text.trim() ? `${index + 1} ${text}` : []))]
  }

  test.each([
    [
      `{test: {default-skin: "player:Notch", fixed-slots: [], groups: ${all}}}`,
      {},
      [80, '1 Al', '2 Bob', '3 Cy'],
    ],
    [
      `{a: {fixed-slots: ['1|&3RAM&f:', '2|&b%memory-used%MB / %memory-max%MB', '3|&8&m ', '4|&3TPS&f:', '5|&b%tps%|skin|5', '6|', '81|x']}}`,
      {},
      [80, '1 RAM:', '2 1024MB / 4096MB', '4 TPS:', '5 20'],
    ],
    [
      `{a: {groups: {staff: {condition: "permission:tab.staff", slots: ['24-40']}, players: {slots: ['44-80']}}}}`,
      {},
      [80, '24 Cy', '44 Al', '45 Bob'],
    ],
    [staffLayouts, {}, [80, '1 All']],
    [staffLayouts, { viewers: ['Cy'] }, [80, '1 Staff']],
    [inWorlds('%world%=world1'), {}, [80, '1 Bob']],
    [inWorlds('%world%=world1|%world%=world2'), {}, [80, '1 Bob', '2 Cy']],
    [inWorlds('%world%=world2'), {}, [3, '1 Al', '2 Bob', '3 Cy']],
    [`{a: {condition: "%world%=world1", groups: ${all}}}`, {}, [80, '1 Al', '2 Bob', '3 Cy']],
    [perServer, {}, [80, '1 lobby', '2 Bob', '21 survival', '22 Cy', '41 creative', '61 skyblock', '62 Al']],
    [`{a: {groups: ${all}}}`, { more: 'direction: ROWS,' }, [80, '1 Al', '21 Bob', '41 Cy']],
    ['{a: {groups: {g: {slots: [9, 3]}, h: {slots: [4]}}}}', {}, [80, '3 ... and 2 more', '9 Al']],
    [
      '{a: {groups: {g: {slots: [1-2]}}}}',
      { more: 'enable-remaining-players-text: false,' },
      [80, '1 Al', '2 Bob'],
    ],
    ['{a: {slot-count: 40}}', { tabVersion: '6.0' }, [40]],
    ['{a: {slot-count: 40}}', { tabVersion: '6.0', gameVersion: '1.19.2' }, [80]],
  ])('%s with %j', (layouts, options, slots) => {
    expect(filled(layouts, options)).toEqual(slots)
  })
})

test.each([
  ['4.1', '%player% = Bob', 'false'],
  ['5.0', '%player% = Bob', 'true'],
  ['5.2', '%a>b%=x', 'false'],
  ['5.2.2', '%a>b%=x', 'true'],
  ['5.2', '!permission:x', 'false'],
  ['5.2.1', '!permission:x', 'true'],
  ['5.2.5', '%player%!<-z', 'false'],
  ['5.3', '%player%!<-z', 'true'],
  ['5.4', 'a-|-a', 'true'],
  ['5.5', 'a-|-a', 'false'],
  ['6.1.2', '<b>=<b>', 'true'],
  ['6.1.2', '<b> =<b>', 'false'],
  ['6.1.3', '<b> =<b>', 'true'],
])('in TAB %s, %s is %s', (tabVersion, condition, held) => {
  const config = `${header('%condition:c%')}conditions: {c: {conditions: ["${condition}"]}}`
  expect(previewOf(config, { tabVersion, settings: { placeholders: { 'a>b': 'x' } } }).tab.header.plain).toBe(
    held,
  )
})

test.each([
  ['dd.MM.yyyy', '02.03.2024'],
  ['[HH:mm:ss / h:mm a]', '[15:04:05 / 3:04 PM]'],
  ["EEEE d MMM yy 'at' k", 'Saturday 2 Mar 24 at 15'],
])('the date pattern %s', (pattern, text) => {
  expect(formatJavaDate(pattern, new Date(2024, 2, 2, 15, 4, 5), 'en-US')).toBe(text)
})
