import { text, type Component } from '../component.js'
import { TextError } from '../errors.js'
import { TextNode } from './node.js'
import { nodeParser, type NodeParser } from './parser.js'

const patterns = {
  '%category:name%': { opener: '%', closer: '%', needsCategory: true },
  '{category:name}': { opener: '{', closer: '}', needsCategory: true },
  '%name%': { opener: '%', closer: '%', needsCategory: false },
  '{name}': { opener: '{', closer: '}', needsCategory: false },
  '{{name}}': { opener: '{{', closer: '}}', needsCategory: false },
  '${name}': { opener: '${', closer: '}', needsCategory: false },
}

/** How placeholders are written, by example. */
export type PlaceholderPattern = keyof typeof patterns

/** Gives a placeholder's value each time that text is resolved. A string is literal text. */
export type PlaceholderHandler<Context> = (
  context: Context,
  argument: string | undefined,
) => Component | string

/** Fixed values by the placeholder's whole body, or a function that finds the handler for an id. */
export type PlaceholderSource<Context> =
  Readonly<Record<string, Component | string>> | ((id: string) => PlaceholderHandler<Context> | undefined)

const maxIdLength = 256

const componentFrom = (value: Component | string): Component =>
  typeof value === 'string' ? text(value) : value

function nodeFor<Context>(body: string, source: PlaceholderSource<Context>): TextNode<Context> | undefined {
  if (typeof source !== 'function') {
    const isKnown = body.length <= maxIdLength && Object.hasOwn(source, body)
    return isKnown ? TextNode.direct(componentFrom(source[body]!)) : undefined
  }
  const space = body.slice(0, maxIdLength + 1).indexOf(' ')
  if (space === -1 && body.length > maxIdLength) return undefined
  const handler = source(space === -1 ? body : body.slice(0, space))
  const argument = space === -1 ? undefined : body.slice(space + 1)
  return handler && TextNode.dynamic((context) => componentFrom(handler(context, argument)))
}

/** A parser that turns the placeholders that `source` knows into nodes. The others stay as text. */
export function placeholderParser<Context = unknown>(
  pattern: PlaceholderPattern,
  source: PlaceholderSource<Context>,
): NodeParser<Context> {
  if (!Object.hasOwn(patterns, pattern)) {
    throw new TextError(`${JSON.stringify(pattern)} is not one of ${Object.keys(patterns).join(', ')}`)
  }
  const { opener, closer, needsCategory } = patterns[pattern]

  function* split(input: string): Iterable<TextNode<Context>> {
    let from = 0
    let end = -1
    for (let at = input.indexOf(opener); at !== -1; at = input.indexOf(opener, Math.max(at + 1, from))) {
      const start = at + opener.length
      if (end < start) end = input.indexOf(closer, start)
      if (end === -1) break
      if (input[at - 1] === '\\' && input[at - 2] !== '\\') continue
      const body = input.slice(start, end)
      if (body === '' || (opener === '{' && body.includes('{'))) continue
      if (needsCategory && !body.slice(1, -1).includes(':')) continue
      const node = nodeFor(body, source)
      if (!node) continue
      if (at > from) yield TextNode.literal(input.slice(from, at))
      yield node
      from = end + closer.length
    }
    if (from < input.length) yield TextNode.literal(input.slice(from))
  }

  return nodeParser((siblings) =>
    siblings.flatMap((node) => (node.kind === 'literal' ? [...split(node.text)] : node)),
  )
}

/** What Text Placeholder API shows when a handler cannot give a value. */
export function invalidPlaceholder(reason = 'Invalid placeholder!'): Component {
  return text(`[${reason}]`, { color: 'gray', italic: true })
}
