import type { AnyEvent, Decidable, Decision, Result } from './bus-types.js'

interface OpenRequest<Fields> {
  readonly event: AnyEvent & Decidable<Fields>
  readonly decision: () => Decision<Fields>
}

/** Builds the event that the listeners of a request pass along, and reads their verdict from it. */
export function openRequest<Fields extends object>(head: AnyEvent, original: Fields): OpenRequest<Fields> {
  let denial: string | undefined
  let changes: Partial<Fields> | undefined
  const event = {
    ...head,
    ...original,
    original,
    get result(): Result<Fields> {
      if (denial !== undefined) return { kind: 'deny', reason: denial }
      return changes ? { kind: 'modify', changes } : { kind: 'allow' }
    },
    allow(): void {
      denial = undefined
    },
    deny(reason = 'no reason given'): void {
      denial = reason
    },
    modify(more: Partial<Fields>): void {
      changes = { ...changes, ...more }
      Object.assign(event, more)
    },
  }
  return {
    event,
    decision: () =>
      denial === undefined
        ? { allowed: true, fields: { ...original, ...changes } }
        : { allowed: false, reason: denial },
  }
}
