import { readComponent } from '../../text/json/read.js'
import { draw, type View } from '../../view/index.js'
import type { Facts } from '../catalogue.js'

const at = (value: unknown, key: string): unknown =>
  typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined
const asNumber = (value: unknown): number | undefined => (typeof value === 'number' ? value : undefined)
const asString = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined)

/** What can be read of a server list entry. The server wrote it, so any part can be missing or wrong. */
export function readStatus(status: unknown, view: View): Omit<Facts['connection.ping'], 'latencyMs'> {
  const [version, players] = [at(status, 'version'), at(status, 'players')]
  const sample = at(players, 'sample')
  return {
    version: asString(at(version, 'name')),
    protocol: asNumber(at(version, 'protocol')),
    online: asNumber(at(players, 'online')),
    max: asNumber(at(players, 'max')),
    motd: motdIn(at(status, 'description'), view),
    sample: Array.isArray(sample)
      ? sample.flatMap((player) => asString(at(player, 'name')) ?? [])
      : undefined,
  }
}

function motdIn(description: unknown, view: View): Facts['connection.ping']['motd'] {
  try {
    return description === undefined ? undefined : draw(view, readComponent(description))
  } catch {
    return undefined
  }
}
