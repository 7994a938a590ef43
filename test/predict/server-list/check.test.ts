import { expect, test } from 'vitest'
import { isFinding } from '../../../src/predict/compare/checks.js'
import { compareWithProfiles } from '../../../src/predict/server-list/check.js'
import { judgeExpression } from '../../../src/predict/server-list/expression.js'
import { readProfiles } from '../../../src/predict/server-list/read-profiles.js'
import { flatten } from '../../../src/text/flatten.js'
import { legacy } from '../../../src/text/legacy/index.js'
import { project } from '../../cli/project.js'

const values = { '${n}': '760', '${name}': 'Alice', '${flag}': 'TRUE' }
const judge = (text: string) =>
  judgeExpression({ text, origin: { file: 'a.yml', line: 2 } }, (name) => values[name])

test.each([
  ['', true],
  ['763 > ${n} > 758', true],
  ['763 > ${n} > 760', false],
  ['${n} == 760 and ${n} = "760" && ${n} != 1', true],
  ['${name} =~ "alice" and ${name} ~ \'ALICE\' and ${name} !~ "bob"', true],
  ['${name} |- "Al" and ${name} -| "ce" and ${name} <_ "lic"', true],
  ['${name} >= 5 and ${name} <= 5', true],
  ['${flag} and !${name}', true],
  ['true or false and false', false],
  ['true || (false and false)', true],
  ['2 + 3 * 4 - 6 / 2 == 11', true],
  ['10 - 2 - 3 == 5 and -1 < 0', true],
  ['${name} . "_" . 1 + 1 == "Alice_2"', true],
  ['${unknown} == 1', undefined],
  ['${unknown} == 1 or true', true],
  ['${unknown} == 1 and false', false],
])('%j is %s', (text, held) => {
  expect(judge(text)).toBe(held)
})

test.each([
  ['${name} == Alice', 'text needs quotes'],
  ['(1 > 2', 'lacks a closing bracket'],
  ['1 >', 'ends too soon'],
  ['1 2', 'where an operator should be'],
  ['('.repeat(5000), 'over the limit'],
])('the broken condition %# names its line', (text, message) => {
  expect(() => judge(text)).toThrow(new RegExp(`^a.yml:2: .*${message}`))
})

const profiles = {
  'profiles/old.yml':
    'priority: 1\ncondition: "${player protocol} < 735"\nmotd: ["<red>Update"]\nplayerCount: {hidePlayers: true}',
  'profiles/default.yml': `priority: 0
profiles:
  - motd: ["<aqua>Hi \${player name}", "\${server playersOnline}/\${server playersMax} on \${server host}"]
  - playerCount: {text: "<gold>Busy"}
motd: ["<gray>Plain %vault_rank%"]
playerCount:
  hover: ["<green>One"]
  extraPlayers: {enabled: true, amount: 2}`,
}
const players = { online: 3, max: 5, sample: [{ name: '§aOne' }] }

test.each([
  ['&bHi Steve\n3/5 on localhost', {}, []],
  ['&7Plain VIP', { version: { name: '§6Busy' } }, []],
  ['&cUpdate', { protocol: 47, players: null }, []],
  ['&cUpdate', { protocol: 47 }, ['player count old.yml:4']],
  ['&cUpdate', { players: null }, ['motd line 1 old.yml:2', 'player count old.yml:2']],
  ['&bHi Steve\n4/5 on localhost', {}, ['motd line 2 default.yml:3']],
  ['&bHi ${player name}\n3/5 on localhost', {}, ['motd line 1 default.yml:3']],
  [
    '&7Plain VIP',
    { version: { name: '§6Busy' }, players: { ...players, max: 9 } },
    ['maximum default.yml:8'],
  ],
  [
    '&7Plain VIP',
    { version: { name: '§6Busy' }, players: { ...players, sample: [{ name: 'One' }] } },
    ['hover line 1 default.yml:7'],
  ],
])('the status %j with %j', (motd, rest, findings) => {
  const status = {
    description: flatten(legacy.parse(motd)),
    players,
    version: { name: 'Paper' },
    protocol: 774,
    host: 'localhost',
    ...rest,
  }
  const { ok, comparisons } = compareWithProfiles(readProfiles(project(profiles).folder), status)

  const places = comparisons
    .filter(isFinding)
    .map(({ subject, file, line }) => `${subject} ${/\w+\.yml/.exec(file)}:${line}`)
  expect(places).toEqual(expect.arrayContaining(findings))
  expect(ok).toBe(findings.length === 0)
})

const counted = (settings) => `playerCount: {${settings}}`
const online = (amount) => counted(`onlinePlayers: {enabled: true, amount: ${amount}}`)

test.each([
  ['motd: [<center><gold>Hi, Bye]', '      &6Hi\nBye', {}, true],
  ['motd: [Hi, <center>Bye</center>]', 'Hi\n     Bye', {}, true],
  ['motd: [<center><gold>Hi]', '<center>&6Hi', {}, false],
  ['motd: [<center><gold>Hi]', '&6Hi', {}, false],
  ['motd: [Hi]', '   Hi', {}, false],
  [counted('hidePlayersHover: true, hover: [One]'), '', { sample: [] }, true],
  [counted('hidePlayersHover: true, hover: [<green>One]'), '', {}, false],
  [online(3), '', {}, true],
  [online(4), '', {}, false],
  [online('"${server playersMax}"'), '', { online: 5 }, true],
  [online('"${server playersMax}"'), '', {}, false],
  [online('"%bungee_total%"'), '', {}, true],
])('the profile %j against %j with %j is ok: %s', (profile, motd, counts, ok) => {
  const description = flatten(legacy.parse(motd))
  const status = { description, players: { ...players, ...counts }, version: { name: 'Paper' } }

  expect(compareWithProfiles(readProfiles(project({ 'a.yml': profile }).folder), status).ok).toBe(ok)
})

test('a key that is not understood gets a warning', () => {
  const profile =
    'motd: [Hi]\nconditon: "false"\nplayerCount:\n  hidePlayerHover: true\nprofiles:\n- mtod: [Ho]'

  expect(readProfiles(project({ 'a.yml': profile }).folder).warnings).toMatchObject([
    { line: 2, message: '"conditon" is not a setting here. Did you mean "condition"?' },
    { line: 4, rule: 'unknown-name' },
    { line: 6, rule: 'unknown-name' },
  ])
})

test('a folder with no profile is refused', () => {
  expect(() => readProfiles(project({ 'a.yml': 'x: 1' }).folder)).toThrow(
    'holds no AdvancedServerList profile',
  )
})
