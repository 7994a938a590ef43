import { describe, expect, test } from 'vitest'
import { resolveExpectation } from '../../../src/placeholders/expectation.js'
import { isFinding } from '../../../src/predict/compare/checks.js'
import { compareWithTabConfig } from '../../../src/predict/tab/check.js'
import { FaultTracker } from '../../../src/predict/tab/fault-tracker.js'
import { Parts } from '../../../src/predict/tab/parts.js'
import { text } from '../../../src/text/component.js'
import { legacy } from '../../../src/text/legacy/index.js'
import { applyAll, joined } from '../../view/play.js'
import * as send from '../../view/updates.js'
import { folderOf, header, listNames, sidebar, sorting } from './folder.js'

const styled = (source) => legacy.parse(source)
const headed = (source) => send.margins(styled(source), '')
const listed = (name, shown = name) => send.add(name, { listName: styled(shown) })
const board = (...lines) => [
  send.shownIn(1, 'T'),
  lines.map((line, index) =>
    send.score('T', `h${index}`, -index, { displayName: styled(line), numberFormat: { kind: 'blank' } }),
  ),
]

/** Bob's report, after the server has sent these updates. */
function check(files, updates, { gameVersion = '1.21.11', ...options } = {}) {
  const view = applyAll(joined(gameVersion), [send.add('Bob'), updates])
  const request = { viewers: [{ name: 'Bob', view }], at: 0, ...options }
  const report = compareWithTabConfig(folderOf(files), request)
  expect(new FaultTracker().holds(new Parts(folderOf(files), request))).toBe(report.ok)
  const findings = report.comparisons
    .filter(isFinding)
    .map(({ status, subject, file, line }) => `${status} ${subject} ${file}:${line}`)
  return { ...report, findings }
}
const statusOf = (...args: Parameters<typeof check>) => check(...args).findings[0]?.split(' ')[0] ?? 'ok'

describe('what no client can know', () => {
  test.each([
    ['Coins: %vault_eco_balance%!', 'Coins: &61,200!', 'ok'],
    ['Coins: %vault_eco_balance%!', 'Coins: !', 'ok'],
    ['Coins: %vault_eco_balance%!', 'Money: 5!', 'differs'],
    ['Coins: %vault_eco_balance%', 'Coins: %vault_eco_balance%', 'unresolved'],
    ['Coins: %vault_eco_balance%', 'Coins: %other_thing%', 'unresolved'],
    ['Hi %player%', 'Hi %player%', 'unresolved'],
    ['%animation:none%', '%animation:none%', 'unresolved'],
    ['<luckperms_prefix>Bob', '&cAdmin Bob', 'ok'],
    ['<luckperms_prefix>Bob', '<luckperms_prefix>Bob', 'unresolved'],
    ['50% off %player%', '50% off %player%', 'unresolved'],
    ['Motd: %motd_text%', 'Motd: one\ntwo', 'ok'],
    ['Ping: %ping%', 'Ping: 1\ntwo', 'unexpected'],
    ['50% or 60% off', '50% or 60% off', 'ok'],
    ['%ping%ms', '17ms', 'ok'],
    ['%ping%ms', 'fastms', 'differs'],
    ['&a%ping%ms', '&a17&cms', 'differs'],
    ['&a%vault_prefix%Bob', '&c&lAdmin Bob', 'ok'],
    ['&a%vault_prefix%&7Bob', '&cAdmin Bob', 'differs'],
    ['&%team_color%Bob', '&cBob', 'ok'],
    ['<color:%team_color%>Bob</color>', '&cBob', 'ok'],
    ['<#FF0000>A%ping%Z</#0000FF>', '&#ff0000A&#aa00551&#5500aa7&#0000ffZ', 'ok'],
    ['<#FF0000>A%ping%Z</#0000FF>', '&#00ff00A&#aa00551&#5500aa7&#0000ffZ', 'differs'],
    ['&cA B', '&cA&9 &cB', 'ok'],
    ['&c&mA B', '&c&mA&9&m &c&mB', 'differs'],
    ['<red>Hi', '<red>Hi', 'differs'],
  ])('"%s" against "%s" is %s', (line, seen, status) => {
    expect(statusOf(header(line), headed(seen))).toBe(status)
  })

  test('is listed, unless it is given', () => {
    const config = header('%vault_rank% %tps% %player%')
    expect(check(config, headed('VIP 20 Bob')).unchecked).toEqual(['%tps%', '%vault_rank%'])
    expect(
      statusOf(config, headed('VIP 20 Bob'), { settings: { placeholders: { vault_rank: { bob: 'Mod' } } } }),
    ).toBe('differs')
    expect(statusOf(config, headed('VIP 20 Al'), { settings: { tab: { unchecked: ['%player%'] } } })).toBe(
      'ok',
    )
  })

  test.each([
    ['Away', 'ok'],
    ['[x]', 'ok'],
    ['x', 'differs'],
  ])('still limits what its replacements can show: "%s" is %s', (seen, status) => {
    const config = `${header('%afk_state%')}placeholder-output-replacements: {"%afk_state%": {yes: Away, else: "[%value%]"}}`
    expect(statusOf(config, headed(seen))).toBe(status)
  })

  test.each([
    ['rich rich', 'ok'],
    ['poor poor', 'ok'],
    ['rich poor', 'differs'],
  ])('lets a condition go either way, but only one: "%s" is %s', (seen, status) => {
    const config = `${header('%condition:c% %condition:c%')}conditions: {c: {conditions: ["%eco_balance%>5"], yes: rich, no: poor}}`
    expect(statusOf(config, headed(seen))).toBe(status)
  })
})

