import { hasRunner } from '../assert/runner.js'
import { addressKey } from '../link/address.js'
import { liveBackend } from '../link/backend.js'
import { Group } from '../observe/group.js'
import type { BotGroup } from './actor.js'

const groups = new Map<string, BotGroup>()

/** @internal Bots on one server play together: each one's action is the latest action for all. */
export function groupOn(server: string): BotGroup {
  // The address is not checked here, because a `request.connect` listener may still replace it.
  const key = addressKey(server)
  const group = groups.get(key) ?? new Group(liveBackend, hasRunner())
  groups.set(key, group)
  return group
}
