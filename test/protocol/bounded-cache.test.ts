import { expect, test } from 'vitest'
import { BoundedCache } from '../../src/protocol/bounded-cache.js'

test('what is in use stays, and the rest is forgotten', () => {
  const cache = new BoundedCache(1000)
  cache.set('hot', 'kept')
  for (let key = 0; key < 1000; key++) {
    cache.set(String(key), key)
    expect(cache.get('hot')).toBe('kept')
  }
  expect([cache.get('999'), cache.get('960')]).toEqual([999, undefined])
})

test('a key over the budget is not kept', () => {
  const cache = new BoundedCache(1000)
  expect(cache.set('x'.repeat(1001), 1)).toBe(1)
  expect(cache.get('x'.repeat(1001))).toBeUndefined()
})
