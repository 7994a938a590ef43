import { marks } from '../../placeholders/evaluation.js'
import type { Written } from '../../placeholders/pieces.js'
import { hasPermission, type PlaceholderPlayer } from '../../placeholders/provider.js'
import { didYouMean } from '../../support/did-you-mean.js'
import { parseJavaDouble } from '../../text/java-numbers.js'
import { toSectionCodes } from '../../text/tab/colors.js'
import type { Warn } from '../java-yaml/tree.js'

const kinds = [
  'GROUPS',
  'PERMISSIONS',
  'PLACEHOLDER',
  'PLACEHOLDER_A_TO_Z',
  'PLACEHOLDER_Z_TO_A',
  'PLACEHOLDER_LOW_TO_HIGH',
  'PLACEHOLDER_HIGH_TO_LOW',
] as const

/** One line of `sorting-types`. */
export interface SortingType extends Written {
  readonly kind: (typeof kinds)[number]
  readonly placeholder: string
  /** Listed values, with their positions from 1. */
  readonly positions: ReadonlyMap<string, number>
}

/** What each sorting type adds to a player's team name. */
export interface SortKey {
  readonly parts: readonly { readonly text: string; readonly type: SortingType }[]
  /** False when the parts stop short, at a value that is not known. */
  readonly complete: boolean
}

export const teamNameLimit = 15
const middleNumber = 1_073_741_823
const digitBase = 65_534
const backslash = 92

export function parseSortingType(written: Written, warn: Warn): SortingType | undefined {
  const [name = '', ...rest] = written.text.split(':')
  const argument = rest.join(':')
  const kind = kinds.find((known) => known === name.toUpperCase())
  if (!kind) {
    warn(written.origin, 'unknown-name', `TAB skips the sorting type "${name}". ${didYouMean(name, kinds)}`)
    return undefined
  }
  if (kind === 'GROUPS' || kind === 'PERMISSIONS') {
    return { ...written, kind, placeholder: '%group%', positions: positionsOf(argument) }
  }
  const [, placeholder, values = ''] =
    (kind === 'PLACEHOLDER' ? /^(%[^%]+%):(.+)$/ : /^(%.*%)$/).exec(argument) ?? []
  if (placeholder !== undefined) return { ...written, kind, placeholder, positions: positionsOf(values) }
  const form = `${kind}:%placeholder%${kind === 'PLACEHOLDER' ? ':first,second' : ''}`
  warn(written.origin, 'sorting', `TAB skips this sorting type. Write it as ${form}.`)
  return undefined
}

const normalised = (value: string): string => toSectionCodes(value.trim().toLowerCase())

function positionsOf(list: string): Map<string, number> {
  const items = list.split(',')
  return new Map(
    items.flatMap((item, index) => item.split('|').map((value) => [normalised(value), index + 1])),
  )
}

export function sortKeyOf(
  { types, caseSensitive }: { readonly types: readonly SortingType[]; readonly caseSensitive: boolean },
  player: PlaceholderPlayer,
  outputOf: (type: SortingType) => string,
): SortKey {
  const parts: { text: string; type: SortingType }[] = []
  for (const type of types) {
    const isRaw = type.kind === 'GROUPS' || type.kind === 'PERMISSIONS'
    const output = isRaw ? player.group : outputOf(type)
    const unknownAt = output?.search(marks) ?? 0
    if (type.kind === 'PLACEHOLDER_A_TO_Z' || type.kind === 'PLACEHOLDER_Z_TO_A') {
      const known = output?.slice(0, unknownAt < 0 ? undefined : unknownAt) ?? ''
      const text = type.kind === 'PLACEHOLDER_Z_TO_A' ? mirrored(known) : known
      parts.push({ text: caseSensitive ? text : text.toLowerCase(), type })
      if (unknownAt < 0) continue
      return { parts, complete: false }
    }
    const isKnown = type.kind === 'PERMISSIONS' ? player.permissions !== undefined : unknownAt < 0
    if (!isKnown) return { parts, complete: false }
    parts.push({ text: fixedWidthPart(type, player, output ?? ''), type })
  }
  return { parts, complete: true }
}

function fixedWidthPart({ kind, positions }: SortingType, player: PlaceholderPlayer, output: string): string {
  if (kind === 'PLACEHOLDER_LOW_TO_HIGH' || kind === 'PLACEHOLDER_HIGH_TO_LOW') {
    const value = parseJavaDouble(output.replaceAll(',', '.')) ?? 0
    return packed(middleNumber + (kind === 'PLACEHOLDER_LOW_TO_HIGH' ? value : -value))
  }
  const listed =
    kind === 'PERMISSIONS'
      ? [...positions.keys()].find((node) => hasPermission(player, node))
      : normalised(output)
  const position = listed === undefined ? undefined : positions.get(listed)
  return String.fromCharCode(47 + (position ?? positions.size + 1))
}

function mirrored(text: string): string {
  return text.replace(/[A-Za-z]/g, (letter) =>
    String.fromCharCode((letter < 'a' ? 155 : 219) - letter.charCodeAt(0)),
  )
}

/** Three characters that sort as the number does. TAB steps over the backslash. */
function packed(number: number): string {
  const whole = Math.min(Math.max(Math.trunc(number), 0), 2 ** 31 - 1)
  const digits = [Math.floor(whole / digitBase), whole % digitBase, Math.trunc((number - whole) * digitBase)]
  return String.fromCharCode(...digits.map((digit) => (digit >= backslash ? digit + 1 : digit)))
}

/** The known start of a team name. TAB ends it with the first free letter from `A`. */
export function teamNameOf({ parts, complete }: SortKey, limit = teamNameLimit): string {
  const key = parts.map(({ text }) => text).join('')
  return key.slice(0, limit) + (complete || key.length >= limit ? 'A' : '')
}

/** Two known starts of team names have no order if one is the start of the other. */
export const areOrdered = (one: string, other: string): boolean =>
  !one.startsWith(other) && !other.startsWith(one)

/** Which key sorts first and by which type; undefined for a tie, or when unknown values decide. */
export function compareKeys(
  one: SortKey,
  other: SortKey,
  limit = teamNameLimit,
): { readonly sign: number; readonly by: SortingType | undefined } | undefined {
  const [left, right] = [teamNameOf(one, limit), teamNameOf(other, limit)]
  if (!areOrdered(left, right)) return undefined
  const deciding = one.parts.find(({ text }, index) => text !== other.parts[index]?.text)
  return { sign: left < right ? -1 : 1, by: deciding?.type }
}
