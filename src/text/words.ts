import type { Text } from './drawn.js'

/** A stretch of a text's plain characters. */
export interface Span {
  readonly start: number
  readonly end: number
}

/** Finds the first place, at or after `from`, where its words stand whole. A string may hold `§` codes. */
export type WordFinder = (text: Text | string, from?: number) => Span | undefined

/** Small capitals and wide letters are Latin too, but servers draw ranks with them, so they are left out. */
const latin = String.raw`\w\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u024f\u1e00-\u1eff`
const scriptSets = ['Cyrillic', 'Greek', 'Hangul', 'Arabic', 'Hebrew', 'Thai', 'Han Hiragana Katakana']
/** For each script, the characters that can go on with one of its words. The last is for all other scripts. */
const alphabets = [
  latin,
  ...scriptSets.map((names) => names.replace(/(\w+) ?/g, String.raw`\p{Script=$1}`)),
  String.raw`\p{L}\p{Nd}`,
].map((letters) => ({
  has: new RegExp(`[${letters}]`, 'u'),
  continues: new RegExp(String.raw`[${letters}\d_\p{M}]`, 'u'),
}))

/** Gradients give each colour to one letter or two. */
const longestGradientStep = 2
const code = /§./su
const ascii = /^[ -~]*$/

/**
 * The one way to find a name in drawn text: `Alice` is in `[VIP] Alice`, and not in `Alice2`. A letter of another
 * script ends a word, and so does a change of style, unless the text is styled letter by letter.
 */
export function wordFinder(words: string, { ignoreCase = false } = {}): WordFinder {
  const search = searchFor(words, ignoreCase)
  return (given, from = 0) => {
    if (words === '') return undefined
    const plain = typeof given === 'string' ? withoutCodes(given) : given.plain
    for (let start = from; (start = search(plain, start)) >= 0; start += characterAt(plain, start).length) {
      const end = start + words.length
      const opens = !goesOn(words, plain, start, 'start') || styleChangesAt(given, start)
      if (opens && (!goesOn(words, plain, end, 'end') || styleChangesAt(given, end))) return { start, end }
    }
    return undefined
  }
}

/** Gives the next index of the words, or -1. Names are many and mostly ASCII, so a pattern is made only at need. */
function searchFor(words: string, ignoreCase: boolean): (plain: string, from: number) => number {
  if (ascii.test(words))
    return ignoreCase
      ? (plain, from) => indexInAnyCase(plain, words, from)
      : (plain, from) => plain.indexOf(words, from)
  const pattern = new RegExp(words.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'), ignoreCase ? 'giu' : 'gu')
  return (plain, from) => {
    pattern.lastIndex = from
    return pattern.exec(plain)?.index ?? -1
  }
}

const lowered = (code: number): number => (code >= 0x41 && code <= 0x5a ? code | 0x20 : code)

function indexInAnyCase(plain: string, words: string, from: number): number {
  for (let start = from; start + words.length <= plain.length; start++) {
    let index = 0
    while (
      index < words.length &&
      lowered(plain.charCodeAt(start + index)) === lowered(words.charCodeAt(index))
    )
      index++
    if (index === words.length) return start
  }
  return -1
}

/** Whether the neighbour at this edge of the words makes a longer word of their first or last letter. */
function goesOn(words: string, plain: string, index: number, edge: keyof Span): boolean {
  const outside = edge === 'start' ? index - 1 : index
  if (outside < 0 || outside >= plain.length || plain[outside] === ' ') return false
  const neighbour = edge === 'start' ? characterBefore(plain, index) : characterAt(plain, index)
  return (
    continuationOf([...words.replace(/\p{M}/gu, '')].at(edge === 'start' ? 0 : -1))?.test(neighbour) === true
  )
}

const continuationOf = (letter = ''): RegExp | undefined =>
  alphabets.find(({ has }) => has.test(letter))?.continues

/** Whether a word that starts or ends at this place would be only a part of one. */
export function splitsWord(text: Text, index: number, edge: keyof Span): boolean {
  const sides = [characterBefore(text.plain, index), characterAt(text.plain, index)]
  const [inside, outside = ''] = edge === 'end' ? sides : sides.reverse()
  return continuationOf(inside)?.test(outside) === true && !styleChangesAt(text, index)
}

/** Whether the name stands whole in the text, in any letter case. */
export const showsName = (text: Text | string, name: string): boolean =>
  wordFinder(name, { ignoreCase: true })(text) !== undefined

/** A raw string, such as a profile name, as it is drawn. */
export const withoutCodes = (raw: string): string => (raw.includes('§') ? raw.split(code).join('') : raw)

export const characterAt = (plain: string, index: number): string =>
  [...plain.slice(index, index + 2)][0] ?? ''
const characterBefore = (plain: string, index: number): string =>
  [...plain.slice(Math.max(0, index - 2), index)].at(-1) ?? ''

/** Whether two runs meet here, and at least one of them brings more of a word than a gradient's step does. */
export function styleChangesAt(text: Text | string, index: number): boolean {
  const pieces =
    typeof text === 'string' ? text.split(code).filter(Boolean) : text.runs.map((run) => run.text)
  let end = 0
  const left = pieces.findIndex(({ length }) => (end += length) >= index)
  if (end !== index) return false
  const reach = longestGradientStep + 1
  const sides = [pieces[left]?.slice(-reach), pieces[left + 1]?.slice(0, reach)]
  return sides.some((side = '') => side.length === reach && !/[^\p{L}\p{N}_]/u.test(side))
}
