import type { ObjectiveSettings } from '../../protocol/updates.js'
import { text, type Component, type Style } from '../../text/component.js'
import type { Score } from '../state.js'

/** A score in its own format, else its objective's, else the slot's style. A missing score is 0. */
export function formattedScore(
  objective: ObjectiveSettings,
  score: Score | undefined,
  slotStyle: Style,
): Component {
  const format = score?.numberFormat ?? objective.numberFormat
  if (format?.kind === 'blank') return text('')
  if (format?.kind === 'fixed') return format.text
  return text(String(score?.value ?? 0), format?.style ?? slotStyle)
}
