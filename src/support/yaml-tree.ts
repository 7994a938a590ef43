import { isAlias, isMap, isScalar, isSeq, type Pair, type Scalar } from 'yaml'
import { UsageError } from './errors.js'

export interface Place {
  readonly file: string
  readonly line: number
  /** Where it is used, when it is written somewhere else: an alias, a variable or shared steps. */
  readonly usedAt?: Place
}

export interface YamlScalar {
  readonly kind: 'scalar'
  readonly place: Place
  readonly value: unknown
  /** As it is typed. It differs from `value` where YAML reads `True` or `0x10` as something other than text. */
  readonly text: string
}

export interface YamlEntry {
  readonly key: string
  readonly place: Place
  readonly node: YamlNode
}

/** A YAML value that knows where each of its parts is written. Aliases and merge keys are already resolved. */
export type YamlNode =
  | YamlScalar
  | { readonly kind: 'list'; readonly place: Place; readonly items: readonly YamlNode[] }
  | { readonly kind: 'map'; readonly place: Place; readonly entries: readonly YamlEntry[] }

export type Path = readonly PropertyKey[]

const mostValues = 300_000
const deepest = 100

/** The place itself, and then each place that uses it. */
export const trailOf = (place: Place): Place[] => [place, ...(place.usedAt ? trailOf(place.usedAt) : [])]

export function mistakeAt(place: Place, message: string): UsageError {
  const [own, ...uses] = new Set(trailOf(place).map(({ file, line }) => `${file}:${line}`))
  return new UsageError([`${own}: ${message}`, ...uses.map((use) => `  used at ${use}`)].join('\n'))
}

/** Gives a function that counts values, so that a few lines which repeat each other cannot fill the memory. */
export function valueCounter(): (place: Place, weight?: number) => void {
  let count = 0
  return (place, weight = 1) => {
    if ((count += weight) <= mostValues) return
    const limit = mostValues.toLocaleString('en')
    throw mistakeAt(trailOf(place).at(-1)!, `Written out in full, this file has over ${limit} values.`)
  }
}

export interface TreeOptions {
  readonly file: string
  readonly lineAt: (offset: number) => number
  readonly uniqueKeys: boolean
}

export function treeOf(contents: unknown, { file, lineAt, uniqueKeys }: TreeOptions): YamlNode {
  const count = valueCounter()
  const anchors = new Map<string, unknown>()
  // An anchor's name can be given again, so an alias keeps the meaning that it had where it is written.
  const targets = new Map<unknown, unknown>()
  const open = new Set<unknown>()

  function convert(node: unknown, near: Place, usedAt?: Place): YamlNode {
    const { range, anchor } = (node ?? {}) as Partial<Scalar>
    const place = range ? { file, line: lineAt(range[0]), usedAt } : near
    count(place)
    if (isAlias(node)) {
      if (!targets.has(node)) targets.set(node, anchors.get(node.source))
      const target = targets.get(node)
      if (!target)
        throw mistakeAt(place, 'No anchor above has this name. Put text that starts with * in quotes.')
      if (open.has(target))
        throw mistakeAt(place, 'This alias is circular: it is inside the value that it stands for.')
      return convert(target, place, place)
    }
    if (anchor && !usedAt) anchors.set(anchor, node)
    if (!isMap(node) && !isSeq(node)) {
      const { value = null, source = '' } = isScalar(node) ? node : {}
      return { kind: 'scalar', place, value, text: source }
    }
    if (open.add(node).size > deepest) throw mistakeAt(place, `This is nested over ${deepest} levels deep.`)
    const tree: YamlNode = isSeq(node)
      ? { kind: 'list', place, items: node.items.map((item) => convert(item, place, usedAt)) }
      : { kind: 'map', place, entries: entriesOf(node.items, place) }
    open.delete(node)
    return tree
  }

  function entriesOf(pairs: readonly Pair[], near: Place): YamlEntry[] {
    const entries = new Map<string, YamlEntry>()
    const own = new Set<string>()
    for (const pair of pairs) {
      const written = convert(pair.key, near, near.usedAt)
      const { place } = written
      const key = written.kind === 'scalar' ? written.text : JSON.stringify(valueOf(written))
      const node = convert(pair.value, place, near.usedAt)
      if (key === '<<' && isScalar(pair.key) && pair.key.type === 'PLAIN') {
        for (const source of node.kind === 'list' ? node.items : [node]) {
          if (source.kind !== 'map') throw mistakeAt(place, '"<<" needs an alias of keys with values.')
          for (const entry of source.entries) if (!entries.has(entry.key)) entries.set(entry.key, entry)
        }
        continue
      }
      if (uniqueKeys && own.has(key))
        throw mistakeAt(place, 'this is not valid YAML: this key is already used above.')
      own.add(key)
      entries.set(key, { key, place, node })
    }
    return [...entries.values()]
  }

  return convert(contents, { file, line: 1 })
}

export function valueOf(node: YamlNode, read = (scalar: YamlScalar): unknown => scalar.value): unknown {
  if (node.kind === 'scalar') return read(node)
  if (node.kind === 'list') return node.items.map((item) => valueOf(item, read))
  return Object.fromEntries(node.entries.map((entry) => [entry.key, valueOf(entry.node, read)]))
}

export function scalarsIn(node: YamlNode): YamlScalar[] {
  if (node.kind === 'scalar') return [node]
  return (node.kind === 'list' ? node.items : node.entries.map((entry) => entry.node)).flatMap(scalarsIn)
}

export const entryOf = (node: YamlNode, key: string): YamlEntry | undefined =>
  node.kind === 'map' ? node.entries.find((entry) => entry.key === key) : undefined

/** The value at a path and the place of its key, or those of its nearest parent that exists. */
export function follow(node: YamlNode, [step, ...rest]: Path, place = node.place): Omit<YamlEntry, 'key'> {
  const item = node.kind === 'list' && typeof step === 'number' ? node.items[step] : undefined
  if (item) return follow(item, rest)
  const entry = step === undefined ? undefined : entryOf(node, String(step))
  return entry ? follow(entry.node, rest, entry.place) : { node, place }
}
