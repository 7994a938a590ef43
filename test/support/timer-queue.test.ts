import { expect, test } from 'vitest'
import { TimerQueue } from '../../src/support/timer-queue.js'

test('timers come by time and then in order, apart from those undone or passed over', () => {
  const queue = new TimerQueue<{ at: number; name: string }>()
  const undo = Object.fromEntries(
    Object.entries({ e: 9, a: 1, b: 5, c: 5, d: 5 }).map(([name, at]) => [name, queue.add({ at, name })]),
  )
  undo.c()

  expect(queue.takeDue(0)).toBeUndefined()
  expect(queue.takeDue(5, ({ name }) => name !== 'a')?.name).toBe('b')
  undo.b()
  expect([1, 2, 3].map(() => queue.takeDue(5)?.name)).toEqual(['a', 'd', undefined])
  expect(queue.nextAt).toBe(9)
})
