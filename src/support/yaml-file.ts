import { LineCounter, isMap, isNode, isScalar, isSeq, parseDocument, visit } from 'yaml'
import type { DocumentOptions, Document, ParseOptions, SchemaOptions } from 'yaml'
import { UsageError, messageOf } from './errors.js'
import { readTextFile, type TextFileOptions } from './text-file.js'

export interface YamlOptions extends ParseOptions, DocumentOptions, SchemaOptions, TextFileOptions {
  /** Reads a number as text where its spelling would be lost, as in the version `1.20` or the name `007`. */
  readonly keepsNumberSpelling?: boolean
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
    const cause = error.code === 'MULTIPLE_DOCS' ? 'A file holds one document; remove the ---' : error.message
    throw new UsageError(`${name}:${lineAt(error.pos[0])}: ${cause.replace(/: .*/s, '')}.`)
  }
  if (options.keepsNumberSpelling) {
    visit(document, {
      Scalar(_, node) {
        if (typeof node.value === 'number' && String(node.value) !== node.source) node.value = node.source
      },
    })
  }
  try {
    const value: unknown = document.toJS()
    return { document, value, lineAt, lineOf: (path) => lineAt(offsetOf(document.contents, path, 0)) }
  } catch (error) {
    throw new UsageError(`${name}: ${messageOf(error)}.`)
  }
}

function offsetOf(node: unknown, [step, ...rest]: readonly PropertyKey[], nearest: number): number {
  if (step === undefined) return nearest
  const start = (of: unknown): number => (isNode(of) ? (of.range?.[0] ?? nearest) : nearest)
  if (isSeq(node)) return offsetOf(node.items[Number(step)], rest, start(node.items[Number(step)]))
  if (!isMap(node)) return nearest
  const pair = node.items.findLast(({ key }) => isScalar(key) && String(key.value) === String(step))
  return pair ? offsetOf(pair.value, rest, start(pair.key)) : nearest
}
