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
const maxBodyLength = 4096

/** The first thing at or after `from` that is written like a placeholder. One backslash disables it; two do not. */
export function findPlaceholder(
  pattern: PlaceholderPattern,
  input: string,
  from: number,
): { start: number; end: number; body: string } | undefined {
  const { opener, closer, needsCategory } = patterns[pattern]
  for (let start = input.indexOf(opener, from); start !== -1; start = input.indexOf(opener, start + 1)) {
    if (input[start - 1] === '\\' && input[start - 2] !== '\\') continue
    const bodyStart = start + opener.length
    const reach = input.slice(bodyStart, bodyStart + maxBodyLength + closer.length)
    const body = reach.slice(0, Math.max(reach.indexOf(closer), 0))
    if (body === '' || (opener === '{' && body.includes('{'))) continue
    if (needsCategory && !body.slice(1, -1).includes(':')) continue
    return { start, end: bodyStart + body.length + closer.length, body }
  }
  return undefined
}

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

  function* split(input: string): Iterable<TextNode<Context>> {
    let from = 0
    let found = findPlaceholder(pattern, input, 0)
    while (found) {
      const node = nodeFor(found.body, source)
      if (node) {
        if (found.start > from) yield TextNode.literal(input.slice(from, found.start))
        yield node
        from = found.end
      }
      found = findPlaceholder(pattern, input, node ? from : found.start + 1)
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
