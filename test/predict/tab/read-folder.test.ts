import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { previewTabConfig } from '../../../src/predict/tab/preview.js'
import { readTabFolder } from '../../../src/predict/tab/read-folder.js'
import { project } from '../../cli/project.js'
import { folderOf, header, previewOf, sidebar, sorting } from './folder.js'

const config = 'header-footer:\n  enabled: yes\n  header:\n    - "§6Café » %player%"\n    - two\n'

test.each([
  ['UTF-8', Buffer.from(config), []],
  ['a byte-order mark', Buffer.from(`\ufeff${config}`), []],
  ['CRLF', Buffer.from(config.replaceAll('\n', '\r\n')), []],
  ['UTF-16', iconv.encode(config, 'utf-16le', { addBOM: true }), []],
  ['big-endian UTF-16', iconv.encode(config, 'utf-16be'), []],
  ['Windows-1252', iconv.encode(config, 'windows-1252'), [{ line: 4, rule: 'encoding' }]],
])('a lone config.yml in %s reads the same', (_, bytes, warnings) => {
  const read = readTabFolder(project({ 'config.yml': bytes }).folder)
  const { snapshots } = previewTabConfig(read, {
    viewers: ['Bob'],
    gameVersion: '1.21.11',
    protocol: 774,
    at: 0,
  })

  expect(snapshots[0].tab.header).toMatchObject({
    plain: 'Café » Bob\ntwo',
    runs: [{ color: 'gold' }, {}, { color: 'gold' }],
  })
  expect(read.warnings).toMatchObject(warnings)
})

test('another code page can be named', () => {
  const { folder } = project({ 'config.yml': iconv.encode(header('Привет'), 'windows-1251') })
  const { designs } = readTabFolder(folder, { encoding: 'windows-1251' }).headerFooter
  expect(designs[0].section.list('header')[0].text).toBe('Привет')
})

test.each([
  [
    { 'config.yml': '#\nchange-nametag-prefix-suffix: true' },
    /config.yml:2: this is a config of TAB 2.*To upgrade/,
  ],
  [{ 'bukkitconfig.yml': '' }, /config of TAB 2/],
  [
    { 'config.yml': 'header-footer:\n  disable-in-worlds: [a]' },
    /config.yml:2: this is a config of TAB 3.*To upgrade/,
  ],
  [{ 'config.yml': config, 'groups.yml': 'a:\n  tabprefix: %x%' }, /groups.yml:2: this is not valid YAML/],
  [{ 'config.yml': 'motd: hello' }, /none of TAB's sections/],
  [{ 'config.yml': '' }, /none of TAB's sections/],
  [{ 'plugins/TAB/config.yml': config }, /holds no config.yml. Did you mean .*plugins.TAB\?/],
])('%j is refused', (files, message) => {
  expect(() => readTabFolder(project(files).folder)).toThrow(message)
})

test.each([
  ['yellow-number-in-tablist: {}', '4.0'],
  ['scoreboard-teams: {unlimited-nametag-mode: {}}', '4.1'],
  [
    'header-footer: {disable-condition: "", disable-in-worlds: []}\nplaceholderapi-refresh-intervals: {}',
    '5.0',
  ],
  ['header-footer: {header: []}', '5.1 to 5.2'],
  ['layout: {}\nconfig-version: 2', '5.3 to 5.4'],
  ['layout: {}\nconfig-version: 5', '5.5'],
  ['layout: {}\nconfig-version: 6', '6.0 to 6.1.0'],
  ['layout: {}\nconfig-version: 7', '6.1.1 or later'],
])('%j is of TAB %s', (source, label) => {
  expect(folderOf(source).version.label).toBe(label)
})

test('a cycle names its line', () => {
  const source = `${header('%condition:a%')}conditions:\n  a: {conditions: [], yes: "%condition:b%"}\n  b: {conditions: [], yes: "%condition:a%"}`
  expect(() => previewOf(source)).toThrow(
    'config.yml:4: these placeholders form a cycle: %condition:a% → %condition:b% → %condition:a%.',
  )
})

const replaced = (...keys) =>
  `${header()}placeholder-output-replacements:\n  "%tps%":\n${keys.map((key) => `    "${key}": x\n`).join('')}`
const condition = (...tests) =>
  `${header()}conditions:\n  c:\n    conditions:\n${tests.map((line) => `    - "${line}"\n`).join('')}`

test.each([
  [replaced('15-20', '5-15'), '5 overlapping-intervals'],
  [replaced('15', '15-20', '5-15', '-100~-1'), ''],
  [replaced('1~5', '-1', '9-2'), '4 interval, 5 interval, 6 interval'],
  [header('Sale 100% OFF! %player%'), '1 stray-percent'],
  [header('Hi %player'), '1 stray-percent'],
  [header('100%% %player%', '50% or 60% off', '%some_plugin_value%', '%health%%'), ''],
  [header('Sale 50%', 'Hi %player%'), '1 stray-percent'],
  [header('%rel_faction_color%'), '1 unknown-name'],
  [header('%viewer:player%'), '1 unknown-name'],
  ['header-footer:\n  header:\n  - a\n  -', '4 empty-item'],
  [`${header('a')}ping-spoof: {enabled: true, value: '%ping%'}`, '2 wrong-type'],
  [header('%onlnie%'), '1 unknown-name'],
  [header('%animation:none%'), '1 unknown-name'],
  [header('%condition:none%'), '1 unknown-name'],
  [condition('%group%=<red>'), '5 never-holds'],
  [condition('world=lobby'), '5 never-holds'],
  [condition('%world%=a', '%world%=b'), '6 never-holds'],
  [condition('%ping%>100', '%ping%<50'), '6 never-holds'],
  [condition('permission:a', '!permission:a'), '6 never-holds'],
  [condition('%ping%>50', '%ping%<100', '%world%!=a', '%world%!=b', '%player%|-A', '%player%-|z'), ''],
  [`${condition('%world%=a', '%world%=b')}    type: OR`, ''],
  [`${condition('%world%=a')}    type: or`, '6 unknown-name'],
  [condition('%world% lobby'), '5 condition'],
  ['tablist-name-formatting: {enabled: true, disable-condition: inLobby}', '1 unknown-name'],
  [sorting('GROUPS:a', 'PLACEHOLDER_A_TO_Z:%player%'), ''],
  [sorting('PLACEHOLDER_A_TO_Z:%player%', 'GROUPS:a'), '1 sorting-cut-off'],
  [sorting(...Array(6).fill('PLACEHOLDER_LOW_TO_HIGH:%ping%')), '1 sorting-cut-off'],
  [sorting('GROUP:a', 'PLACEHOLDER_A_TO_Z:player'), '1 unknown-name, 1 sorting'],
  ['scoreboard:\n  enabled: true\n  scoreboards:\n    a: {title: A}\n    b: {title: B}', '5 never-shown'],
  [sidebar(...'abcdefghijklmnop'), '1 never-shown'],
  ['bossbar: {enabled: true, bars: {a: {color: red}}}', '1 missing, 1 unknown-name'],
  ['layout: {enabled: true, layouts: {a: {fixed-slots: ["81|x"]}}}', '1 layout'],
  ['header-footer:\n  header:\n  - &cHi there\n  - Rank: x', '3 yaml, 4 yaml'],
  [`${header()}conditions: {}\nconditions: {}`, '3 duplicate-key'],
  [`${header()}mysql: {enabled: true}`, '2 database'],
])('%j warns of "%s"', (source, warnings) => {
  expect(
    folderOf(source)
      .warnings.map(({ line, rule }) => `${line} ${rule}`)
      .join(', '),
  ).toBe(warnings)
})
