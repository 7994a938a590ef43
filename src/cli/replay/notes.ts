import { z } from 'zod'

/** The names of the dialects that the bots read messages with. */
const dialects = z.array(z.string()).optional()

const note = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('scenario'),
    name: z.string(),
    file: z.string().optional(),
    gameVersion: z.string().optional(),
    dialects,
  }),
  z.object({ kind: z.literal('session'), dialects }),
  z.object({ kind: z.literal('step'), text: z.string(), bot: z.string().optional() }),
  z.object({
    kind: z.literal('verdict'),
    passed: z.boolean(),
    message: z.string().optional(),
    bot: z.string().optional(),
    expected: z.string().optional(),
    seen: z.array(z.string()).optional(),
  }),
])

/** What a scenario or a command wrote into its recording, as far as a replay shows it. */
export type Note = z.infer<typeof note>
export type VerdictNote = Extract<Note, { kind: 'verdict' }>

/** A recording may hold notes of any other form, which mean nothing here. */
export const readNote = (value: unknown): Note | undefined => note.safeParse(value).data
