import type { Text } from '../text/drawn.js'

export interface Line {
  readonly text: Text
}
