import createTree from 'functional-red-black-tree'

/** An immutable sorted set, so that one change to a long list never sorts it again. */
export type Ranking<T> = createTree.Tree<T, null>

/** `compare` must tell any two items apart. */
export const emptyRanking = <T>(compare: (a: T, b: T) => number): Ranking<T> => createTree<T, null>(compare)

export function replaceRanked<T>(ranking: Ranking<T>, old: T | undefined, next: T | undefined): Ranking<T> {
  const without = old === undefined ? ranking : ranking.remove(old)
  return next === undefined ? without : without.insert(next, null)
}

export function topOf<T>(ranking: Ranking<T>, count: number): T[] {
  const top: T[] = []
  // The walk stops when the visitor returns true.
  ranking.forEach((item) => top.push(item) >= count)
  return top
}

/** By UTF-16 code unit, as Java compares strings. */
export const compareStrings = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0)

/** Java ignores case one character at a time, by way of upper case; `_` thus sorts before the letters. */
export function foldCase(name: string): string {
  return name.replace(/[A-Z]+|\P{ASCII}/gu, (part) => {
    const upper = part.toUpperCase()
    return (upper.length === part.length ? upper : part).toLowerCase().slice(0, part.length)
  })
}
