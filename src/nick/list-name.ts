import type { Text } from '../text/drawn.js'

const bracketed = /\[[^\]]*\]|\([^)]*\)|【[^】]*】/gu
const word = /~?[\p{L}\p{N}_]+/gu

/** EssentialsX marks a nick with a tilde, which is no part of it. */
export const withoutMark = (name: string): string => name.replace(/^~/, '')

const wordsIn = (plain: string): string[] => plain.match(word) ?? []

/** The word that stands where the name was: a marked one, else the last new one outside brackets. */
export function nameShownIn(listName: Text, earlier: Text | undefined): string | undefined {
  const candidates = wordsIn(listName.plain.replace(bracketed, ' ')).filter((found) =>
    /^\P{N}|\p{L}{3}/u.test(found),
  )
  const old = new Set(wordsIn(earlier?.plain ?? ''))
  const name =
    candidates.find((found) => found.startsWith('~')) ?? candidates.findLast((found) => !old.has(found))
  return name && withoutMark(name)
}
