import { isUtf8 } from 'node:buffer'
import { gatherSecrets } from '../protocol/login-secrets.js'
import { printable, withoutCiCommands } from '../support/printable.js'

const secrets = gatherSecrets()

/** Without any password that a bot of this process has used. */
export const masked = (text: string): string => secrets().maskText(text)

/** A password may also be a key or part of a number, so only values that are strings are masked. */
export function maskedJson(json: string): string {
  return json.replace(/("[^"\\\n]*(?:\\.[^"\\\n]*)*")(:?)/g, (whole, literal: string, colon: string) => {
    const text = JSON.parse(literal) as string
    const safe = colon ? text : masked(text)
    return safe === text ? whole : printable(JSON.stringify(safe))
  })
}

/**
 * Keeps passwords and CI commands out of all that is written to a stream. A server can show a password
 * on any surface, and the view keeps it there, because a masked view could hide a name that leaks.
 */
export function guardOutput(stream: NodeJS.WritableStream, format: 'text' | 'json' = 'text'): void {
  const write = stream.write.bind(stream) as (chunk: unknown, ...rest: unknown[]) => boolean
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
    if (typeof chunk !== 'string' && !isUtf8(chunk)) return write(chunk, ...rest)
    const text = typeof chunk === 'string' ? chunk : Buffer.from(chunk).toString()
    const isJson = format === 'json' && /^[[{"]/.test(text)
    return write(withoutCiCommands(isJson ? maskedJson(text) : masked(text)), ...rest)
  }
}
