// How work follows what changed: a cursor names the parts that differ, and only those are read again.
import { type Changes, changesBetween } from './changes.js'
import { edited } from './edit.js'
import { noEntities, noPlayers, noScoreboard } from './empty.js'
import { nothing } from './map-diff.js'
import { same } from './same.js'
import type { View } from './state.js'

/**
 * Takes one connection's views, in any order. It names each part that may differ from the last view, which at
 * first is every part. It may name one twice.
 */
export type Cursor<Key> = (view: View) => readonly Key[]

/** The key of what is not split into parts. */
export const theWhole: readonly number[] = [0]

const emptied = (view: View): View =>
  edited(view, {
    ...noPlayers,
    ...noScoreboard,
    ...noEntities,
    self: { ...view.self },
    waypoints: view.waypoints.clear(),
    chatCompletions: view.chatCompletions.clear(),
  })

/** For the parts that a lobby has many of. */
export function cursorOver<Key>(changed: (changes: Changes) => readonly Key[]): Cursor<Key> {
  let last: View | undefined
  return (view) => {
    if (view === last) return nothing
    const before = last ?? emptied(view)
    last = view
    return changed(changesBetween(before, view))
  }
}

/** For what is read as a whole, and only when its source is another object. */
export function cursorOn(sourceOf: (view: View) => unknown): Cursor<number> {
  let last: unknown = cursorOn
  return (view) => {
    const source = sourceOf(view)
    if (source === last) return nothing
    last = source
    return theWhole
  }
}

/** For a short list, by index. The list may be one that is edited in place. */
export function cursorAlong(listOf: (view: View) => readonly unknown[]): Cursor<number> {
  const last: unknown[] = []
  return (view) => {
    const list = listOf(view)
    const indexes: number[] = []
    for (let index = 0; index < list.length; index++) {
      if (index < last.length && list[index] === last[index]) continue
      last[index] = list[index]
      indexes.push(index)
    }
    while (last.length > list.length) {
      last.pop()
      indexes.push(last.length)
    }
    return indexes
  }
}

const byKey = <Key>(a: Key, b: Key): number => (a < b ? -1 : a > b ? 1 : 0)

/** All that `read` finds in the parts of a view, in the order of their keys. It must give plain data. */
export class Follower<Key extends string | number, Item> {
  /** The sum of the items' weights, which is their number unless `weigh` is given. */
  total = 0
  /** The parts in which something was found, and what. */
  readonly #keys: Key[] = []
  readonly #groups: (readonly Item[])[] = []
  #items: readonly Item[] | undefined = nothing

  constructor(
    private readonly cursor: Cursor<Key>,
    private readonly read: (view: View, key: Key) => readonly Item[],
    private readonly weigh: (item: Item) => number = () => 1,
  ) {}

  /** The same array until an item differs. */
  get items(): readonly Item[] {
    if (this.#items) return this.#items
    const items: Item[] = []
    for (const group of this.#groups) for (const item of group) items.push(item)
    return (this.#items = items)
  }

  /** The parts in which something was found. It changes with the next move. */
  get keys(): readonly Key[] {
    return this.#keys
  }

  get last(): Item | undefined {
    return this.#groups.at(-1)?.at(-1)
  }

  moveTo(view: View): this {
    const keys = this.cursor(view)
    if (keys.length === 1) this.#note(keys[0]!, this.read(view, keys[0]!))
    else if (keys.length > 1)
      for (const key of [...new Set(keys)].sort(byKey)) this.#note(key, this.read(view, key))
    return this
  }

  #note(key: Key, group: readonly Item[]): void {
    const index = this.#placeOf(key)
    const old = this.#keys[index] === key ? this.#groups[index]! : nothing
    if (old.length + group.length === 0 || same(old, group)) return
    for (const item of old) this.total -= this.weigh(item)
    for (const item of group) this.total += this.weigh(item)
    this.#items = undefined
    if (group.length === 0) {
      this.#keys.splice(index, 1)
      this.#groups.splice(index, 1)
    } else if (old.length === 0) {
      this.#keys.splice(index, 0, key)
      this.#groups.splice(index, 0, group)
    } else this.#groups[index] = group
  }

  #placeOf(key: Key): number {
    let low = 0
    for (let high = this.#keys.length; low < high;) {
      const middle = (low + high) >> 1
      if (this.#keys[middle]! < key) low = middle + 1
      else high = middle
    }
    return low
  }
}
