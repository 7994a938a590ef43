import { z } from 'zod'
import type { TraceEntry } from '../protocol/trace.js'

const at = z.number()
/** JSON has null for a coordinate that is not finite. */
const coordinate = z.number().catch(NaN)

// The rest of an action is only shown or compared, so a later release may add actions within this version.
const action = z
  .looseObject({ kind: z.string(), text: z.string().optional() })
  .refine(({ kind, text }) => text !== undefined || (kind !== 'chat' && kind !== 'complete'))

const entry = z.discriminatedUnion('kind', [
  z.looseObject({
    kind: z.literal('open'),
    at,
    name: z.string(),
    server: z.string(),
    gameVersion: z.string(),
    locale: z.string(),
  }),
  z.looseObject({ kind: z.literal('action'), at, action }),
  z.looseObject({ kind: z.literal('status'), at, status: z.unknown(), latencyMs: z.number() }),
  z.looseObject({ kind: z.literal('milestone'), at, milestone: z.string() }),
  z.looseObject({
    kind: z.literal('moved'),
    at,
    position: z.object({ x: coordinate, y: coordinate, z: coordinate }),
  }),
  z.looseObject({ kind: z.literal('closed'), at, by: z.string(), phase: z.string(), reason: z.string() }),
])

export const entryBody = z.object({
  bot: z.int(),
  entry: entry.transform((checked) => checked as TraceEntry),
})
export const noteBody = z.object({ at, note: z.unknown() })
export const endBody = z.object({ ending: z.enum(['complete', 'full']) })
