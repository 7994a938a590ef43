import type { Span } from '../../text/words.js'

/** Who is online, as far as one client knows. */
export interface Crowd {
  /** Whether a player goes by this name, in a profile or in the tab list. */
  has(name: string): boolean
  /** Whether the tab list shows exactly this text. */
  shows(text: string): boolean
  /** Where a player's name stands in a part of the line, even if a badge or a coloured rank touches it. */
  find?(shown: string): Span | undefined
  /** What the nick plugin puts before a nick. When that is not known, most symbols could be it. */
  readonly mark?: string
  /** Players can then speak from servers whose lists the client lacks. */
  readonly behindProxy?: boolean
}

type Names = Omit<Crowd, 'shows'>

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
/** Symbols can mark a nick or a Bedrock player, or be part of a nick. Brackets and separators cannot. */
const symbol = String.raw`(?![:<>«»‹›→➤➜➥|/\\"'\p{Ps}\p{Pe}])[\p{P}\p{S}]`
const letters = String.raw`[\p{L}\p{M}\p{N}_-]{1,32}`
const bareName = new RegExp(
  String.raw`^(?:${symbol}){0,3}${letters}(?:[.']${letters})?(?:(?=\p{So})${symbol}){0,3}$`,
  'u',
)
const markedWord = new RegExp(String.raw`(?:${symbol}){0,3}[\p{L}\p{N}_]+`, 'gu')
/** Notices start their lines with bullets and arrows, so those are no sign of a nick. */
const possibleMark = new RegExp(
  String.raw`^(?:(?![-_.*•·▪●○■◆►▶\p{Pd}\u2190-\u21ff\u2794-\u27bf])${symbol}){1,3}(?=\p{L})`,
  'u',
)
const mostWordsInName = 4
const address = /^\d{1,3}(\.\d{1,3}){3}$|^[\da-f]{0,4}(:[\da-f]{0,4}){2,7}$/i
const separator = /[:<>»›→➤➜➥]/u

export const isAddress = (text: string): boolean => address.test(text)
export const isBareName = (text: string): boolean => bareName.test(text)
export const isKnown = (name: string, crowd: Names): boolean => crowd.has(name) || isMarked(name, crowd)
/** Only a name that someone is known to go by can have spaces or odd symbols. */
export const isName = (text: string, crowd: Names): boolean =>
  isBareName(text) || (text !== '' && crowd.has(text))

function isMarked(name: string, { mark, has }: Names): boolean {
  if (mark && name.startsWith(mark)) return name !== mark
  const possible = possibleMark.exec(name)?.[0]
  return possible !== undefined && (mark === undefined || has(name.slice(possible.length)))
}

/** Finds the name in a display name: one that a player goes by, or else a marked word, or else the last word. */
export function cutDisplayName(shown: string, crowd: Names): Speaker {
  const span = spanOfName(shown, crowd)
  if (!span) return { prefix: '', name: shown.trim(), suffix: '' }
  const { start, end } = span
  return {
    prefix: shown.slice(0, start).trim(),
    name: shown.slice(start, end),
    suffix: shown.slice(end).trim(),
  }
}

function spanOfName(shown: string, crowd: Names): Span | undefined {
  const textOf = ({ start, end }: Span): string => shown.slice(start, end)
  // A comma opens a title, as in "Marten, the Bold".
  const words = [...shown.slice(0, 2 * longestDisplayName).matchAll(token)]
    .filter(([word]) => !bracketed.test(word))
    .map(({ index, 0: word }) => ({ start: index, end: index + word.replace(/,$/, '').length }))
  const phrases = words.flatMap(({ end }, last) =>
    words
      .slice(Math.max(0, last + 1 - mostWordsInName), last + 1)
      .reverse()
      .map(({ start }) => ({ start, end })),
  )
  const bare = words.filter((word) => isBareName(textOf(word)))
  const known =
    phrases.findLast((phrase) => /[\p{L}\p{N}_]/u.test(textOf(phrase)) && crowd.has(textOf(phrase))) ??
    bare.findLast((word) => isMarked(textOf(word), crowd))
  if (known) return known
  const touched = crowd.find?.(shown)
  // "Alice-2" and "Mr.Alice" are names of their own.
  const isPart =
    touched &&
    (/[\w][-.']$|^[.*]$/.test(shown.slice(0, touched.start)) || /^[-.']\w/.test(shown.slice(touched.end)))
  return (isPart ? undefined : touched) ?? bare.find(({ end }) => shown[end] === ',') ?? bare.at(-1)
}

/** A display name without the bracketed ranks, capitals and symbols at its ends. */
export function undecorated(shown: string): string {
  const words = [...shown.matchAll(token)].filter(([word]) => !bracketed.test(word) && /\p{Ll}/u.test(word))
  const [first, last] = [words[0], words.at(-1)]
  return first && last ? shown.slice(first.index, last.index + last[0].length) : shown.trim()
}

/** Whether text beside a name is only ranks and symbols, and neither a sentence nor another speaker. */
export function isDecoration(text: string, crowd: Crowd): boolean {
  const isRank = (piece: string): boolean =>
    bracketed.test(piece) || (!/\p{Ll}/u.test(piece) && !separator.test(piece) && piece !== '*')
  return (text.match(token) ?? []).every(isRank) && !namesSomeone(text, crowd)
}

function namesSomeone(text: string, crowd: Crowd): boolean {
  return (text.match(markedWord) ?? []).some(
    (word) => isKnown(word, crowd) || crowd.has(word.replace(/^[^\p{L}\p{N}_]+/u, '')),
  )
}

/**
 * The name in a slot that should hold one. A typed look-alike puts its speaker into the first slot, as
 * `<Mallory> Bob` in "<Mallory> Bob has been blocked", and fails here. A slot that follows the message's
 * own words may also hold a plain rank, such as `Admin Bob`.
 */
export function nameIn(value: string, crowd: Crowd, opensLine: boolean): string | undefined {
  if (isBareName(value) || isAddress(value)) return value
  if (value.length > longestDisplayName) return undefined
  const { prefix, name, suffix } = cutDisplayName(value, crowd)
  if (!isName(name, crowd)) return undefined
  if (crowd.shows(value)) return name
  // What follows the first word of a line could be any layout's separator, so no loose symbol may.
  if (opensLine && [...looseWords(prefix).slice(1), ...looseWords(suffix)].length > 0) return undefined
  const rank = !opensLine && isBareName(prefix) && !isKnown(prefix, crowd) ? '' : prefix
  return isDecoration(rank, crowd) && isDecoration(suffix, crowd) ? name : undefined
}

/** The nick that a plugin says it has set. Nobody goes by it yet, and it can have any shape. */
export function newNickIn(value: string, crowd: Crowd): string | undefined {
  if (value === '' || value.length > longestDisplayName) return undefined
  const nick = undecorated(value)
  return nick.includes(' ') ? nick : (nameIn(value, crowd, false) ?? nick)
}

const looseWords = (text: string): string[] =>
  (text.match(token) ?? []).filter((piece) => !bracketed.test(piece))

/** Whether free text at the start of a line could be a player's chat prefix. */
export function couldBeSpeaker(value: string, crowd: Crowd): boolean {
  return value.length > longestDisplayName || separator.test(value) || namesSomeone(value, crowd)
}
