import { z } from 'zod'
import type { Expected } from '../../assert/expected.js'
import { usersRegex } from '../../assert/users-regex.js'
import type { Since } from '../../assert/window.js'
import type { Bot } from '../../bot/bot.js'
import { acceptedBy } from '../../support/checked.js'
import type { Duration } from '../../support/duration.js'
import { formatNames } from '../../text/formats.js'
import type { Fixtures } from '../types.js'

export interface StepContext extends Fixtures {
  /** The bot of a player who has joined. */
  readonly player: (name: string) => Bot
  /** The folder of the scenario's file, where its relative paths start. */
  readonly folder: string
  /** The step is under `cleanUp`, where what it would undo may never have happened. */
  readonly isCleanUp?: boolean
  readonly within?: Duration
  readonly for?: Duration
  readonly since?: Since
}

/** One key under a player's name in a step, such as `send` or `sees`. */
export interface StepDefinition<Value = unknown> {
  /** Checks the value in the file, before any bot joins. */
  readonly schema: z.ZodType<Value>
  /** Which of `within` and `for` it reads. One that no verb of the step reads is an error. */
  readonly timing?: 'within' | 'for'
  /** Whether it reads `since`. */
  readonly looksBack?: boolean
  /** The other players that it names, so that a mistyped one is found before the run. */
  players?(value: Value): readonly (string | undefined)[]
  /** Runs once for each player whom the step names. What it returns is awaited. */
  run(bot: Bot, value: Value, context: StepContext): unknown
}

export const verb = <Value>(definition: StepDefinition<Value>): StepDefinition => definition

/** YAML reads `42` and `true` as other types, but on a screen they are text. */
export const text = z.union([z.string(), z.number(), z.boolean()]).transform(String)

const singleKeys = {
  text: text.optional(),
  exactly: text.optional(),
  regex: text.superRefine(acceptedBy(usersRegex)).optional(),
  styled: text.optional(),
  template: text.optional(),
  /** The player whom a template is about, or whose nametag is meant. */
  of: text.optional(),
  format: z.enum(formatNames).optional(),
  /** With `styled`: the line has no other tooltip or click. */
  only: z.boolean().optional(),
}

const single: z.ZodType<Expected> = z.union([
  text,
  z.strictObject(singleKeys).superRefine(acceptedBy(requiredIn)).transform(requiredIn),
])

export const expectedKeys = { ...singleKeys, all: z.array(single).min(1).optional() }

type ExpectedKeys = Partial<z.output<z.ZodObject<typeof singleKeys>>> & { readonly all?: Expected[] }

/** The expectation among a map's keys, if there is one. */
export function expectedIn({
  text,
  exactly,
  regex,
  styled,
  format,
  template,
  of,
  only,
  all,
}: ExpectedKeys): Expected | undefined {
  if ([text, exactly, regex, styled, template, all].filter((form) => form !== undefined).length > 1) {
    throw new Error('Give only one of text, exactly, regex, styled, template and all.')
  }
  if (styled !== undefined) return { styled, ...(format && { format }), ...(only && { only }) }
  if (only !== undefined) throw new Error('"only" goes with "styled".')
  if (all !== undefined) return { all }
  if (format !== undefined) throw new Error('"format" goes with "styled".')
  if (template !== undefined) return of === undefined ? { template } : { template, of }
  if (exactly !== undefined) return { exactly }
  return regex === undefined ? text : { regex }
}

export function requiredIn(keys: ExpectedKeys): Expected {
  const found = expectedIn(keys)
  if (found === undefined) throw new Error('Give one of text, exactly, regex, styled and template.')
  return found
}

export const expected: z.ZodType<Expected> = z.union([
  text,
  z.strictObject(expectedKeys).superRefine(acceptedBy(requiredIn)).transform(requiredIn),
])

/** One value, or a list of them. */
export function oneOrMore<Value>(schema: z.ZodType<Value>): z.ZodType<Value[]> {
  return z.union([z.array(schema).min(1), schema.transform((value) => [value])])
}

/** A matcher's options, with just the keys that the step gives. A recording knows an assertion by its words. */
export function optionsOf<Options extends object>(options: Options): Options | undefined {
  const given = Object.entries(options).filter(([, value]) => value !== undefined)
  return given.length === 0 ? undefined : (Object.fromEntries(given) as Options)
}
