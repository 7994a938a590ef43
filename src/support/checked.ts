import { z } from 'zod'
import { toMs } from './duration.js'
import { messageOf, UsageError } from './errors.js'
import { attempt } from './schema-wording.js'
import type { Path } from './yaml-tree.js'

/** A string that `parse` accepts. Its error becomes the message. */
export function acceptedBy<Input>(
  parse: (input: Input) => unknown,
): (input: Input, context: z.RefinementCtx) => void {
  return (input, context) => {
    try {
      parse(input)
    } catch (error) {
      context.addIssue({ code: 'custom', message: messageOf(error) })
    }
  }
}

/** For the JSON Schemas, which cannot run `toMs`. */
const durationText = z.string().meta({ pattern: String.raw`^\s*\d*\.?\d+ ?(ms|t|s|m|h)\s*$` })

export const duration = z.union([z.number(), durationText]).superRefine(acceptedBy(toMs))

/** For files that people write by hand, where a bare `5` would more likely mean seconds than milliseconds. */
export const durationWithUnit = z
  .union([durationText, z.number().meta({ not: {} })])
  .transform(String)
  .superRefine(acceptedBy(toMs))

/** One value, or a list of them. */
export const oneOrMore = <Item extends z.ZodType>(
  item: Item,
): z.ZodType<z.output<Item>[], z.input<Item> | z.input<Item>[]> =>
  z.union([z.array(item).min(1), item.transform((one) => [one])])

/** Checks outside input against a schema. The first fault becomes a `UsageError` that begins with its place. */
export function checked<Schema extends z.ZodType>(
  value: unknown,
  schema: Schema,
  placeOf: (path: Path) => string,
): z.output<Schema> {
  const result = attempt(value, schema)
  if (!result.fault) return result.data
  throw new UsageError(`${placeOf(result.fault.path)}: ${result.fault.message}`)
}
