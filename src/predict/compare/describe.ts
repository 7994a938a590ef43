import { formatOrigin } from '../../placeholders/pieces.js'
import type { Text } from '../../text/drawn.js'
import type { Comparison } from './checks.js'

const quoted = (text: Text | null): string => (text ? JSON.stringify(text.plain) : 'nothing')

/** A finding in one line, such as `config.yml:7: line 2: expected "Hi", saw "Ho".` */
export function describeFinding(finding: Comparison, surface = ''): string {
  const { subject, expected, seen, note } = finding
  const what = `${surface} ${subject}`.trim()
  return `${formatOrigin(finding)}: ${what}: expected ${quoted(expected)}, saw ${quoted(seen)}.${note ? ` ${note}` : ''}`
}
