/** One of the sixteen colour names, such as `red`, or lower-case `#rrggbb`. */
export type Color = string

export const decorations = ['bold', 'italic', 'underlined', 'strikethrough', 'obfuscated'] as const

/** Lets hot paths skip a loop over `decorations`, which costs several times these five reads. */
export const setsDecoration = (style: Readonly<Partial<Record<Decoration, unknown>>>): boolean =>
  (style.bold ?? style.italic ?? style.underlined ?? style.strikethrough ?? style.obfuscated) !== undefined
export type Decoration = (typeof decorations)[number]

/** What a click does. `action` is the game's name for it, such as `run_command`. */
export interface Click {
  readonly action: string
  readonly value: string
  /** What a `custom` click sends along with its id, as SNBT. */
  readonly payload?: string
}

/** What an item carries: SNBT in `tag` before 1.20.5, and `components` since. */
export interface ItemData {
  readonly tag?: string
  readonly components?: Readonly<Record<string, unknown>>
}

/** What resting the pointer on text shows. */
export type Hover =
  | { readonly action: 'show_text'; readonly text: Component }
  | {
      readonly action: 'show_item'
      readonly id: string
      readonly count: number
      readonly data?: ItemData
      /** The custom name found in `data`. It is never written on its own. */
      readonly name?: Component
    }
  | {
      readonly action: 'show_entity'
      readonly type: string
      readonly uuid: string
      readonly name?: Component
    }

/** An absent property is inherited from the parent; `false` switches a decoration off. */
export interface Style extends Readonly<Partial<Record<Decoration, boolean>>> {
  readonly color?: Color
  /** Signed 32-bit ARGB, as the game writes it. */
  readonly shadow?: number
  readonly font?: string
  readonly insertion?: string
  readonly hover?: Hover
  readonly click?: Click
}

/** What a component itself shows, before its children. */
export type Content =
  | { readonly kind: 'text'; readonly text: string }
  | {
      readonly kind: 'translatable'
      readonly key: string
      readonly fallback?: string
      readonly args: readonly Component[]
    }
  | { readonly kind: 'keybind'; readonly key: string }
  | { readonly kind: 'score'; readonly name: string; readonly objective: string }
  | { readonly kind: 'selector'; readonly pattern: string; readonly separator?: Component }
  | {
      readonly kind: 'nbt'
      readonly source: 'block' | 'entity' | 'storage'
      readonly target: string
      readonly path: string
      readonly interpret?: boolean
      readonly separator?: Component
    }
  | {
      readonly kind: 'sprite'
      readonly atlas: string
      readonly sprite: string
      readonly fallback?: Component
    }
  | {
      readonly kind: 'head'
      readonly name?: string
      readonly uuid?: string
      readonly texture?: string
      readonly properties?: readonly {
        readonly name: string
        readonly value: string
        readonly signature?: string
      }[]
      readonly hat: boolean
      readonly fallback?: Component
    }

/** Immutable rich text. Every format parses to this and prints from it. */
export interface Component {
  readonly content: Content
  readonly style: Style
  readonly children: readonly Component[]
}

/** A component of literal text. */
export function text(value: string, style: Style = {}, children: readonly Component[] = []): Component {
  return { content: { kind: 'text', text: value }, style, children }
}

/** A component of any content, with no style or children. */
export function componentOf(content: Content): Component {
  return { content, style: {}, children: [] }
}

/** A value of a readonly type while it is being built. */
export type Draft<T> = { -readonly [Key in keyof T]: T[Key] }

export const defaultAtlas = 'minecraft:blocks'

/** An id with its namespace, which is `minecraft` when left out. */
export function namespaced(id: string): string {
  const colon = id.indexOf(':')
  return colon > 0 ? id : `minecraft:${id.slice(colon + 1)}`
}
