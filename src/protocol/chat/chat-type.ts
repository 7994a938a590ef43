import type { ChatDecoration } from '../updates.js'

export interface ChatType {
  readonly decoration: ChatDecoration
  /** On 1.19 alone, a type can send a message to the action bar, or nowhere. */
  readonly shownIn: 'chat' | 'action-bar' | 'nothing'
}
