import { printable } from './printable.js'

const longestQuote = 60

/** A server's text or value in quotes, made short and safe for a message. */
export function quoted(untrusted: unknown): string {
  const text = ['string', 'number', 'boolean'].includes(typeof untrusted) ? String(untrusted) : '…'
  const short = text.length > longestQuote ? `${text.slice(0, longestQuote)}…` : text
  return printable(JSON.stringify(short))
}
