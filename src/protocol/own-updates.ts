import type { Action } from './trace.js'
import type { Update } from './updates.js'

/** What a client changes on its own screen when its player acts, with no word from the server. */
export function ownUpdateOf(action: Action): Update | undefined {
  switch (action.kind) {
    case 'close-menu':
    case 'answer-sign':
      return { kind: 'menu-close' }
    case 'select-slot':
      return { kind: 'held-slot', hotbarSlot: action.slot }
    case 'press-button':
      return action.closes ? { kind: 'dialog', dialog: null } : undefined
    default:
      return undefined
  }
}
