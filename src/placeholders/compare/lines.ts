import type { Text } from '../../text/drawn.js'
import { sliceText } from '../../text/runs.js'

export function splitLines(text: Text): Text[] {
  let start = 0
  return text.plain.split('\n').map(({ length }) => sliceText(text, start, (start += length + 1) - 1))
}
