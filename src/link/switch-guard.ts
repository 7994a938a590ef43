import type { Action } from '../protocol/trace.js'
import type { View } from '../view/index.js'
import { isInteraction } from './interactions.js'

/** The time that Minestom gets to begin a switch, on top of the way there and back. */
const switchMarginMs = 200

const maySwitch = (action: Action): boolean =>
  action.kind === 'chat' ? action.text.startsWith('/') : action.kind === 'click-slot' || isInteraction(action)

/** Minestom answers a round trip even when it has just sent the player to configuration, which breaks the connection. */
export class SwitchGuard {
  #mayHaveSwitchedAt = -Infinity

  constructor(private readonly view: () => View) {}

  /** Is told of every action as it is sent. */
  count(action: Action): void {
    if (maySwitch(action)) this.#mayHaveSwitchedAt = performance.now()
  }

  /** From when a round trip may be sent, given how long one takes. */
  safeAt(roundTripMs: number): number {
    if (this.view().connection.brand !== 'Minestom') return -Infinity
    return this.#mayHaveSwitchedAt + roundTripMs + switchMarginMs
  }
}
