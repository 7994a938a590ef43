import { UsageError } from '../support/errors.js'
import type { AnyEvent, Listener } from './bus-types.js'

interface Handler {
  readonly pattern: string
  readonly listener: Listener<AnyEvent>
  readonly priority?: number
}

/** The handlers of a listener object or class instance: its members that are named like an event. */
export function handlersOf(object: object): Handler[] {
  const patterns = memberNames(object).filter((name) => name === '*' || name.includes('.'))
  if (patterns.length === 0) {
    throw new UsageError(
      "This listener has no handler. Name each for its event: { 'chat.message'(event) {} }.",
    )
  }
  return patterns.map((pattern) => {
    const member: unknown = Reflect.get(object, pattern)
    const { handle, priority } = (typeof member === 'function' ? { handle: member } : (member ?? {})) as {
      handle?: Listener<AnyEvent>
      priority?: number
    }
    if (typeof handle !== 'function') {
      throw new UsageError(`The handler for ${pattern} must be a function, or { priority, handle }.`)
    }
    return { pattern, listener: handle.bind(object), priority }
  })
}

function memberNames(object: object | null): string[] {
  if (object === null || object === Object.prototype) return []
  const inherited = memberNames(Object.getPrototypeOf(object) as object | null)
  return [...new Set([...Object.getOwnPropertyNames(object), ...inherited])]
}
