import { expect as check, test } from 'vitest'
import { expect, scenario } from '../../src/index.js'

test.each([
  [{ allow: ['team-duplicat'] }, 'Did you mean "team-duplicate"?'],
  [{ timout: '1s' }, 'Did you mean "timeout"?'],
  [{ practice: { style: 'lokcer' } }, 'Did you mean "locker"?'],
])('the options %j are refused', (options, advice) => {
  check(() => scenario('mistyped', options, () => {})).toThrow(advice)
})

test("expect has Vitest's asymmetric matchers", () => {
  expect({ ping: 3 }).toEqual({ ping: expect.any(Number) })
  expect(['a']).not.toEqual(expect.arrayContaining(['b']))
})
