import type { Session } from '../session.js'
import type { Learned } from './learned.js'
import type { Plan } from './options.js'

export interface SearchContext {
  readonly session: Session
  readonly plan: Plan
  readonly learned: Learned
  /** How long a plugin gets to finish what it has begun. */
  readonly patienceMs: number
}
