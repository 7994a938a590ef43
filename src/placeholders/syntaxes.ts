import { findPlaceholder, type PlaceholderPattern } from '../text/nodes/placeholders.js'

/** One placeholder in a text. */
export interface Token {
  readonly start: number
  readonly end: number
  /** All that stands between the delimiters. */
  readonly body: string
  readonly name: string
  readonly argument?: string
  readonly args?: readonly string[]
}

export interface Syntax {
  /** The first placeholder that starts at or after an index. */
  next(text: string, from: number): Token | undefined
  /** Whether scanning resumes inside an unknown placeholder, rather than after it. */
  readonly rescansUnknown: boolean
  /** Whether placeholders in a provider's output are expanded. */
  readonly nests: boolean
  /** Whether `%viewer:name%` and `%target:name%` are unknown outside the tests of a condition. */
  readonly choosesPlayerOnlyInTests?: boolean
}

type Found = Pick<Token, 'start' | 'end' | 'body'>

function findByRegex(pattern: RegExp, text: string, from: number): Token | undefined {
  pattern.lastIndex = from
  const match = pattern.exec(text)
  return match
    ? splitAtSpace({ start: match.index, end: pattern.lastIndex, body: match[1] ?? '' })
    : undefined
}

function splitAtSpace(token: Found): Token {
  const { body } = token
  const space = body.indexOf(' ')
  return space < 0
    ? { ...token, name: body }
    : { ...token, name: body.slice(0, space), argument: body.slice(space + 1) }
}

/** Any two percent signs pair up, whatever lies between them. */
const tab: Syntax = {
  rescansUnknown: false,
  nests: true,
  next(text, from) {
    const start = text.indexOf('%', from)
    const close = start < 0 ? -1 : text.indexOf('%', start + 1)
    if (close < 0) return undefined
    const body = text.slice(start + 1, close)
    return { start, end: close + 1, body, name: body }
  },
}

function textPlaceholderApi(pattern: PlaceholderPattern): Syntax {
  return {
    rescansUnknown: true,
    nests: false,
    next(text, from) {
      const found = findPlaceholder(pattern, text, from)
      return found && splitAtSpace(found)
    },
  }
}

const dollarBraces = /\$\{([^}]{0,4096})\}/g

const advancedServerList: Syntax = {
  rescansUnknown: false,
  nests: false,
  next: (text, from) => findByRegex(dollarBraces, text, from),
}

// MiniMessage's own tags with an underscore are colours and the `_or` forms of a translation.
const expansionTag = /<((?!dark_|light_purple|\w+_or:)[a-z0-9]+_[\w-]+(?::[^<>%]*)?)>/g

/** A syntax that also finds a second pattern, whichever comes first. */
function withPattern(syntax: Syntax, pattern: RegExp): Syntax {
  return {
    ...syntax,
    next(text, from) {
      const token = syntax.next(text, from)
      return findByRegex(pattern, text.slice(0, token?.start), from) ?? token
    },
  }
}

/** In a TAB config, where Velocity also has MiniPlaceholders' `<expansion_name>` tags. */
export const tabWithTags: Syntax = { ...withPattern(tab, expansionTag), choosesPlayerOnlyInTests: true }

/** In a server list profile, whose texts also pass through PlaceholderAPI. */
export const profileSyntax = withPattern(advancedServerList, /%([a-z0-9]+_[^%\s]+)%/gi)

export const syntaxes = {
  tab,
  '%category:name%': textPlaceholderApi('%category:name%'),
  '{category:name}': textPlaceholderApi('{category:name}'),
  '%name%': textPlaceholderApi('%name%'),
  '{name}': textPlaceholderApi('{name}'),
  '${name}': textPlaceholderApi('${name}'),
  'advanced-server-list': advancedServerList,
} satisfies Record<string, Syntax>

/** How placeholders are written. The five that spell a pattern are Text Placeholder API's. */
export type PlaceholderSyntax = keyof typeof syntaxes | 'mini-placeholders'

/** Every pair of percent signs, as TAB finds them. */
export function tabTokens(text: string): Token[] {
  const tokens: Token[] = []
  for (let token = tab.next(text, 0); token; token = tab.next(text, token.end)) tokens.push(token)
  return tokens
}

/** The placeholder whose opening `%` was taken to close this pair, as `%player%` is in `5% off %player%`. */
export function swallowedBy({ body, end }: Token, text: string): string | undefined {
  if (body === '' || looksLikeName(body)) return undefined
  return /^%[a-z][^%\s]*%/i.exec(text.slice(end - 1))?.[0]
}

/** Tells a name that a plugin could have registered from the text between two unrelated percent signs. */
export function looksLikeName(body: string): boolean {
  return /^[a-z][\w.-]*$|^[a-z0-9][a-z0-9-]*[_:][^\n]*$/i.test(body) && !/^\w+:\s/.test(body)
}
