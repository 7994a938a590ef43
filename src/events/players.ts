import { withoutCodes } from '../text/words.js'

/** Floodgate's UUID is a player's Xbox id alone. Layouts number their slots in the same way, but from 1. */
const bedrockUuid = /^0{8}-0{4}-0{4}-(?!0{4}-0{4})/
const account = /^[\p{L}\p{N}_]{1,16}$/u
/** Any symbols can be a Bedrock prefix, but a gamertag starts with a letter. */
const prefixed = /^[^\p{L}\p{N}\s]{1,3}\p{L}[\p{L}\p{N}_]{1,15}$/u
const numberedSlot = /^\W+(slot|tab|row|line|[a-z])_?\d+$/i

/** Whether a tab entry could be a real player, and not a layout's slot or an NPC. */
export function couldBePlayer(profileName: string, uuid: string): boolean {
  if (bedrockUuid.test(uuid)) return true
  // NPC plugins use version 2 UUIDs.
  if (uuid[14] === '2') return false
  const name = withoutCodes(profileName)
  return account.test(name) || (prefixed.test(name) && !numberedSlot.test(name))
}
