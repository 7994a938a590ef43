import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { createDecoder } from '../../src/protocol/decoder.js'
import {
  protocolOf,
  resolveVersion,
  supportedVersions,
  versionOfProtocol,
} from '../../src/protocol/versions.js'
import { UsageError } from '../../src/support/errors.js'
import { layoutsByVersion } from '../../src/support/game-data/layouts.js'

const require = createRequire(import.meta.url)

test("the supported versions are mineflayer's tested ones, and those with an overlay", () => {
  expect(supportedVersions).toEqual([
    ...new Set([...require('mineflayer').testedVersions, ...layoutsByVersion.keys()]),
  ])
})

test('every release that shares a supported protocol number is accepted, and no other', () => {
  const releases = require('minecraft-data/minecraft-data/data/pc/common/protocolVersions.json').filter(
    ({ minecraftVersion, usesNetty }) => usesNetty && /^[\d.]+$/.test(minecraftVersion),
  )
  expect(releases.length).toBeGreaterThan(70)
  for (const { minecraftVersion, version } of releases) {
    if (versionOfProtocol(version)) expect(protocolOf(minecraftVersion)).toBe(version)
    else expect(() => resolveVersion(minecraftVersion)).toThrow(UsageError)
  }
})

test.each([
  ['1.8.9', '1.8.8'],
  ['1.21.7', '1.21.8'],
  ['1.21.10', '1.21.9'],
  ['26.1.2', '26.1'],
])('%s is read as %s', (asked, read) => {
  expect(createDecoder(asked).gameVersion).toBe(read)
})

test.each(['1.7.10', '1.16.1', '26.3', 'latest', '', '__proto__'])(
  '"%s" is refused with the list',
  (asked) => {
    expect(() => createDecoder(asked)).toThrow(`"${asked}" is not supported. Use one of 1.8.8, 1.9.4,`)
  },
)
