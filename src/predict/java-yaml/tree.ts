import { LineCounter, isAlias, isMap, isScalar, isSeq, parseDocument } from 'yaml'
import type { ParsedNode, Scalar, YAMLMap } from 'yaml'
import { formatOrigin, type Origin } from '../../placeholders/pieces.js'
import { UsageError } from '../../support/errors.js'
import { causeOf, startOf } from '../../support/yaml-error.js'
import { requireFewTokens } from '../../support/yaml-file.js'
import { resolvePlain, type ScalarType } from './scalars.js'

export interface ScalarNode {
  readonly type: ScalarType
  readonly text: string
  readonly origin: Origin
}

export interface Entry {
  readonly key: ScalarNode
  readonly value: Node
}

export type Node =
  | ScalarNode
  | { readonly type: 'list'; readonly items: readonly Node[]; readonly origin: Origin }
  | { readonly type: 'map'; readonly entries: readonly Entry[]; readonly origin: Origin }

/** Something in a config that loads, and that its owner is unlikely to have meant. */
export interface ConfigWarning extends Origin {
  readonly rule: string
  readonly message: string
}

export type Warn = (origin: Origin | undefined, rule: string, message: string) => void

const mostNodes = 200_000
const deepestNesting = 50

/** Reads YAML as Java's SnakeYAML does, with the line of every value and without any password. */
export function parseJavaYaml(source: string, file: string, warn: Warn): Node {
  const lineCounter = new LineCounter()
  const originAt = (offset: number): Origin => ({ file, line: lineCounter.linePos(offset).line })
  const refuse = (offset: number, cause: string): never => {
    throw new UsageError(`${formatOrigin(originAt(offset))}: this is not valid YAML: ${cause}.`)
  }
  const anchors = new Map<string, { node: Node; size: number; used: boolean }>()
  let size = 0

  function convert(parsed: ParsedNode | null, offset: number, depth: number): Node {
    const start = parsed?.range[0] ?? offset
    const before = size++
    if (size > mostNodes || depth > deepestNesting) {
      refuse(start, `it is over the limit of ${mostNodes} values or ${deepestNesting} levels`)
    }
    if (!parsed) return { type: 'null', text: 'null', origin: originAt(start) }
    if (isAlias(parsed)) {
      const anchor =
        anchors.get(parsed.source) ?? refuse(start, 'a text that starts with * must be in quotes')
      anchor.used = true
      size += anchor.size
      return anchor.node
    }
    if (parsed.tag?.startsWith('!')) refuse(start, 'a text that starts with ! must be in quotes')
    if (/[&*,.:/[\]{}]/.test(parsed.anchor ?? ''))
      refuse(start, 'a text that starts with & must be in quotes')

    let node: Node
    if (isScalar(parsed)) node = scalarOf(parsed)
    else if (isSeq(parsed)) {
      const items = parsed.items.map((item) => convert(item, start, depth + 1))
      node = { type: 'list', items, origin: originAt(start) }
    } else node = { type: 'map', entries: entriesOf(parsed, depth + 1), origin: originAt(start) }
    if (parsed.anchor) anchors.set(parsed.anchor, { node, size: size - before, used: false })
    return node
  }

  function scalarOf({ value, type, tag, range }: Scalar.Parsed): ScalarNode {
    if (/\n\s*password\s*:/i.test(source.slice(range[0], range[1]))) {
      refuse(range[0], 'a text that starts here runs on into the database settings; check its quotes')
    }
    const text = String(value).replace(/(\w:\/\/)[^\s/]*:\S*@/g, '$1***@')
    const isPlain = type === 'PLAIN' && !tag?.endsWith(':str')
    return { ...(isPlain ? resolvePlain(text) : { type: 'text', text }), origin: originAt(range[0]) }
  }

  function entriesOf(map: YAMLMap.Parsed, depth: number): Entry[] {
    const entries = new Map<string, Entry>()
    const idOf = (key: ScalarNode): string => `${key.type} ${key.text}`
    for (const pair of map.items) {
      const key = convert(pair.key, map.range[0], depth)
      if (!('text' in key))
        return refuse(pair.key.range[0], 'a text that starts with { or [ must be in quotes')
      const value = convert(pair.value, pair.key.range[0], depth)
      if (key.text === '<<') {
        const merged = (value.type === 'list' ? value.items : [value]).flatMap((from) =>
          from.type === 'map' ? from.entries : [],
        )
        for (const entry of merged) if (!entries.has(idOf(entry.key))) entries.set(idOf(entry.key), entry)
        continue
      }
      const earlier = entries.get(idOf(key))?.key.origin.line ?? 0
      if (earlier >= originAt(map.range[0]).line) {
        warn(
          key.origin,
          'duplicate-key',
          `This key is also on line ${earlier}; all that it holds there is lost.`,
        )
      }
      entries.delete(idOf(key))
      const hidden: Node = { type: 'text', text: '***', origin: value.origin }
      entries.set(idOf(key), { key, value: /^password$/i.test(key.text) ? hidden : value })
    }
    return [...entries.values()]
  }

  requireFewTokens(source, file)
  const document = parseDocument(source, {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
    lineCounter,
  })
  const error = document.errors.find(({ message }) => !message.startsWith('Comments must be separated'))
  if (error) refuse(startOf(error, source), causeOf(error, source))
  const root = convert(document.contents, 0, 0)
  for (const { node, used } of anchors.values()) {
    if (used || !('text' in node)) continue
    warn(
      node.origin,
      'yaml',
      'An unquoted & starts an anchor, so the first word is lost. Put the text in quotes.',
    )
  }
  if (!isMap(document.contents) && root.type !== 'null') refuse(0, 'it must hold keys, such as "name: value"')
  return root
}
