import { quoted } from '../../support/quoted.js'
import type { Run, Text } from '../../text/drawn.js'
import type { Leak, LeakSurface } from './leak.js'
import type { Secret } from './secret.js'

/** These put their value before the player's eyes. A command that is run never shows. */
const shownClicks = ['suggest_command', 'open_url', 'copy_to_clipboard']

/** The leaks in one drawn text and behind it. `place` names it, as "the tab row". */
export function leaksInText(
  secret: Secret,
  surface: LeakSurface,
  place: string,
  text: Text | null | undefined,
): Leak[] {
  // Nearly every text is plain and innocent, and a generator is costly to start.
  const isSuspect = text && (text.runs.some(hasMore) || secret.isIn(text))
  return isSuspect ? [...eachLeakIn(secret, surface, place, text)] : []
}

const hasMore = ({ hover, click, insertion }: Run): boolean => (hover ?? click ?? insertion) !== undefined

function* eachLeakIn(secret: Secret, surface: LeakSurface, place: string, text: Text): Generator<Leak> {
  const where = (): string => `${place} ${secret.excerpt(text)}`
  if (secret.isIn(text)) yield { surface, visible: true, evidence: where() }

  // Only in chat and books does the pointer reach text.
  const reachable = surface === 'chat' || surface === 'book'
  for (const { hover, click, insertion } of text.runs) {
    if (hover?.text && secret.isIn(hover.text)) {
      yield {
        surface: 'hover',
        visible: reachable,
        evidence: `the tooltip ${secret.excerpt(hover.text)} on ${where()}`,
      }
    }
    if (secret.isUuid(hover?.uuid))
      yield { surface: 'uuid', visible: false, evidence: `the real UUID in a tooltip on ${where()}` }
    if (click && secret.isIn(click.value)) {
      const visible = reachable && shownClicks.includes(click.action)
      yield {
        surface: 'click',
        visible,
        evidence: `${click.action} ${secret.excerpt(click.value)} on ${where()}`,
      }
    }
    if (secret.isIn(insertion)) {
      yield {
        surface: 'insertion',
        visible: surface === 'chat',
        evidence: `the insertion ${quoted(insertion)} on ${where()}`,
      }
    }
  }
}
