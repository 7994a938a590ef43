/** A type in minecraft-data's protocol schema: a name, or a kind with its options. */
export type SchemaType = string | readonly [kind: string, options: unknown]
export type SchemaTypes = Readonly<Record<string, SchemaType>>

export interface NamedRecord {
  readonly id: number
  readonly name: string
}

export interface EntityRecord extends NamedRecord {
  readonly displayName: string
  readonly type: string
  readonly height?: number | null
  readonly metadataKeys?: readonly string[]
}

export interface ItemRecord extends NamedRecord {
  readonly displayName: string
  readonly variations?: readonly { readonly metadata: number; readonly displayName: string }[]
}

export interface AttributeRecord {
  readonly resource: string
  readonly min: number
  readonly max: number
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
  readonly blocks: readonly (NamedRecord & { readonly minStateId: number; readonly maxStateId: number })[]
  readonly sounds?: readonly NamedRecord[]
  /** In the order of their ids. */
  readonly attributes: readonly AttributeRecord[]
  readonly language: Readonly<Record<string, string>>
}
