import { text, type Component, type Content, type Style } from '../component.js'
import { TextError } from '../errors.js'
import type { TagParts } from '../tag-writer.js'
import type { ArgumentQueue } from './argument-queue.js'

/** What a MiniMessage tag does. */
export type Tag =
  | { readonly kind: 'styling'; readonly style: Style }
  | { readonly kind: 'inserting'; readonly component: Component; readonly selfClosing: boolean }
  | { readonly kind: 'modifying'; readonly modify: (content: Component) => Component }
  | { readonly kind: 'preProcess'; readonly markup: string }
  | { readonly kind: 'reset' }

/** Makes tags, under Adventure's names. */
export const Tag = {
  /** Styles what follows, until it is closed. */
  styling: (style: Style): Tag => ({ kind: 'styling', style }),
  /** Inserts a component. What follows becomes its children, and so takes its style, until it is closed. */
  inserting: (component: Component): Tag => ({ kind: 'inserting', component, selfClosing: false }),
  /** Inserts a component whose style reaches nothing else. */
  selfClosingInserting: (component: Component): Tag => ({ kind: 'inserting', component, selfClosing: true }),
  /** Puts markup in the tag's place before parsing, so it can be another tag's argument. */
  preProcessParsed: (markup: string): Tag => ({ kind: 'preProcess', markup }),
  /** Rewrites all that it encloses, as a gradient does. */
  modifying: (modify: (content: Component) => Component): Tag => ({ kind: 'modifying', modify }),
}

/** The parse that a tag is part of. */
export interface TagContext {
  readonly strict: boolean
  /** Whatever the caller passed as `target`, such as the player who will read the text. */
  readonly target: unknown
  /** Parses more MiniMessage with the same settings and tags, and any further `tags`. */
  parse(input: string, tags?: Tags): Component
}

/** Makes a tag from its arguments. Undefined or an `InvalidTagError` leaves the tag as literal text. */
export type TagHandler = (args: ArgumentQueue, context: TagContext) => Tag | undefined

/** Binds names to tags. Names arrive in lower case. */
export interface TagResolver {
  has(name: string): boolean
  resolve(name: string, args: ArgumentQueue, context: TagContext): Tag | undefined
}

/**
 * Resolvers, of which a later one wins; or a table by name, in which a string is an unparsed placeholder
 * and a component is a component placeholder.
 */
export type Tags =
  TagResolver | readonly TagResolver[] | Readonly<Record<string, string | Component | Tag | TagHandler>>

export function isTagName(name: string): boolean {
  return /^[!?#]?[a-z0-9_-]*$/.test(name)
}

/** A resolver for one tag, under one name or several. A fixed tag takes no arguments. */
export function tagResolver(names: string | readonly string[], tag: Tag | TagHandler): TagResolver {
  const known = [names].flat()
  const invalid = known.find((name) => !isTagName(name))
  if (invalid !== undefined) {
    throw new TextError(
      `${JSON.stringify(invalid)} cannot name a tag: use a-z, 0-9, _ and -, after an optional ! ? or #`,
    )
  }
  return {
    has: (name) => known.includes(name),
    resolve: (_name, args, context) => {
      if (typeof tag === 'function') return tag(args, context)
      args.expectEnd()
      return tag
    },
  }
}

/** Resolvers that put a value in the place of `<name>`. */
export const Placeholder = {
  /** Markup, parsed with the rest. Its open tags reach what follows. Never give it a player's input. */
  parsed: (name: string, markup: string): TagResolver => tagResolver(name, Tag.preProcessParsed(markup)),
  /** Literal text. */
  unparsed: (name: string, value: string): TagResolver => Placeholder.component(name, text(value)),
  component: (name: string, component: Component): TagResolver =>
    tagResolver(name, Tag.selfClosingInserting(component)),
  /** A style of your own, used like `<red>`. */
  styling: (name: string, style: Style): TagResolver => tagResolver(name, Tag.styling(style)),
}

/** The resolvers in the order to ask them. */
export function resolversOf(tags: Tags | undefined): TagResolver[] {
  if (tags === undefined) return []
  if (Array.isArray(tags)) return (tags as readonly TagResolver[]).toReversed()
  if ('resolve' in tags && typeof tags.resolve === 'function' && typeof tags.has === 'function') {
    return [tags as TagResolver]
  }
  return Object.entries(tags as Exclude<Tags, TagResolver | readonly TagResolver[]>).map(([name, value]) => {
    if (typeof value === 'string') return Placeholder.unparsed(name, value)
    return 'content' in value ? Placeholder.component(name, value) : tagResolver(name, value)
  })
}

/** One of Adventure's own tags, which reads and writes itself. */
export interface StandardTag {
  readonly names: readonly string[]
  /** For names that cannot be listed. */
  readonly matches?: (name: string) => boolean
  parse(args: ArgumentQueue, context: TagContext, name: string): Tag
  writeStyle?(style: Style): TagParts[]
  writeContent?(content: Content): TagParts | undefined
}
