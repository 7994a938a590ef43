import { hasRunner } from '../assert/runner.js'
import { defaultPort, parseAddress } from '../link/address.js'
import { liveBackend } from '../link/backend.js'
import { Group } from '../observe/group.js'
import type { BotGroup } from './actor.js'

const groups = new Map<string, BotGroup>()

/** @internal Bots on one server play together: each one's action is the latest action for all. */
export function groupOn(server: string): BotGroup {
  const { host, port = defaultPort } = parseAddress(server)
  const key = `${host.toLowerCase().replace(/^(127\.0\.0\.1|::1)$/, 'localhost')} ${port}`
  const group = groups.get(key) ?? new Group(liveBackend, hasRunner())
  groups.set(key, group)
  return group
}
