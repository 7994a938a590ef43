import { createRequire } from 'node:module'

/** A type in minecraft-data's protocol schema: a name, or a kind with its options. */
export type SchemaType = string | readonly [kind: string, options: unknown]
export type SchemaTypes = Readonly<Record<string, SchemaType>>

export interface EntityRecord {
  readonly id: number
  readonly name: string
  readonly displayName: string
  readonly type: string
  readonly height?: number | null
  readonly metadataKeys?: readonly string[]
}

export interface ItemRecord {
  readonly id: number
  readonly name: string
  readonly displayName: string
  readonly variations?: readonly { readonly metadata: number; readonly displayName: string }[]
}

/** The files of minecraft-data that are read here. Other libraries share them, so nothing may change them. */
export interface GameData {
  readonly protocol: { readonly types: SchemaTypes } & Readonly<
    Partial<
      Record<'login' | 'configuration' | 'play', { readonly toClient: { readonly types: SchemaTypes } }>
    >
  >
  readonly entities: readonly EntityRecord[]
  readonly items: readonly ItemRecord[]
  readonly language: Readonly<Record<string, string>>
}

const require = createRequire(import.meta.url)

/** Each property loads its file on first use. The package's main entry would load blocks and recipes too. */
export function gameDataFor(gameVersion: string): GameData {
  const { pc } = require('minecraft-data/data.js') as { pc: Record<string, GameData | undefined> }
  const data = pc[gameVersion] ?? pc[gameVersion.split('.', 2).join('.')]
  if (!data) throw new Error(`minecraft-data has no files for ${gameVersion}.`)
  return data
}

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
