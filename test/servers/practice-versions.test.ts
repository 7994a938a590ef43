import { expect, test } from 'vitest'
import { spokenVersions } from '../../src/practice/wire/versions.js'
import { supportedVersions } from '../../src/protocol/versions.js'
import { tour } from '../practice/tour.js'

test('the practice server speaks every supported version', () => {
  expect(spokenVersions).toEqual(supportedVersions)
})

test.each(spokenVersions)(
  'a client of %s draws all that the practice server sends, with no problem',
  async (version) => {
    await tour(version, 'nicked')
    await tour(version, 'leak-free')
  },
)
