import { expect, test } from 'vitest'
import { leakSurfaceNames } from '../../src/nick/leaks/leak.js'
import { trafficSurfaces } from '../../src/observe/traffic.js'
import { surfaces } from '../../src/render/surfaces.js'
import { surfaceRows } from '../../src/surfaces/table.js'

test.each(surfaceRows)(
  '$name has arrivals if, and only if, it carries messages',
  ({ life, arrivals, leak }) => {
    const carriesMessages = life === 'timed' || life === 'logged'
    expect(arrivals !== undefined).toBe(carriesMessages)
    // The default search reads all lines, and would count a message from before the nick.
    if (carriesMessages && leak) expect(leak.texts).toBeDefined()
  },
)

test('no update is counted under two names', () => {
  const counted = [...new Set(surfaceRows.map(({ traffic }) => traffic))].flatMap(({ updates }) => updates)
  expect(counted).toEqual([...new Set(counted)])
})

test.each([
  {
    list: leakSurfaceNames,
    released:
      'tab nametag sidebar header bossbar title actionbar chat hover click insertion profile team score suggestion skin uuid status menu book entity waypoint count',
  },
  {
    list: surfaces,
    released: 'tab nametags sidebar bossBars titles menu book glows waypoints chat problems',
  },
  {
    list: trafficSurfaces,
    released: 'tab header teams nametags sidebar scores bossBars titles actionBar chat menu entities other',
  },
])('the released spellings stay: $released', ({ list, released }) => {
  const names = released.split(' ')
  expect(list.filter((name) => names.includes(name))).toEqual(names)
})
