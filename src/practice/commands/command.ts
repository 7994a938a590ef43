import type { Component } from '../../text/component.js'
import type { OnlinePlayer } from '../player.js'
import type { Rank } from '../ranks.js'
import type { World } from '../world.js'

export interface Call {
  readonly world: World
  readonly sender: OnlinePlayer
  readonly args: readonly string[]
  readonly reply: (line: Component) => void
}

export interface Command {
  /** The name, then its aliases. */
  readonly names: readonly string[]
  /** The lowest rank that may use it. */
  readonly rank: Rank
  /** What the first argument completes to. Default: players, by the name that the server suggests. */
  readonly completes?: 'nothing' | 'nicks'
  run(call: Call): void
}

/** The commands of one plugin, with its words for a player who lacks the rank. */
export interface Plugin {
  readonly commands: readonly Command[]
  readonly refusal: Component
}
