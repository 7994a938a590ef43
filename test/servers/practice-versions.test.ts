import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { spokenVersions } from '../../src/practice/wire/versions.js'
import { tour } from '../practice/tour.js'

test("the practice server speaks mineflayer's tested versions", () => {
  expect(spokenVersions).toEqual(createRequire(import.meta.url)('mineflayer').testedVersions)
})

test.each(spokenVersions)(
  'a client of %s draws all that the practice server sends, with no problem',
  async (version) => {
    await tour(version, 'nicked')
    await tour(version, 'leak-free')
  },
)
