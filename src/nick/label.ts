// A label is what a server draws for a player: a list name, or the start of a chat line. It holds ranks too.
import type { Text } from '../text/drawn.js'
import { sliceText } from '../text/runs.js'
import { showsName, type Span, styleChangesAt, wordFinder } from '../text/words.js'

/** What helps to tell a name from the rest of its label. */
export interface LabelClues {
  /** The profile's name. */
  readonly own: string
  readonly nick?: string
  /** How a nick that a bot of the group asked for may be drawn. */
  readonly asked?: readonly string[]
  /** The same player's label before this one. */
  readonly earlier?: Text
  /** What the plugin puts before a nick. */
  readonly mark?: string
}

export interface LabelName {
  readonly name: string
  /** The label holds several words, and only custom says which are the name. */
  readonly isGuess?: boolean
  /** What stood before the name, if it was another mark than the expected one. */
  readonly mark?: string
}

const bracketed = /\[[^\]]{0,64}\]|\([^)]{0,64}\)|【[^】]{0,64}】/gu
const symbols = String.raw`[^\p{L}\p{N}\p{M}_]`
const leadingSymbols = new RegExp(`^${symbols}+`, 'u')
/** What stands between spaces, less the symbols around it. */
const word = /[\p{L}\p{N}_](?:\S*[\p{L}\p{N}\p{M}_])?/gu
const longestLabel = 256

/** A mark is no part of a nick. Where the expected one is absent, any symbols in its place are one. */
export function withoutMark(shown: string, mark?: string): string {
  if (mark && shown.startsWith(mark)) return shown.slice(mark.length)
  return shown.replace(leadingSymbols, '') || shown
}

/** Plugins put such a label up while a player is idle, whatever their nick, and take it down again. */
export const saysAway = ({ plain }: Text): boolean => /(?<![a-z_])(afk|away|idle)(?![a-z_])/i.test(plain)

/** The name that a label gives its player, which may be their own. */
export function nameIn(whole: Text, clues: LabelClues): LabelName | undefined {
  const label = whole.plain.length > longestLabel ? sliceText(whole, 0, longestLabel) : whole
  const known = knownNameIn(label, clues)
  return known === undefined ? newNameIn(label, clues) : { name: known }
}

function spansOf(label: Text | undefined, name: string, mark = ''): Span[] {
  const spans: Span[] = []
  if (!label) return spans
  // A mark of letters joins the nick's word.
  for (const lead of /\w$/.test(mark) ? ['', mark] : ['']) {
    const find = wordFinder(lead + name, { ignoreCase: true })
    for (let span = find(label); span; span = find(label, span.end))
      spans.push({ start: span.start + lead.length, end: span.end })
  }
  return spans
}

/** The asked nick, the present one or the player's own name, in that order, unless it is only part of another. */
export function knownNameIn(
  label: Text,
  { own, nick, asked = [], earlier, mark }: LabelClues,
): string | undefined {
  const textAt = ({ start, end }: Span): string => label.plain.slice(start, end)
  // A Bedrock player is often drawn without their prefix.
  const ownSpans = spansOf(label, withoutMark(own))
  // Beside the own name, a nick that is spelt like a rank has to be told from that rank.
  const nickSpans = (name: string, leastGain: number): Span[] => {
    const spans = spansOf(label, name, mark)
    if (spans.length === 0) return spans
    if (name.toLowerCase() === own.toLowerCase()) return spans.filter((span) => textAt(span) === name)
    if (earlier) return spans.length - spansOf(earlier, name, mark).length >= leastGain ? spans : []
    return spans.filter(({ start }) => ownSpans.length === 0 || withoutBrackets(label)[start] !== ' ')
  }
  const spans = [
    ...asked.flatMap((name) => nickSpans(name, 1)),
    ...(nick === undefined ? [] : nickSpans(nick, ownSpans.length > 0 ? 0 : -Infinity)),
    ...ownSpans,
  ]
  const isInside = (inner: Span, outer: Span): boolean =>
    outer.start <= inner.start && inner.end <= outer.end && textAt(inner).length < textAt(outer).length
  const found = spans.find((span) => !spans.some((other) => isInside(span, other)))
  return found && (ownSpans.includes(found) ? own : textAt(found))
}

const withoutBrackets = ({ plain }: Text): string =>
  plain.replace(bracketed, ({ length }) => ' '.repeat(length))

/** The words that stand where the name was. */
function newNameIn(label: Text, { own, nick, asked = [], earlier, mark }: LabelClues): LabelName | undefined {
  const [place] = spansOf(earlier, nick ?? own, mark)
  const kept =
    place && earlier ? `${earlier.plain.slice(0, place.start)} ${earlier.plain.slice(place.end)}` : ''
  const ranks = new Set(kept.match(word))
  let words = [...withoutBrackets(label).matchAll(word)]
    // A ping or a level, such as `20ms`, is no name.
    .filter(([text]) => !ranks.has(text) && /^\P{N}|\p{L}{3}/u.test(text))
    .map(({ 0: text, index }) => withoutBadge(label, { start: index, end: index + text.length }))
  const textAt = ({ start, end }: Span): string => label.plain.slice(start, end)
  const isMarked = ({ start }: Span): boolean => label.plain.slice(0, start).endsWith(mark || '~')
  const wasSeveral = words.length > 1 && kept.trim() === ''
  if (words.some(isMarked)) words = words.slice(words.findIndex(isMarked))
  const notShouted = words.filter((span) => isMarked(span) || !/^[A-Z]+$/.test(textAt(span)))
  if (notShouted.length > 0) words = notShouted

  const [last, ...before] = words.reverse()
  if (!last) return undefined
  let { start } = last
  for (const span of before) {
    if (label.plain.slice(span.end, start) !== ' ' || !isOneStyle(label, span, start)) break
    start = span.start
  }
  const shown = textAt({ start, end: last.end })
  // An owner can change the mark to any text. Then it is what precedes the nick that was asked for.
  const couldBeMarked = mark !== undefined && /(^|[\s<\]])$/.test(label.plain.slice(0, start))
  const name = couldBeMarked ? asked.find((wanted) => shown.endsWith(wanted) && shown !== wanted) : undefined
  if (name !== undefined) return { name, mark: shown.slice(0, -name.length) }
  return {
    name: mark && shown.startsWith(mark) ? shown.slice(mark.length) : shown,
    isGuess: wasSeveral && words.length > 1,
  }
}

/** A badge of another script, or a rank in capitals and in its own colour, can touch the name. */
function withoutBadge(label: Text, { start, end }: Span): Span {
  const text = label.plain.slice(start, end)
  const foreign = /^\W+(?=\w{3,}$)/.exec(text)?.[0].length ?? 0
  if (foreign > 0 && showsName(text, text.slice(foreign))) return { start: start + foreign, end }
  const capitals = /^[A-Z]{3,}/.exec(text)?.[0].length ?? 0
  for (let cut = start + capitals; cut >= start + 2; cut--)
    if (cut < end && styleChangesAt(label, cut)) return { start: cut, end }
  return { start, end }
}

/** Whether a word and the one that starts at `next` look alike. A gradient's runs are too short to tell by. */
function isOneStyle(label: Text, { start, end }: Span, next: number): boolean {
  const { runs } = sliceText(label, start, next + 1)
  return runs.length === 1 || (runs[0]?.text.length ?? 0) < end - start
}
