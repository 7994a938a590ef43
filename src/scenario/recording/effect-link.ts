import type { Backend } from '../../link/backend.js'
import type { Link } from '../../link/types.js'
import { actionText, quitText } from '../../recording/notes.js'

export type Identity = Pick<Link, 'name' | 'uuid' | 'gameVersion'>

/** A link whose every deed is an effect, so that it is noted when recording and answered when replaying. */
export function effectLink(
  role: string,
  identity: Identity,
  effect: Backend['effect'],
  live: () => Link,
): Link {
  return {
    ...identity,
    get mineflayer() {
      return live().mineflayer
    },
    perform: (action) => effect(actionText(role, action), () => live().perform(action)),
    close: () => effect(quitText(role), () => live().close()),
  }
}
