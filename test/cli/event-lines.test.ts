import { expect, test } from 'vitest'
import { patternsNamed } from '../../src/events/patterns.js'

test.each([
  [['nick.apply'], ['nick.apply']],
  [['nick', 'nick.remove'], ['nick.*']],
])('--type %j listens to %j', (asked, patterns) => {
  expect(patternsNamed(asked)).toEqual(patterns)
})

test('--type offers the nearest event for a mistyped one', () => {
  expect(() => patternsNamed(['nick.applied'])).toThrow('Did you mean "nick.apply"?')
})
