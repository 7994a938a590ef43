import { z } from 'zod'
import { expect } from '../../assert/expect.js'
import { requireKnownEvent } from '../../assert/matchers/event-types.js'
import type { EventSelector, EventStep } from '../../assert/matchers/events.js'
import { acceptedBy, oneOrMore } from '../../support/checked.js'
import { optionsOf, verb } from './verb.js'

interface WantedEvent {
  readonly type: string
  readonly fields: object
}

const shape = 'An event looks like "player.join" or "player.join: { name: Alice }".'

/** `player.join`, `{ player.join: { name: Alice } }`, or the event's own JSON: `{ type: player.join, name: Alice }`. */
function readEvent(written: string | Record<string, unknown>): WantedEvent {
  const { type, fields } = typeof written === 'string' ? { type: written, fields: {} } : partsOf(written)
  if (typeof type !== 'string' || typeof fields !== 'object' || Array.isArray(fields)) throw new Error(shape)
  requireKnownEvent(type, fields ?? {})
  return { type, fields: fields ?? {} }
}

function partsOf({ type, ...rest }: Record<string, unknown>): { type: unknown; fields: unknown } {
  if (type !== undefined) return { type, fields: rest }
  const [only, ...others] = Object.entries(rest)
  if (!only || others.length > 0) throw new Error(`${shape} For several, write a list.`)
  return { type: only[0], fields: only[1] }
}

const event = z
  .union([z.string(), z.record(z.string(), z.json())])
  .superRefine(acceptedBy(readEvent))
  .transform(readEvent)

export const eventVerbs = {
  receives: verb({
    schema: oneOrMore(event),
    timing: 'within',
    looksBack: true,
    async run(bot, events, { within, since }) {
      const options = optionsOf({ within, since })
      for (const { type, fields } of events)
        await expect(bot).toReceive(type as EventSelector, fields, options)
    },
  }),

  receivesInOrder: verb({
    schema: z.array(event).min(2),
    timing: 'within',
    looksBack: true,
    run(bot, events, { within, since }) {
      const steps = events.map(({ type, fields }) => ({ type, ...fields }) as EventStep)
      return expect(bot).toReceiveInOrder(steps, optionsOf({ within, since }))
    },
  }),

  neverReceives: verb({
    schema: oneOrMore(event),
    timing: 'for',
    looksBack: true,
    run(bot, events, context) {
      const options = optionsOf({ for: context.for, since: context.since })
      // All are watched through the same window.
      return Promise.all(
        events.map(({ type, fields }) => expect(bot).neverToReceive(type as EventSelector, fields, options)),
      )
    },
  }),
}
