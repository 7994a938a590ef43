/**
 * Whether two pieces of plain data are equal. A property that is undefined counts as absent.
 * Nearly every update passes through here, and `util.isDeepStrictEqual` is several times slower.
 */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return Object.is(a, b)
  if (Array.isArray(a) || Array.isArray(b)) {
    if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false
    for (let index = 0; index < a.length; index++)
      if (a[index] !== b[index] && !same(a[index], b[index])) return false
    return true
  }
  const left = a as Record<string, unknown>
  const right = b as Record<string, unknown>
  for (const key in left) if (!same(left[key], right[key])) return false
  for (const key in right) if (right[key] !== undefined && left[key] === undefined) return false
  return true
}

/** `next`, or `old` when the two are equal, so that unchanged things stay the same object. */
export const keepIfSame = <T>(old: T | undefined, next: T): T => (same(old, next) ? (old as T) : next)

/** Applies the fields that `change` defines. Returns `old` itself when none differs. */
export function patched<T extends object>(old: T, change: Partial<NoInfer<T>>): T {
  let next = old
  for (const key of Object.keys(change) as (keyof T)[]) {
    const value = (change as Partial<T>)[key]
    if (value === undefined || same(old[key], value)) continue
    if (next === old) next = { ...old }
    next[key] = value
  }
  return next
}
