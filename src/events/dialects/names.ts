/** Who is online, as far as one client knows. */
export interface Crowd {
  /** Whether a player goes by this name, in a profile or in the tab list. */
  has(name: string): boolean
  /** Whether the tab list shows exactly this text. */
  shows(text: string): boolean
}

/** A display name, cut around the name itself. */
export interface Speaker {
  readonly prefix: string
  readonly name: string
  readonly suffix: string
}

const longestDisplayName = 96
// A rank's length is bounded, or a run of opening brackets would take quadratic time.
const token = /\[[^\]]{0,64}\]|\([^)]{0,64}\)|【[^】]{0,64}】|[^\s[(【]+/gu
const bracketed = /^[[(【]/
/** `~` marks an EssentialsX nick, and `.` or `*` a Bedrock player. */
const bareName = /^[~.*]?[\p{L}\p{N}_-]{1,32}$/u
const address = /^\d{1,3}(\.\d{1,3}){3}$|^[\da-f]{0,4}(:[\da-f]{0,4}){2,7}$/i
const separator = /[:<>»›→➤➜➥]/u

export const isAddress = (text: string): boolean => address.test(text)
export const isBareName = (text: string): boolean => bareName.test(text)
export const isKnown = (name: string, crowd: Crowd): boolean => name.startsWith('~') || crowd.has(name)

/** Finds the name in a display name: the last word that `isName` accepts, or else the last word. */
export function cutDisplayName(shown: string, isName: (word: string) => boolean = () => false): Speaker {
  const words = [...shown.matchAll(token)].filter(([word]) => isBareName(word))
  const found = words.findLast(([word]) => isName(word)) ?? words.at(-1)
  if (!found) return { prefix: '', name: shown.trim(), suffix: '' }
  const [name] = found
  return {
    prefix: shown.slice(0, found.index).trim(),
    name,
    suffix: shown.slice(found.index + name.length).trim(),
  }
}

/** Whether text beside a name is only ranks and symbols, and neither a sentence nor another speaker. */
export function isDecoration(text: string, crowd: Crowd): boolean {
  const isRank = (piece: string): boolean =>
    bracketed.test(piece) || (!/\p{Ll}/u.test(piece) && !separator.test(piece) && piece !== '*')
  return (text.match(token) ?? []).every(isRank) && !namesSomeone(text, crowd)
}

function namesSomeone(text: string, crowd: Crowd): boolean {
  return (text.match(/[~.]?[\p{L}\p{N}_]+/gu) ?? []).some((word) => isKnown(word, crowd))
}

/**
 * The name in a slot that should hold one. A typed look-alike puts its speaker into the first slot, as
 * `<Mallory> Bob` in "<Mallory> Bob has been blocked", and fails here. A slot that follows the message's
 * own words may also hold a plain rank, such as `Admin Bob`.
 */
export function nameIn(value: string, crowd: Crowd, opensLine: boolean): string | undefined {
  if (isBareName(value) || isAddress(value)) return value
  if (value.length > longestDisplayName) return undefined
  const { prefix, name, suffix } = cutDisplayName(value, (word) => isKnown(word, crowd))
  if (!isBareName(name)) return undefined
  if (crowd.shows(value)) return name
  // What follows the first word of a line could be any layout's separator, so no loose symbol may.
  if (opensLine && [...looseWords(prefix).slice(1), ...looseWords(suffix)].length > 0) return undefined
  const rank = !opensLine && isBareName(prefix) && !isKnown(prefix, crowd) ? '' : prefix
  return isDecoration(rank, crowd) && isDecoration(suffix, crowd) ? name : undefined
}

const looseWords = (text: string): string[] =>
  (text.match(token) ?? []).filter((piece) => !bracketed.test(piece))

/** Whether free text at the start of a line could be a player's chat prefix. */
export function couldBeSpeaker(value: string, crowd: Crowd): boolean {
  return value.length > longestDisplayName || separator.test(value) || namesSomeone(value, crowd)
}
