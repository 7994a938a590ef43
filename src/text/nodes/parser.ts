import type { Component } from '../component.js'
import { checkTreeDepth } from '../errors.js'
import { TextNode } from './node.js'

/** Reads one syntax in the literal text of nodes, and leaves the rest to other parsers. */
export interface NodeParser<Context = unknown> {
  /** Parses once. Resolve the result as often as you like with `TextNode.resolve`. */
  readonly parseNode: (input: string | Component | TextNode<Context>) => TextNode<Context>
  /** Parses and resolves in one step. */
  readonly parse: (input: string | Component | TextNode<Context>, context?: Context) => Component
}

function parserOf<Context>(read: (node: TextNode<Context>) => TextNode<Context>): NodeParser<Context> {
  const parseNode: NodeParser<Context>['parseNode'] = (input) => {
    if (typeof input === 'string') return read(TextNode.literal(input))
    return read('kind' in input ? input : TextNode.of(input))
  }
  return { parseNode, parse: (input, context) => TextNode.resolve(parseNode(input), context as Context) }
}

/**
 * A parser of your own. `rewrite` gets each list of siblings in the tree, inner lists first, and returns
 * what takes their place.
 */
export function nodeParser<Context = unknown>(
  rewrite: (siblings: readonly TextNode<Context>[]) => readonly TextNode<Context>[],
): NodeParser<Context> {
  const readList = (nodes: readonly TextNode<Context>[], depth: number): readonly TextNode<Context>[] => {
    checkTreeDepth(depth)
    return rewrite(nodes.map((node) => readInside(node, depth + 1)))
  }
  const readInside = (node: TextNode<Context>, depth: number): TextNode<Context> => {
    if (node.kind === 'literal') return node
    const values = node.values.map((value) => TextNode.group(readList([value], depth)))
    return node.kind === 'value'
      ? { ...node, values }
      : { ...node, values, children: readList(node.children, depth) }
  }
  return parserOf((node) => TextNode.group(readList([node], 0)))
}

/** A parser of any context. */
interface SomeParser {
  readonly parseNode: (input: string) => unknown
  readonly parse: (input: string, context: never) => Component
}

/** A context that suits every one of the parsers. */
type ContextOf<Parsers extends readonly SomeParser[]> = Parsers[number] extends {
  readonly parse: (input: string, context: infer Context) => Component
}
  ? Exclude<Context, undefined>
  : never

/** One parser that runs these in order. Put placeholders last, so that they also work inside tags. */
export function mergeParsers<Parsers extends readonly SomeParser[]>(
  ...parsers: Parsers
): NodeParser<ContextOf<Parsers>> {
  // A parser only passes along the nodes of the others, whatever context those need.
  const steps = parsers as readonly SomeParser[] as readonly NodeParser<ContextOf<Parsers>>[]
  return parserOf((node) => steps.reduce((parsed, parser) => parser.parseNode(parsed), node))
}
