import { parseUuid, uuidOfInts } from '../uuid.js'

export type Fields = Readonly<Record<string, unknown>>

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Old clients take a number or a boolean wherever they want a string. */
export function stringIn(value: unknown): string | undefined {
  if (typeof value === 'string') return value
  const isScalar = typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint'
  return isScalar ? String(value) : undefined
}

/** NBT has bytes for booleans. */
export function booleanIn(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value
  if (typeof value === 'number') return value !== 0
  return typeof value === 'string' ? value.toLowerCase() === 'true' : undefined
}

export function fourNumbersIn(value: unknown): [number, number, number, number] | undefined {
  const fits = Array.isArray(value) && value.length === 4 && value.every((item) => typeof item === 'number')
  return fits ? (value as [number, number, number, number]) : undefined
}

export function uuidIn(value: unknown): string | undefined {
  const ints = fourNumbersIn(value)
  if (ints) return uuidOfInts(ints)
  return typeof value === 'string' ? parseUuid(value) : undefined
}

/** Leaves out the properties that are undefined, so that equal values are deeply equal. */
export function defined<const Value extends object>(value: Value): Value {
  const kept: Partial<Value> = {}
  for (const key in value) if (value[key] !== undefined) kept[key] = value[key]
  return kept as Value
}
