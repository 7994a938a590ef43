import type { Map as ImmutableMap, Set as ImmutableSet } from 'immutable'

/** A key with its value in each of two maps. */
export type Difference<Key, Value> = readonly [key: Key, old: Value | undefined, next: Value | undefined]

type Entry = readonly [key: unknown, value: unknown]

/** A node of Immutable's trie. The library has no way to compare two maps that skips what they share. */
interface Node {
  /** With a bitmap, only the slots that it marks are listed. */
  readonly nodes?: readonly (Node | undefined)[]
  readonly bitmap?: number
  readonly entries?: readonly Entry[]
  readonly entry?: Entry
}

const everySlot = ~0

export const nothing: readonly never[] = []

const rootOf = (map: object): Node | undefined => (map as { _root?: Node })._root

/** The keys whose values are not the same objects. The cost follows their number, and not the maps' size. */
export function differencesIn<Key, Value>(
  before: ImmutableMap<Key, Value> | undefined,
  after: ImmutableMap<Key, Value> | undefined,
): readonly Difference<Key, Value>[] {
  if (before === after) return nothing
  const found: Difference<unknown, unknown>[] = []
  compare(before && rootOf(before), after && rootOf(after), found)
  return found as Difference<Key, Value>[]
}

export const changedKeys = <Key, Value>(
  before: ImmutableMap<Key, Value> | undefined,
  after: ImmutableMap<Key, Value> | undefined,
): readonly Key[] => (before === after ? nothing : differencesIn(before, after).map((found) => found[0]))

/** Of some differences, the keys that came or went, or whose values differ in this field. */
export function keysWhere<Key, Value>(
  field: keyof Value,
  differences: readonly Difference<Key, Value>[],
): readonly Key[] {
  let keys: Key[] | undefined
  for (const [key, old, next] of differences)
    if (!old || !next || old[field] !== next[field]) (keys ??= []).push(key)
  return keys ?? nothing
}

/** Those that only one of the sets has. */
export function changedMembers<Member>(
  before: ImmutableSet<Member>,
  after: ImmutableSet<Member>,
): readonly Member[] {
  type Wrapper = { _map: ImmutableMap<Member, Member> }
  return changedKeys((before as unknown as Wrapper)._map, (after as unknown as Wrapper)._map)
}

function compare(old: Node | undefined, next: Node | undefined, found: Difference<unknown, unknown>[]): void {
  if (old === next) return
  if (old?.nodes && next?.nodes) {
    const olds = old.nodes
    const nexts = next.nodes
    if (old.bitmap === next.bitmap) {
      for (let slot = 0; slot < olds.length || slot < nexts.length; slot++)
        if (olds[slot] !== nexts[slot]) compare(olds[slot], nexts[slot], found)
      return
    }
    const oldSlots = old.bitmap ?? everySlot
    const nextSlots = next.bitmap ?? everySlot
    for (let left = oldSlots | nextSlots, oldAt = 0, nextAt = 0; left !== 0; left &= left - 1) {
      const slot = left & -left
      compare(
        oldSlots & slot ? olds[oldAt++] : undefined,
        nextSlots & slot ? nexts[nextAt++] : undefined,
        found,
      )
    }
  } else if (!old || !next) {
    for (const [key, value] of entriesOf(old ?? next, []))
      found.push(old ? [key, value, undefined] : [key, undefined, value])
  } else if (old.entry && old.entry[0] === next.entry?.[0]) {
    const value = next.entry![1]
    if (old.entry[1] !== value) found.push([old.entry[0], old.entry[1], value])
  } else {
    const left = new Map(entriesOf(old, []))
    for (const [key, value] of entriesOf(next, [])) {
      if (left.get(key) !== value) found.push([key, left.get(key), value])
      left.delete(key)
    }
    for (const [key, value] of left) found.push([key, value, undefined])
  }
}

function entriesOf(node: Node | undefined, entries: Entry[]): Entry[] {
  if (node?.entry) entries.push(node.entry)
  for (const entry of node?.entries ?? nothing) entries.push(entry)
  for (const child of node?.nodes ?? nothing) entriesOf(child, entries)
  return entries
}
