import { LineCounter, isMap, isNode, isScalar, isSeq, parseDocument, visit } from 'yaml'
import type { DocumentOptions, Document, ParseOptions, Scalar, SchemaOptions } from 'yaml'
import { UsageError, messageOf } from './errors.js'
import { readTextFile, type TextFileOptions } from './text-file.js'
import { causeOf, startOf } from './yaml-error.js'

export interface YamlOptions extends ParseOptions, DocumentOptions, SchemaOptions, TextFileOptions {
  /** For files that mean what they spell: `1.20` and `007` stay as written, and nothing is dropped in silence. */
  readonly literal?: boolean
}

export interface YamlFile {
  readonly document: Document
  readonly value: unknown
  /** The line, from 1, of a character offset such as a node's `range[0]`. */
  lineAt(offset: number): number
  /** The line of the key or item at a path, or of its nearest parent that exists. */
  lineOf(path: readonly PropertyKey[]): number
}

export function readYamlFile(path: string, options: YamlOptions = {}): YamlFile {
  return parseYaml(readTextFile(path, options), path, options)
}

/** A syntax error names its line and never quotes it, since a line can hold a password. */
export function parseYaml(source: string, name: string, options: YamlOptions = {}): YamlFile {
  const lineCounter = new LineCounter()
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line
  const document = parseDocument(source, { ...options, lineCounter, prettyErrors: false, logLevel: 'error' })
  const [error] = document.errors
  if (error) {
    throw new UsageError(
      `${name}:${lineAt(startOf(error, source))}: this is not valid YAML: ${causeOf(error, source)}.`,
    )
  }
  const refusal = options.literal ? makeLiteral(document) : undefined
  if (refusal) throw new UsageError(`${name}:${lineAt(refusal.offset)}: ${refusal.message}`)
  try {
    const value: unknown = document.toJS()
    return { document, value, lineAt, lineOf: (path) => lineAt(offsetOf(document.contents, path, 0)) }
  } catch (error) {
    throw new UsageError(`${name}: ${messageOf(error).replace(/: .*/s, '')}.`)
  }
}

/** Gives the first place where YAML would drop part of what was written. */
function makeLiteral(document: Document): { offset: number; message: string } | undefined {
  const aliases = new Set<string>()
  const scalars: Scalar[] = []
  visit(document, {
    Alias: (_, { source }) => void aliases.add(source),
    Scalar: (_, node) => void scalars.push(node),
  })
  for (const node of scalars) {
    if (typeof node.value === 'number' && String(node.value) !== node.source) node.value = node.source
    const isDropped = node.anchor ? !aliases.has(node.anchor) : node.tag?.startsWith('!')
    const message = `YAML drops the first word of text that starts with ${node.anchor ? '&' : '!'}. Put the text in quotes.`
    if (isDropped) return { offset: node.range?.[0] ?? 0, message }
  }
  return undefined
}

function offsetOf(node: unknown, [step, ...rest]: readonly PropertyKey[], nearest: number): number {
  if (step === undefined) return nearest
  const start = (of: unknown): number => (isNode(of) ? (of.range?.[0] ?? nearest) : nearest)
  if (isSeq(node)) return offsetOf(node.items[Number(step)], rest, start(node.items[Number(step)]))
  if (!isMap(node)) return nearest
  const pair = node.items.findLast(({ key }) => isScalar(key) && String(key.value) === String(step))
  return pair ? offsetOf(pair.value, rest, start(pair.key)) : nearest
}
