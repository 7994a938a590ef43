import { type Document, Lexer, LineCounter, parseDocument, type Scalar, visit } from 'yaml'
import { UsageError } from './errors.js'
import { readTextFile, type TextFileOptions } from './text-file.js'
import { causeOf, startOf } from './yaml-error.js'
import { follow, type Path, treeOf, valueOf, type YamlNode } from './yaml-tree.js'

export interface YamlOptions extends TextFileOptions {
  /** For files that mean what they spell: nothing is dropped in silence. */
  readonly literal?: boolean
  /** With `false`, the last of two equal keys counts. */
  readonly uniqueKeys?: boolean
}

export interface YamlFile {
  readonly tree: YamlNode
  readonly value: unknown
  /** The line of the key or item at a path, or of its nearest parent that exists. */
  lineOf(path: Path): number
}

/** The parser needs several hundred bytes for each word, sign and space. */
const mostTokens = 400_000

export function readYamlFile(path: string, options: YamlOptions = {}): YamlFile {
  return parseYaml(readTextFile(path, options), path, options)
}

/** A syntax error names its line and never quotes it, since a line can hold a password. */
export function parseYaml(
  source: string,
  name: string,
  { literal, uniqueKeys = true }: YamlOptions = {},
): YamlFile {
  requireFewTokens(source, name)
  const lineCounter = new LineCounter()
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line
  const document = parse(source, lineCounter)
  const [error] = document.errors
  if (error) {
    throw new UsageError(
      `${name}:${lineAt(startOf(error, source))}: this is not valid YAML: ${causeOf(error, source)}.`,
    )
  }
  const tree = treeOf(document.contents, { file: name, lineAt, uniqueKeys })
  const dropped = literal ? firstDropped(document) : undefined
  if (dropped) {
    const message = `YAML drops the first word of text that starts with ${dropped.anchor ? '&' : '!'}. Put the text in quotes.`
    throw new UsageError(`${name}:${lineAt(dropped.range?.[0] ?? 0)}: ${message}`)
  }
  return { tree, value: valueOf(tree), lineOf: (path) => follow(tree, path).place.line }
}

function parse(source: string, lineCounter: LineCounter): Document {
  // The library makes an error for every slip in a file, and their stacks would fill the memory.
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = 0
  try {
    // It also compares each key with all before it, so equal keys are left to the tree.
    return parseDocument(source, { uniqueKeys: false, lineCounter, prettyErrors: false, logLevel: 'error' })
  } finally {
    Error.stackTraceLimit = stackTraceLimit
  }
}

/** Refuses a text that would take the parser too much memory. */
export function requireFewTokens(source: string, name: string): void {
  if (source.length < mostTokens / 2) return
  let count = 0
  for (const token of new Lexer().lex(source)) {
    // An escape or a line within a text costs as much as a token.
    count += token.length === 1 ? 1 : token.split(/[\\\n]/, mostTokens).length
    if (count < mostTokens) continue
    const limit = mostTokens.toLocaleString('en')
    throw new UsageError(
      `Cannot read ${name}: it is over the limit of ${limit} YAML values, signs and spaces.`,
    )
  }
}

/** The first text of which YAML would drop a part. */
function firstDropped(document: Document): Scalar | undefined {
  const aliases = new Set<string>()
  const scalars: Scalar[] = []
  visit(document, {
    Alias: (_, { source }) => void aliases.add(source),
    Scalar: (_, node) => void scalars.push(node),
  })
  return scalars.find(({ anchor, tag }) => (anchor ? !aliases.has(anchor) : tag?.startsWith('!')))
}
