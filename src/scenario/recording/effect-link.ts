import type { Backend } from '../../link/backend.js'
import type { Link } from '../../link/types.js'
import { actionText, quitText } from '../../recording/notes.js'
import { UsageError } from '../../support/errors.js'

export type Identity = Pick<Link, 'name' | 'uuid' | 'gameVersion'>

/** A link whose every deed is an effect, so that it is noted when recording and answered when replaying. */
export function effectLink(role: string, identity: Identity, effect: Backend['effect'], link?: Link): Link {
  const live = (): Link => {
    if (!link) throw new UsageError('A replay has no mineflayer bot. Run this scenario on a server.')
    return link
  }
  return {
    ...identity,
    get mineflayer() {
      return live().mineflayer
    },
    async perform(action) {
      // A round trip is in the trace, where a replay finds it whether or not it asks.
      if (action.kind === 'round-trip') return link?.perform(action)
      return effect(actionText(role, action), () => live().perform(action))
    },
    close: () => effect(quitText(role), () => live().close()),
  }
}
