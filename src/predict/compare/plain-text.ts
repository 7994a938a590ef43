import type { Text } from '../../text/drawn.js'
import { textOfRuns } from '../../text/runs.js'

/** A value as text with no style. */
export const plain = (value: string | number): Text => textOfRuns([{ text: String(value) }])
