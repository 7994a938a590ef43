import { expect, test } from 'vitest'
import { toMs } from '../../src/support/duration.js'

test.each([
  [250, 250],
  ['250ms', 250],
  ['1.5s', 1500],
  ['2 s', 2000],
  ['5m', 300_000],
  ['20t', 1000],
])('%s is %i ms', (duration, ms) => {
  expect(toMs(duration)).toBe(ms)
})

test.each(['5', 'soon', '-1s', '', '1000h', '1constructor', -1, NaN])('%s is refused', (duration) => {
  expect(() => toMs(duration)).toThrow('is not a duration')
})
