import type { Line } from '../line.js'

const longestQuote = 200

/** A line in quotes, with the rule that read it. */
export function evidenceOf({ text, message }: Line, what = 'chat line'): string {
  const quote = text.plain.length > longestQuote ? `${text.plain.slice(0, longestQuote)}…` : text.plain
  return `${what} ${JSON.stringify(quote)}${message ? ` (${message.dialect}: ${message.key})` : ''}`
}
