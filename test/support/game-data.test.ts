import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { gameDataFor } from '../../src/support/game-data/provider.js'

const { pc } = createRequire(import.meta.url)('minecraft-data/data.js')

test("minecraft-data's own files for a version win over the overlay", () => {
  const before = pc['26.2']
  const upstream = (pc['26.2'] = { items: [] })
  const given = gameDataFor('26.2')
  if (before) pc['26.2'] = before
  else delete pc['26.2']

  expect(given).toBe(upstream)
})

test("an overlay leaves its base version's files as they were", () => {
  const written = (version) => {
    const { protocol, entities, items, attributes } = gameDataFor(version)
    return JSON.stringify({ protocol, entities, items, attributes })
  }
  const before = written('26.1')

  expect(written('26.2')).toContain('sulfur_cube_content')
  expect(written('26.1')).toBe(before)
})
