import { z } from 'zod'
import { maskSecrets } from '../protocol/login-secrets.js'
import type { Action } from '../protocol/trace.js'

const note = z.discriminatedUnion('kind', [
  /** The first note. `gameVersion` is absent when the server chose it. */
  z.object({
    kind: z.literal('scenario'),
    name: z.string(),
    file: z.string().optional(),
    gameVersion: z.string().optional(),
    dialects: z.array(z.string()).optional(),
    server: z.string().optional(),
    isPractice: z.boolean().optional(),
    /** Nobody asked for it, and it was kept only because the scenario failed. */
    unasked: z.boolean().optional(),
  }),
  /** An assertion began. */
  z.object({ kind: z.literal('step'), text: z.string(), bot: z.string().optional() }),
  /** The scenario asked for something outside itself. For a join, `bot` numbers the trace that follows. */
  z.object({
    kind: z.literal('effect'),
    id: z.int(),
    text: z.string(),
    bot: z.int().optional(),
    /** For a join: the player's name, and the permissions that the scenario says they have. */
    player: z.object({ name: z.string(), permissions: z.array(z.string()).readonly() }).optional(),
  }),
  z.object({
    kind: z.literal('effect-end'),
    id: z.int(),
    result: z.unknown().optional(),
    error: z.object({ name: z.string(), message: z.string() }).optional(),
  }),
  /** The server's output is followed from here on, so a lack of lines means that it printed none. */
  z.object({ kind: z.literal('log-start') }),
  z.object({ kind: z.literal('log'), from: z.enum(['server', 'proxy']), text: z.string() }),
  /** A timer fired, or was cancelled when it was already due. */
  z.object({ kind: z.literal('timer'), due: z.number() }),
  z.object({
    kind: z.literal('verdict'),
    passed: z.boolean(),
    message: z.string().optional(),
    bot: z.string().optional(),
    expected: z.string().optional(),
    seen: z.array(z.string()).readonly().optional(),
  }),
])

/** What a scenario writes into its recording, beside its bots' traces. */
export type Note = z.infer<typeof note>
export type NoteOf<Kind extends Note['kind']> = Extract<Note, { kind: Kind }>

/** A recording may hold notes of any other form, which mean nothing here. */
export const readNote = (value: unknown): Note | undefined => note.safeParse(value).data

export const joinText = (name: string): string => `${name} joins`
export const quitText = (name: string): string => `${name} quits`

export function actionText(name: string, action: Action): string {
  if (action.kind === 'chat') return `${name} sends "${maskSecrets(action.text)}"`
  if (action.kind === 'complete') return `${name} asks to complete "${maskSecrets(action.text)}"`
  const { kind, ...details } = action
  return `${name} does ${kind} ${JSON.stringify(details)}`
}
