import type { PlayerChange, Update } from '../protocol/updates.js'
import type { View } from '../view/index.js'

type PlayersUpdate = Extract<Update, { kind: 'players' }>

/** From this size, one round of pings is more frames than a short history keeps. */
const fewestPlayers = 250

function isPingAlone(change: PlayerChange): boolean {
  for (const field in change) if (field !== 'uuid' && field !== 'ping') return false
  return change.ping !== undefined
}

/**
 * The latest pings that the view has not been given. A server tells everyone of everyone's ping, so in a crowd of
 * bots those updates are nearly all the work. While nobody looks, only each player's last one is worth applying.
 */
export class HeldPings {
  readonly #pings = new Map<string, number>()

  get isEmpty(): boolean {
    return this.#pings.size === 0
  }

  /** Whether a packet's updates are nothing but pings of known players, in a crowd. */
  canHold(updates: readonly Update[], { players }: View): updates is readonly [PlayersUpdate] {
    const update = updates[0]
    if (update?.kind !== 'players' || updates.length > 1 || players.size < fewestPlayers) return false
    for (const change of update.changes)
      if (!isPingAlone(change) || !(this.#pings.has(change.uuid) || players.has(change.uuid))) return false
    return true
  }

  hold([{ changes }]: readonly [PlayersUpdate]): void {
    for (const { uuid, ping = 0 } of changes) this.#pings.set(uuid, ping)
  }

  /** Gives up the pings that have to be applied ahead of this update. */
  releaseBefore(update: Update): Update | undefined {
    if (this.isEmpty) return undefined
    if (update.kind === 'players') return this.release(update.changes.map(({ uuid }) => uuid))
    if (update.kind === 'players-remove') return this.release(update.uuids)
    return update.kind === 'login' || update.kind === 'reconfigure' ? this.release() : undefined
  }

  release(uuids: Iterable<string> = this.#pings.keys()): Update | undefined {
    const changes: PlayerChange[] = []
    for (const uuid of uuids) {
      const ping = this.#pings.get(uuid)
      if (this.#pings.delete(uuid)) changes.push({ uuid, ping })
    }
    return changes.length > 0 ? { kind: 'players', changes } : undefined
  }
}
