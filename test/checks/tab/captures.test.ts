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
