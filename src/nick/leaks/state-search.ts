import { type Cursor, Follower, nothing, type View } from '../../view/index.js'
import type { Clue } from './leak.js'

/** Gives the leaks in one connection's view, as the same array until they differ. It searches only what has changed. */
export type StateSearch = (view: View) => readonly Clue[]

export function searchOf<Key extends string | number>(
  cursor: Cursor<Key>,
  leaksIn: (view: View, key: Key) => Iterable<Clue>,
): StateSearch {
  const follower = new Follower(cursor, (view, key) => {
    const leaks = leaksIn(view, key)
    return Array.isArray(leaks) ? (leaks as Clue[]) : [...leaks]
  })
  return (view) => follower.moveTo(view).items
}

export function allOf(searches: readonly StateSearch[]): StateSearch {
  const found = searches.map((): readonly Clue[] => nothing)
  let all: readonly Clue[] = nothing
  return (view) => {
    let differs = false
    for (let index = 0; index < searches.length; index++) {
      const clues = searches[index]!(view)
      if (clues === found[index]) continue
      found[index] = clues
      differs = true
    }
    return differs ? (all = found.flat()) : all
  }
}