test.each([
  ['Solid', 'ok'],
  ['Bad', 'ok'],
  ['Terrible', 'differs'],
])('a number in two intervals may show "%s": %s', (seen, status) => {
  const config = `${header('%tps%')}placeholder-output-replacements: {"%tps%": {15-20: Solid, 5-15: Bad, 0-5: Terrible}}`
  expect(statusOf(config, headed(seen), { settings: { placeholders: { tps: 15 } } })).toBe(status)
})

describe('animations', () => {
  const frames = (name) =>
    `${name}:\n  texts:\n${Array.from({ length: 60 }, (_, n) => `  - "&a${name} ${n}."\n`).join('')}`
  const animations = `${['one', 'two', 'three', 'four'].map(frames).join('')}code: {texts: [c, e]}`
  const config = header(
    '%animation:one%%animation:two%%animation:three%%animation:four%',
    '&%animation:code%End',
  )

  test.each([
    ['&aone 59.two 0.three 31.four 7.\n&eEnd', []],
    ['&aone 59.two 0.three 31!four 7.\n&eEnd', ['differs line 1 animations.yml:158']],
    ['&aone 59.two 0.three 31.four 7.\n&bEnd', ['differs line 2 config.yml:1']],
  ])('match any of 26 million combinations of frames: %j', (seen, findings) => {
    expect(check({ config, animations }, headed(seen)).findings).toEqual(findings)
  })
})

describe('lines', () => {
  const lines = 'header-footer:\n  header:\n  - one\n  - two\n  - three\n  - four'

  test.each([
    ['one\nthree\nfour', ['missing line 2 config.yml:4']],
    ['one\ntwo\nextra\nthree\nfour', ['unexpected extra line config.yml:2']],
    ['one\ntwo\n3\nfour', ['differs line 3 config.yml:5']],
  ])('%j is one finding', (seen, findings) => {
    expect(check(lines, headed(seen)).findings).toEqual(findings)
  })

  test.each([
    [['a', 'x', 'b'], 'ok'],
    [['a', 'b'], 'ok'],
    [['b', 'a'], 'differs'],
  ])('a sidebar line that may be empty may be hidden: %j is %s', (seen, status) => {
    expect(check(sidebar('a', '%quest_name%', 'b'), board(...seen)).ok).toBe(status === 'ok')
  })

  test('a title is never taken for a line', () => {
    const config = sidebar('%quest_name%').replace('title: T', 'title: Other')
    expect(check(config, board()).findings).toEqual(['differs title config.yml:1'])
  })

  test('the condition is blamed when another scoreboard shows', () => {
    const config = `scoreboard:
  enabled: true
  scoreboards:
    staff:
      display-condition: "permission:tab.staff"
      title: T
      lines: [secret]
    all: {title: T, lines: [public]}`
    expect(check(config, board('secret')).findings).toEqual(['differs line 1 config.yml:5'])
    expect(check(config, board('other')).findings).toEqual(['differs line 1 config.yml:8'])
  })

  test("another plugin's boss bar is no finding, but one of TAB's that should be hidden is", () => {
    const config =
      'bossbar:\n  enabled: true\n  bars:\n    a: {text: A, color: RED}\n    b: {text: B, display-condition: "false"}'
    expect(check(config, [send.bossBar('1', 'Dragon'), send.bossBar('2', 'A')]).findings).toEqual([])
    expect(check(config, [send.bossBar('2', 'A'), send.bossBar('3', 'B')]).findings).toEqual([
      'unexpected b config.yml:5',
    ])
    expect(check(config, []).findings).toEqual(['missing a config.yml:4'])
  })
})

