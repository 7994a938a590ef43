import type { Duration } from '../../support/duration.js'

export interface ClickOptions {
  /** Default: `right`. */
  readonly button?: 'left' | 'right'
  readonly within?: Duration
}
