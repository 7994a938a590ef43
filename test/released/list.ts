import { readFileSync } from 'node:fs'

/** Those names on one of release 0.1.0's lists that are gone. A list may grow, and never shrinks. */
export function missingFrom(list: string, present: readonly string[]): string[] {
  const released = readFileSync(new URL(`lists/${list}.txt`, import.meta.url), 'utf8')
    .trim()
    .split(/\r?\n/)
  const known = new Set(present)
  return released.filter((name) => !known.has(name))
}
