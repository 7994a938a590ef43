import { z } from 'zod'
import {
  blockCauses,
  type CommandName,
  commandSlots,
  meanings,
  refusals,
  slotFields,
  syntaxes,
} from './dialects/dialect.js'
import { nickTraits } from './dialects/nick-traits.js'

const text = z.string().min(1)
const slotField = z.enum(slotFields)

const rule = z
  .strictObject({
    /** The message's key in the `messages` file. */
    key: text.optional(),
    /** The template itself. */
    text: text.optional(),
    means: z.enum(meanings),
    slots: z.union([z.array(slotField.nullable()), z.record(z.string(), slotField)]).optional(),
    fields: z
      .strictObject({
        blocked: z.enum(blockCauses).optional(),
        refusal: z.enum(refusals).optional(),
        direction: z.enum(['incoming', 'outgoing', 'spied']).optional(),
        channel: z
          .union([
            z.enum(['chat', 'team', 'emote', 'announcement']),
            z.string().regex(/^[\w-]+$/, 'A channel is one word, such as party.'),
          ])
          .optional(),
        permanent: z.boolean().optional(),
        toIssuer: z.boolean().optional(),
      })
      .optional(),
    screen: z.boolean().optional(),
    more: z.boolean().optional(),
  })
  .refine(({ key, text }) => (key ?? text) !== undefined, 'A rule needs a key or a text.')
  .refine(
    ({ means, fields }) => means !== 'chat.blocked' || fields?.blocked !== undefined,
    'Say why it was blocked, as in fields: { blocked: MUTED }.',
  )
  .refine(
    ({ means, fields }) => means !== 'command.refused' || fields?.refusal !== undefined,
    'Say why it was refused, as in fields: { refusal: no-permission }.',
  )

const dialectOptions = z.strictObject({
  /** A shipped dialect to adjust, or a new name. */
  name: text,
  /** The plugin's language file: `.yml`, `.json` or `.properties`, or its jar. */
  messages: text.optional(),
  /** The code page of that file, if it is not Unicode. */
  encoding: text.optional(),
  placeholders: z.enum(syntaxes).optional(),
  /** The key of the text that starts every message. */
  prefix: text.optional(),
  /** How the server lays out chat, such as `{DISPLAYNAME} » {MESSAGE}`. */
  chatFormat: z.union([text, z.array(text)]).optional(),
  commands: z
    .partialRecord(z.enum(Object.keys(commandSlots) as CommandName[]), z.string().startsWith('/'))
    .optional(),
  nicks: nickTraits.optional(),
  rules: z.array(rule).optional(),
})

/** The config keys that say how a server's messages become events. */
export const eventSettings = {
  dialects: z.array(z.union([text, dialectOptions])).optional(),
}

/** A dialect with an owner's changes, or one for another plugin. */
export type DialectOptions = z.infer<typeof dialectOptions>
/** A shipped dialect's name, or its options. */
export type DialectSetting = string | DialectOptions
