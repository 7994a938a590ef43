import createTree from 'functional-red-black-tree'

/** Items sorted by their places. It is immutable, and one change to a long list never sorts it again. */
export type Ranking<Place, Item> = createTree.Tree<Place, Item>

/** `compare` must tell any two places apart. */
export function emptyRanking<Place, Item>(compare: (a: Place, b: Place) => number): Ranking<Place, Item> {
  return createTree<Place, Item>(compare)
}

export function topOf<Place, Item>(ranking: Ranking<Place, Item>, count: number): Item[] {
  const top: Item[] = []
  // The walk stops when the visitor returns true.
  if (count > 0) ranking.forEach((_place, item) => top.push(item) >= count)
  return top
}

/** By UTF-16 code unit, as Java compares strings. */
export const compareStrings = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0)

/** Java ignores case one character at a time, by way of upper case; `_` thus sorts before the letters. */
export function foldCase(name: string): string {
  if (!/\P{ASCII}/u.test(name)) return name.toLowerCase()
  return name.replace(/./gsu, (character) => {
    const upper = character.toUpperCase()
    return (upper.length === character.length ? upper : character).toLowerCase().slice(0, character.length)
  })
}
