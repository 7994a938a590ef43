import { expect, test } from 'vitest'
import { couldBePlayer } from '../../src/events/players.js'

const offline = '10920508-d5d8-3eed-93d2-92f193afe7d7'

test.each([
  ['Alice', offline, true],
  ['§cHeron', offline, true],
  ['!Vole', offline, true],
  ['BE-Grey Vole', '00000000-0000-0000-0009-01fc00000001', true],
  ['|slot_11', '00000000-0000-0000-0000-00000000000b', false],
  ['!A01', offline, false],
  ['001|UpdateMC', offline, false],
  ['§0§1§r', offline, false],
  ['Guide', '10920508-d5d8-2eed-93d2-92f193afe7d7', false],
])('an entry named %s with the UUID %s could be a player: %s', (name, uuid, expected) => {
  expect(couldBePlayer(name, uuid)).toBe(expected)
})