describe('players', () => {
  const groups =
    'admin:\n  tabprefix: "&c[A] "\n  tagprefix: "&cA rather long prefix "\nvip:\n  tabprefix: "&6[V] "'
  const asAdmin = { settings: { tab: { groups: { Alice: 'admin' } } } }

  test.each([
    ['&6[V] Alice', {}, 'ok'],
    ['Alice', {}, 'ok'],
    ['&6[X] Alice', {}, 'differs'],
    ['&6[V] Alice', asAdmin, 'differs'],
  ])('a stranger may be in any group: "%s" with %j is %s', (shown, options, status) => {
    expect(statusOf({ config: listNames, groups }, listed('Alice', shown), options)).toBe(status)
  })

  test.each([
    ['1.21.11', { prefix: styled('&cA rather long prefix '), colorId: 12 }, 'ok'],
    ['1.21.11', { prefix: styled('&cA rather long prefix '), colorId: 10 }, 'differs'],
    ['1.21.11', { prefix: styled('&cA rather long '), colorId: 12 }, 'differs'],
    ['1.21.11', { visibility: 'never' }, 'missing'],
    ['1.12.2', { prefix: text('§cA rather long ') }, 'ok'],
    ['1.12.2', { prefix: text('§cA very long pr') }, 'differs'],
  ])('a nametag on %s, case %#', (gameVersion, team, status) => {
    const updates = [send.add('Alice'), send.spawnPlayer(2, 'Alice'), send.team('t', ['Alice'], team)]
    expect(statusOf({ config: sorting(), groups }, updates, { ...asAdmin, gameVersion })).toBe(status)
  })

  test('a player out of sight is skipped, and nothing compared is no pass', () => {
    const { ok, comparisons } = check(sorting(), send.add('Alice'), { only: ['nametags'] })
    expect([ok, comparisons]).toMatchObject([false, [{ status: 'skipped', note: 'Out of sight.' }]])
  })

  test.each([
    [['PLACEHOLDER_A_TO_Z:%player%'], {}, 'ok'],
    [['PLACEHOLDER_Z_TO_A:%player%'], {}, 'differs'],
    [['GROUPS:default,admin'], asAdmin, 'differs'],
    [['GROUPS:default,admin', 'PLACEHOLDER_Z_TO_A:%player%'], {}, 'skipped'],
    [['PLACEHOLDER_HIGH_TO_LOW:%stat_kills%', 'PLACEHOLDER_Z_TO_A:%player%'], {}, 'skipped'],
  ])('Alice above Bob under %j with %j is %s', (types, options, status) => {
    expect(
      check(sorting(...types), send.add('Alice'), { ...options, only: ['sorting'] }).comparisons[0].status,
    ).toBe(status)
  })

  test('prefixes in a database match any text', () => {
    const config = `${listNames}mysql: {enabled: true}`
    expect(check({ config, groups }, listed('Alice', 'Anything'), asAdmin).unchecked).toContain(
      'tabprefix from the database',
    )
  })
})

describe('layout', () => {
  const config = `${listNames}${sorting('PLACEHOLDER_A_TO_Z:%player%')}layout:
  enabled: true
  layouts:
    a:
      fixed-slots: ["1|Title"]
      groups:
        staff: {display-condition: "permission:tab.staff", slots: [2-3]}
        rest: {slots: [21-22]}`
  const layout = (texts) => [
    ['Bob', 'Alice'].map((name) => send.add(name, { listed: false })),
    Array.from({ length: 80 }, (_, index) =>
      send.add('', {
        uuid: `00000000-0000-0001-0000-${(index + 1).toString(16).padStart(12, '0')}`,
        listName: text(texts[index + 1] ?? ''),
        listOrder: -index,
        ping: 1000,
      }),
    ),
  ]

  test.each([
    [{ 1: 'Title', 2: 'Alice', 21: 'Bob' }, []],
    [{ 1: 'Title', 21: 'Alice', 22: 'Bob' }, []],
    [{ 1: 'Other', 2: 'Alice', 21: 'Bob' }, ['differs slot 1 config.yml:7']],
    [{ 1: 'Title', 3: 'Alice', 21: 'Bob' }, ['differs slot 3 config.yml:9']],
    [{ 1: 'Title', 2: 'Alice', 21: 'Bob', 80: 'x' }, ['differs slot 80 config.yml:6']],
  ])('with a stranger who may be staff: %j', (texts, findings) => {
    expect(check(config, layout(texts)).findings).toEqual(findings)
  })

  test('one that is absent, or unwanted, is one finding', () => {
    expect(check(config, []).findings).toEqual(['missing layout config.yml:6'])
    expect(check(config.replace('  enabled: true', '  enabled: false'), layout({})).findings).toEqual([
      'unexpected layout config.yml:4',
    ])
  })
})

describe('an expectation with placeholders', () => {
  const view = applyAll(joined('1.21.11'), [
    send.add('Bob', { ping: 7 }),
    send.add('Shadow'),
    send.add('Npc', { listed: false }),
  ])
  const options = {
    viewer: { name: 'Bob', view, realNameOf: (uuid) => ({ 'uuid-Shadow': 'Alice' })[uuid] },
    at: 0,
  }

  test.each([
    ['%player% %online% %ping% %world% %health%', undefined, 'Bob 2 7 world 20'],
    ['%nicked_real_name% as %nicked_displayname%: %nicked_is_nicked%', 'Shadow', 'Alice as Shadow: true'],
    ['%viewer:player% sees %player%', 'uuid-Shadow', 'Bob sees Alice'],
  ])('%s is answered from the view', (source, target, resolved) => {
    expect(resolveExpectation(source, { ...options, target })).toBe(resolved)
  })

  test.each(['tab', '%name%'] as const)('refuses a name with no value in %s', (syntax) => {
    expect(() => resolveExpectation('%plyer%', { ...options, syntax })).toThrow(
      '%plyer% in "%plyer%" has no value for Bob',
    )
  })
})
