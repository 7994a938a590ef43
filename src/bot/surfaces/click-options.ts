import type { Duration } from '../../support/duration.js'

export interface ClickOptions {
  /** Default: `left` in a menu, and `right` anywhere else. */
  readonly button?: 'left' | 'right'
  readonly within?: Duration
}
