import { colorOf, rgbOf } from './color.js'
import { componentOf, defaultAtlas, text } from './component.js'
import type { Color, Component, Content, Decoration, Hover, Style } from './component.js'
import { resourceId } from './resource-id.js'
import { inherit } from './style.js'

/** A component, or a string that stands for unstyled text. */
export type ComponentLike = Component | ComponentBuilder | string

export function asComponent(value: ComponentLike): Component {
  if (typeof value === 'string') return text(value)
  return value instanceof ComponentBuilder ? value.build() : value
}

const make = (content: Content, style: Style): Component => ({ ...componentOf(content), style })
const optional = <Key extends string>(
  key: Key,
  value: ComponentLike | undefined,
): { [K in Key]?: Component } =>
  value === undefined ? {} : ({ [key]: asComponent(value) } as { [K in Key]: Component })

/** Text in the reader's language. `fallback` is the template for a client that does not know the key. */
export function translatable(
  key: string,
  args: readonly ComponentLike[] = [],
  { fallback, ...style }: Style & { readonly fallback?: string } = {},
): Component {
  return make(
    { kind: 'translatable', key, ...(fallback !== undefined && { fallback }), args: args.map(asComponent) },
    style,
  )
}

/** The key that the reader has bound to an action such as `key.jump`. */
export function keybind(key: string, style: Style = {}): Component {
  return make({ kind: 'keybind', key }, style)
}

/** A score, which the server fills in. */
export function score(name: string, objective: string, style: Style = {}): Component {
  return make({ kind: 'score', name, objective }, style)
}

/** The names of the entities that a selector such as `@a` finds, which the server fills in. */
export function selector(
  pattern: string,
  { separator, ...style }: Style & { readonly separator?: ComponentLike } = {},
): Component {
  return make({ kind: 'selector', pattern, ...optional('separator', separator) }, style)
}

/** Data at `path` in a block (`target` is its position), an entity (a selector) or a storage (its id). */
export function nbt(
  source: 'block' | 'entity' | 'storage',
  target: string,
  path: string,
  {
    separator,
    interpret,
    ...style
  }: Style & { readonly separator?: ComponentLike; readonly interpret?: boolean } = {},
): Component {
  return make(
    {
      kind: 'nbt',
      source,
      target,
      path,
      ...(interpret && { interpret }),
      ...optional('separator', separator),
    },
    style,
  )
}

/** A texture drawn as one character, from 1.21.9. */
export function sprite(
  id: string,
  { atlas = defaultAtlas, ...style }: Style & { readonly atlas?: string } = {},
): Component {
  return make({ kind: 'sprite', atlas: resourceId(atlas), sprite: resourceId(id) }, style)
}

/** A player's face drawn as one character, from 1.21.9. A string is the player's name. */
export function head(
  player: string | Pick<Extract<Content, { kind: 'head' }>, 'name' | 'uuid' | 'texture' | 'properties'>,
  { hat = true, ...style }: Style & { readonly hat?: boolean } = {},
): Component {
  return make({ kind: 'head', ...(typeof player === 'string' ? { name: player } : player), hat }, style)
}

/** The component with more children, which inherit its style. */
export function append(parent: ComponentLike, ...children: readonly ComponentLike[]): Component {
  const component = asComponent(parent)
  return { ...component, children: [...component.children, ...children.map(asComponent)] }
}

/** The component with these parts of its style replaced. */
export function withStyle(value: ComponentLike, style: Style): Component {
  const component = asComponent(value)
  return { ...component, style: inherit(component.style, style) }
}

/** What `join` puts between and around the parts. */
export interface JoinOptions {
  readonly separator?: ComponentLike
  /** Between the last two, if not `separator`. */
  readonly lastSeparator?: ComponentLike
  readonly prefix?: ComponentLike
  readonly suffix?: ComponentLike
}

/** The parts in a row. None inherits the style of another. */
export function join(parts: readonly ComponentLike[], options: JoinOptions = {}): Component {
  const { separator, lastSeparator = separator, prefix, suffix } = options
  const separated = parts.flatMap((part, index) =>
    index === 0 ? [part] : [index === parts.length - 1 ? lastSeparator : separator, part],
  )
  const children = [prefix, ...separated, suffix].filter((part) => part !== undefined)
  return text('', {}, children.map(asComponent))
}

/** Builds a component by chained calls. Each call returns a new builder. */
export class ComponentBuilder {
  constructor(private readonly component: Component) {}

  style(style: Style): ComponentBuilder {
    return new ComponentBuilder(withStyle(this.component, style))
  }

  /** A name, `#rrggbb` or `0xrrggbb`. */
  color(color: Color | number): ComponentBuilder {
    return this.style({ color: colorOf(typeof color === 'number' ? color : rgbOf(color)) })
  }

  /** The alpha is from 0, for no shadow, to 1. */
  shadow(color: Color, alpha = 0.25): ComponentBuilder {
    return this.style({ shadow: ((alpha * 255) << 24) | rgbOf(color) })
  }

  decorate(decoration: Decoration, isOn = true): ComponentBuilder {
    return this.style({ [decoration]: isOn })
  }

  font(id: string): ComponentBuilder {
    return this.style({ font: resourceId(id) })
  }

  insertion(insertion: string): ComponentBuilder {
    return this.style({ insertion })
  }

  /** A tooltip's text, or an item or entity. */
  hover(hover: ComponentLike | Hover): ComponentBuilder {
    const isEvent = typeof hover === 'object' && 'action' in hover
    return this.style({ hover: isEvent ? hover : { action: 'show_text', text: asComponent(hover) } })
  }

  click(action: string, value: string): ComponentBuilder {
    return this.style({ click: { action, value } })
  }

  append(...children: readonly ComponentLike[]): ComponentBuilder {
    return new ComponentBuilder(append(this.component, ...children))
  }

  build(): Component {
    return this.component
  }
}

/** Starts a chain of calls from text or any component. */
export function builder(start: ComponentLike = ''): ComponentBuilder {
  return new ComponentBuilder(asComponent(start))
}
