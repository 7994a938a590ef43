import { text, type Component, type Style } from '../component.js'
import { checkTreeDepth, NestingError } from '../errors.js'
import { flatten } from '../flatten.js'
import { inherit, isUnstyled } from '../style.js'

/**
 * Text that has been parsed but not yet given its context, such as the player who will read it.
 * `values` are further nodes that it needs, such as a tooltip's text. Later parsers reach into them too.
 */
export type TextNode<Context = unknown> =
  /** Text that a later parser may still read. Its backslashes are removed last. */
  | { readonly kind: 'literal'; readonly text: string }
  | {
      readonly kind: 'value'
      readonly values: readonly TextNode<Context>[]
      readonly build: (values: readonly Component[], context: Context) => Component
    }
  | {
      readonly kind: 'parent'
      readonly children: readonly TextNode<Context>[]
      readonly values: readonly TextNode<Context>[]
      readonly format: (content: Component, values: readonly Component[], context: Context) => Component
      /** Set when `format` walks all of its content, as a gradient does. */
      readonly rewrites?: boolean
    }

/** How many gradients and `<clear>` tags may enclose each other. Each walks all that is inside it. */
const maxRewrites = 32

const literal = (value: string): TextNode => ({ kind: 'literal', text: value })

function styled<Context>(
  children: readonly TextNode<Context>[],
  style: Style | ((values: readonly Component[], context: Context) => Style),
  values: readonly TextNode<Context>[] = [],
): TextNode<Context> {
  return {
    kind: 'parent',
    children,
    values,
    format(content, resolved, context) {
      const outer = typeof style === 'function' ? style(resolved, context) : style
      return { ...content, style: inherit(outer, content.style) }
    },
  }
}

function group<Context>(nodes: readonly TextNode<Context>[]): TextNode<Context> {
  return nodes.length === 1 ? nodes[0]! : styled(nodes, {})
}

function nodeOf(component: Component, depth: number): TextNode {
  checkTreeDepth(depth)
  const { content, style, children } = component
  const inner = (part: Component): TextNode => nodeOf(part, depth + 1)
  let own: TextNode
  if (content.kind === 'text') own = literal(content.text)
  else {
    const values = content.kind === 'translatable' ? content.args.map(inner) : []
    const build = (args: readonly Component[]): Component => ({
      content: content.kind === 'translatable' ? { ...content, args } : content,
      style: {},
      children: [],
    })
    own = { kind: 'value', values, build }
  }

  const { hover, click, insertion } = style
  const tooltip = hover?.action === 'show_text' ? inner(hover.text) : literal('')
  const values = [tooltip, literal(click?.value ?? ''), literal(insertion ?? '')]
  return styled(
    [own, ...children.map(inner)],
    ([label, clicked, inserted]) => ({
      ...style,
      ...(hover?.action === 'show_text' && { hover: { ...hover, text: label! } }),
      ...(click && { click: { ...click, value: plainOf(clicked) } }),
      ...(insertion !== undefined && { insertion: plainOf(inserted) }),
    }),
    values,
  )
}

export function plainOf(value: Component | undefined): string {
  return value ? flatten(value).plain : ''
}

function isEmpty({ content, children }: Component): boolean {
  return content.kind === 'text' && content.text === '' && children.length === 0
}

/** The shape matters: a gradient spends a position on the empty wrapper that a styled first part needs. */
function joinParts(parts: readonly Component[]): Component {
  const [first, ...rest] = parts as [Component, ...Component[]]
  if (rest.length === 0) return first
  return isUnstyled(first.style) ? { ...first, children: [...first.children, ...rest] } : text('', {}, parts)
}

function resolve<Context>(root: TextNode<Context>, context: Context): Component {
  const visit = (node: TextNode<Context>, depth: number, rewrites: number): Component => {
    if (node.kind === 'literal') return text(node.text.replace(/\\([^\p{L}\p{Nd}\s])/gu, '$1'))
    checkTreeDepth(depth)
    const values = node.values.map((value) => visit(value, depth + 1, rewrites))
    if (node.kind === 'value') return node.build(values, context)

    const innerRewrites = rewrites + (node.rewrites ? 1 : 0)
    if (innerRewrites > maxRewrites) {
      throw new NestingError(
        `Gradients and <clear> are nested too deeply: the limit is a depth of ${maxRewrites}`,
      )
    }
    const parts = node.children
      .map((child) => visit(child, depth + 1, innerRewrites))
      .filter((part) => !isEmpty(part))
    return parts.length === 0 ? text('') : node.format(joinParts(parts), values, context)
  }
  return visit(root, 0, 0)
}

/** Makes and resolves text nodes. */
export const TextNode = {
  literal,
  /** A finished component, which no parser reads. */
  direct: (component: Component): TextNode => ({ kind: 'value', values: [], build: () => component }),
  /** A component that is worked out each time the node is resolved. */
  dynamic: <Context>(build: (context: Context) => Component): TextNode<Context> => ({
    kind: 'value',
    values: [],
    build: (_values, context) => build(context),
  }),
  /** Children in a style, which may depend on the resolved `values` and the context. */
  styled,
  group,
  /** A component's text, tooltips and clicks as nodes that parsers can read. */
  of: (component: Component): TextNode => nodeOf(component, 0),
  /** The component that a node gives in a context. A node can be resolved any number of times. */
  resolve,
}
