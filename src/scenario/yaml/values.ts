import { z } from 'zod'
import type { Expected } from '../../assert/expected.js'
import { usersRegex } from '../../assert/users-regex.js'
import { acceptedBy } from '../../support/checked.js'
import { formatNames } from '../../text/formats.js'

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

/** Lets a bare value stand for a map with this one key: `Shadow` for `{ as: Shadow }`. */
export const orBare = <Value>(key: string, schema: z.ZodType<Value>): z.ZodType<Value> =>
  z.preprocess((value) => (value && typeof value === 'object' ? value : { [key]: value }), schema)

/** Lets `true` stand for a map with no keys. */
export const orTrue = <Value>(schema: z.ZodType<Value>): z.ZodType<Value> =>
  z.preprocess((value) => (value === true ? {} : value), schema)
