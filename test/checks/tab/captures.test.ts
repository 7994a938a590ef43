import { basename } from 'node:path'
import { expect, test } from 'vitest'
import { isFinding } from '../../../src/predict/compare/checks.js'
import { describeFinding } from '../../../src/predict/compare/describe.js'
import { cases, judge } from './recordings.js'

const findingsOf = ({ comparisons }) =>
  comparisons.filter(isFinding).map((one) => describeFinding(one, `${one.viewer} ${one.surface}`))

test.each(Object.keys(cases).filter((name) => cases[name].ok))('the real TAB matches %s', async (name) => {
  const report = await judge(name)

  expect([...findingsOf(report), ...report.problems]).toEqual([])
  expect(report.ok).toBe(true)
})

test.each([
  ['backend-has-own-display-1.21.11', ['foreign-header config.yml:6']],
  ['changed-name-colour-1.12.2', ['setting groups.yml:1']],
  ['changed-sidebar-off', ['setting config.yml:9']],
  ['forgot-no-minimessage', ['no-minimessage config.yml:6']],
  ['header-percent-across-lines', ['setting config.yml:7']],
  ['header-two-percents', ['setting config.yml:7']],
  ['list-item-empty', ['not-loaded config.yml:7']],
  ['no-bridge', ['no-bridge config.yml:6']],
  ['sidebar-boards', ['setting config.yml:9', 'setting config.yml:10']],
  ['text-oddities', ['setting config.yml:15', 'setting config.yml:16']],
  ['viewer-placeholder', ['setting config.yml:6', 'setting groups.yml:1']],
])('%s fails because of %j', async (name, causes) => {
  const report = await judge(name)

  expect(report.causes.map(({ kind, file, line }) => `${kind} ${basename(file)}:${line}`)).toEqual(causes)
  expect(report.ok).toBe(false)
})

const all = 'many-features-all-1.21.11'
const off = (section) => ['config.yml', `${section}:\n  enabled: true`, `${section}:\n  enabled: false`]

test.each([
  [all, off('header-footer'), 'header switched off'],
  [all, off('tablist-name-formatting'), 'list Alice name'],
  [all, off('scoreboard-teams'), 'nametags Alice team'],
  [all, off('playerlist-objective'), 'list switched off'],
  [all, off('belowname-objective'), 'belowName switched off'],
  [all, off('ping-spoof'), 'list every ping'],
  [all, off('bossbar'), 'bossBars switched off'],
  [all, ['config.yml', 'enable-collision: true', 'enable-collision: false'], 'nametags Alice collision'],
  [
    all,
    ['config.yml', 'invisible-nametags: false', 'can-see-friendly-invisibles: true'],
    'nametags Alice sees friendly invisibles',
  ],
  [
    all,
    ['config.yml', /title: '&6Board'/, "title: New\n      display-condition: 'false'"],
    'sidebar extra line',
  ],
  ['disable-conditions', ['config.yml', "'%player%=Bob'", "'%player%!=Carol'"], 'list Alice name'],
  ['bossbar-order', ['config.yml', 'text: two', 'text: one'], 'bossBars'],
  ['bossbar-order-1.20.1', ['config.yml', /text: one(.*)text: two/s, 'text: two$1text: one'], 'bossBars'],
  ['names-tags-1.12.2', ['groups.yml', "A &e'", "A &b'"], 'nametags Alice'],
  ['hex-old-client', ['config.yml', /#[0-9a-f]{6}/i, '#0000FF'], 'header line 1'],
  ['layout-ping-spoof', ['config.yml', /(ping-spoof:.*?value: )\d+/s, '$1999'], 'layout slot 1 ping'],
  ['layout-other-server', ['groups.yml', "tabprefix: '&#12AB9F[V] '", "tabprefix: ''"], 'layout slot'],
  ['layout-strangers', ['groups.yml', "tabprefix: '&7'", "tabprefix: '&8'"], 'layout slot'],
  ['animations', ['animations.yml', "'&b2'", "'&b9'"], 'header line'],
  ['animations', ['animations.yml', "'&b2', ", ''], 'header line'],
  ['animations', ['animations.yml', "'&b2'", "'&b2', '&dnew'"], 'header frame'],
])('%s does not match after the change %j', async (name, edit, finding) => {
  const { ok, comparisons } = await judge(name, { edit })

  expect(comparisons.filter(isFinding).map(({ surface, subject }) => `${surface} ${subject}`)).toContainEqual(
    expect.stringContaining(finding),
  )
  expect(ok).toBe(false)
})

test('wrong groups are one cause for each bot, with the flag to pass', async () => {
  const { causes } = await judge('names-tags-1.21.11', { group: ['Dave=mod'] })

  expect(causes.map(({ explanation }) => explanation)).toEqual([
    'Alice seems to be in the group admin, not default. If so, pass --group Alice=admin.',
    'Bob seems to be in the group vip, not default. If so, pass --group Bob=vip.',
  ])
})

test('a count that takes in players whom no bot sees is put down to the network', async () => {
  const { causes } = await judge('layout-other-server', { set: ['online=1'] })

  expect(causes).toMatchObject([
    { kind: 'count', explanation: expect.stringMatching(/whole network.*--unchecked online\.$/) },
  ])
})

test('a folder of which nothing shows is one cause', async () => {
  const { causes } = await judge('list-item-empty', { edit: ['config.yml', /^( +)-\s*(null)?$/m, '$1- Bye'] })

  expect(causes).toMatchObject([
    { kind: 'not-loaded', explanation: expect.stringContaining('not installed') },
  ])
})

test.each(['hex-old-client', 'sidebar-1.12.2', 'animations'])(
  '%s needs no word on MiniMessage',
  async (name) => {
    expect((await judge(name, { minimessage: undefined })).ok).toBe(true)
  },
)
