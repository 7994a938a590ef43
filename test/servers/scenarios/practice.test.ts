import { expect, test } from 'vitest'
import { shipped } from '../../scenarios/shipped.js'
import { runAndReplay } from './replayed.js'

const versions = ['1.8.8', '1.12.2', '1.20.1', '1.21.4', '1.21.11', '26.1']

test.each(versions)('on %s the shipped scenarios pass, and replay to the same events', async (version) => {
  const live = await runAndReplay(
    shipped(),
    ['scenarios', '--dialect', 'nicked,bookshelf'],
    ['--game-version', version],
  )

  expect(live.failures).toEqual([])
  expect(live.skipped).toEqual(['a nick is picked from a book', 'a nick is picked from a chest menu'])
})
