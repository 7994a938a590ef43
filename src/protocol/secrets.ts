import { escapeRegex } from '../support/escape-regex.js'
import type { TraceEntry } from './trace.js'

/** The start of each command of a login plugin whose remaining words are passwords or codes. */
const loginCommands = [
  /^\/(?:[\w-]+:)?(?:l|log|login|reg|register|unreg|unregister|changepass|changepassword)\s/i,
  /^\/(?:[\w-]+:)?email\s+setpassword\s/i,
  // Other plugins have a /cp too, with one argument.
  /^\/(?:[\w-]+:)?cp\s(?=\S+\s+\S+\s*$)/i,
  /^\/(?:[\w-]+:)?(?:2fa|totp)\s(?:[a-z]+\s)?(?=\d)/i,
  // For staff and the console: the player's name comes first.
  /^\/?(?:[\w-]+:)?(?:authme|nlogin)\s+(?:register|reg|password|changepassword|changepass|cp)\s+\S+\s/i,
]
/** A shorter secret turns up by chance, so it is masked only as a word after a space. */
const distinctiveLength = 4
const longestCut = 64

/**
 * Takes passwords out of a trace, also where a server echoes one. In a packet each byte of a secret
 * becomes `*`, so that every length in it stays right.
 */
export class Secrets {
  private readonly known = new Set<string>()
  private inText: RegExp | undefined
  private inBytes: RegExp | undefined

  constructor(private readonly onLearn?: (secret: string) => void) {}

  add(secret: string): void {
    if (/^\**$/.test(secret) || this.known.has(secret)) return
    this.known.add(secret)
    this.onLearn?.(secret)
    this.inText = patternFor([...this.known].flatMap(textForms))
    this.inBytes = patternFor([...this.known].flatMap(wireForms))
  }

  /** The entry itself when it holds no secret. A login command's arguments are secrets from then on. */
  mask(entry: TraceEntry): TraceEntry {
    switch (entry.kind) {
      case 'packet': {
        const bytes = this.maskBytes(entry.bytes)
        return bytes === entry.bytes ? entry : { ...entry, bytes }
      }
      case 'action': {
        const { action } = entry
        return 'text' in action
          ? { ...entry, action: { ...action, text: this.maskCommand(action.text) } }
          : entry
      }
      case 'closed':
        return { ...entry, reason: this.maskText(entry.reason) }
      default:
        return entry
    }
  }

  maskText(text: string): string {
    return this.inText ? text.replace(this.inText, '***') : text
  }

  /** Masks what a player sends, and learns the passwords in a login command. */
  maskCommand(text: string): string {
    const command = loginCommands.map((start) => start.exec(text)?.[0]).find(Boolean)
    if (command === undefined) return this.maskText(text)
    const rest = text.slice(command.length)
    for (const word of rest.split(/\s+/)) this.add(word)
    return command + rest.replace(/\S+/g, '***')
  }

  maskBytes(bytes: Buffer): Buffer {
    if (!this.inBytes) return bytes
    const before = bytes.toString('latin1')
    const after = before.replace(this.inBytes, (found) => '*'.repeat(found.length))
    return after === before ? bytes : Buffer.from(after, 'latin1')
  }
}

/** A secret as a message may quote it: whole, escaped, or cut short with an ellipsis. */
function textForms(secret: string): string[] {
  const starts = Array.from({ length: Math.min(secret.length, longestCut) }, (_, end) => secret.slice(0, end))
  const cuts = starts.slice(distinctiveLength).map((start) => `${start}…`)
  return [secret, JSON.stringify(secret).slice(1, -1), secret.replace(/['\\]/g, '\\$&'), ...cuts]
}

/** The bytes of a secret, one character each: plain, in Java's NBT strings, and in each style of JSON. */
function wireForms(secret: string): string[] {
  const unicodeEscape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  const json = JSON.stringify(secret).slice(1, -1)
  const spellings = [
    secret,
    json,
    json.replace(/[<>&=']/g, unicodeEscape),
    json.replace(/[^ -~]/g, unicodeEscape),
  ]
  const bytesOf = (text: string): string => Buffer.from(text).toString('latin1')
  const modifiedUtf8 = secret.replace(/[\ud800-\udfff]|[^\ud800-\udfff]+/g, (part) => {
    const unit = part.charCodeAt(0)
    const isSurrogate = unit >> 11 === 0x1b
    return isSurrogate
      ? String.fromCharCode(0xed, 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f))
      : bytesOf(part)
  })
  return [...new Set([...spellings.map(bytesOf), modifiedUtf8])]
}

function patternFor(secrets: readonly string[]): RegExp {
  const longestFirst = secrets.toSorted((a, b) => b.length - a.length)
  const alternatives = longestFirst.map((secret) => {
    const literal = escapeRegex(secret)
    return secret.length < distinctiveLength ? `(?<= )${literal}(?![A-Za-z0-9])` : literal
  })
  return new RegExp(alternatives.join('|'), 'g')
}
