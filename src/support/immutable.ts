import { createRequire } from 'node:module'
import type * as Immutable from 'immutable'

// To import a CommonJS file, Node first scans it for its exports. For one this large that costs more than running it.
const immutable = createRequire(import.meta.url)('immutable') as typeof Immutable

export const { hash } = immutable
export const Map = immutable.Map
export type Map<Key, Value> = Immutable.Map<Key, Value>
export const Set = immutable.Set
export type Set<Member> = Immutable.Set<Member>
