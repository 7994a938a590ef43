export type * from '../support/game-data/files.js'
export { gameDataFor } from '../support/game-data/provider.js'

/** The names of the first mapper within a schema type, by number. */
export function mappedNames(type: unknown): readonly string[] {
  if (!Array.isArray(type)) return []
  const [kind, options] = type as [string, unknown]
  if (kind === 'mapper') {
    const names: string[] = []
    const { mappings } = options as { mappings: Record<string, string> }
    for (const [number, name] of Object.entries(mappings)) names[Number(number)] = name
    return names
  }
  for (const part of [options].flat() as { type?: unknown }[]) {
    const names = mappedNames(part.type)
    if (names.length > 0) return names
  }
  return []
}
