import { hasRunner } from '../assert/runner.js'
import { defaultPort } from '../link/address.js'
import { liveBackend } from '../link/backend.js'
import { Group } from '../observe/group.js'
import type { BotGroup } from './actor.js'

const groups = new Map<string, BotGroup>()

/** @internal Bots on one server play together: each one's action is the latest action for all. */
export function groupOn(server: string): BotGroup {
  // The address is not checked here, because a `request.connect` listener may still replace it.
  const key = server
    .trim()
    .toLowerCase()
    .replace(/^(127\.0\.0\.1|\[::1\]|::1$)(?=:|$)/, 'localhost')
    .replace(new RegExp(`:${defaultPort}$`), '')
  const group = groups.get(key) ?? new Group(liveBackend, hasRunner())
  groups.set(key, group)
  return group
}
