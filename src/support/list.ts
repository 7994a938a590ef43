import { UsageError } from './errors.js'

/** For a flag that can be repeated, or take a comma-separated list. */
export function list(value: string, earlier: readonly string[] = []): string[] {
  const items = value.split(',').map((item) => item.trim())
  if (items.includes(''))
    throw new UsageError(`"${value}" has an empty item. Separate the items with single commas.`)
  return [...earlier, ...items]
}
