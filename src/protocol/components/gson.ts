import { quoted } from '../../support/quoted.js'
import { Malformed } from '../rejections.js'

/** A string in either kind of quotes, or a bare word. An unclosed string runs to the end, to stay linear. */
const tokens = /"(?:[^"\\]+|\\[^])*"?|'(?:[^'\\]+|\\[^])*'?|[^\s"'{}[\]:,]+/g
const literal = /^(?:true|false|null|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)$/

/**
 * Parses JSON as the client's Gson does. Even when strict, it takes raw control characters and `\'`
 * within a string. When lenient, it also takes single quotes, bare words and no text at all.
 */
export function parseAsGson(json: string, lenient: boolean): unknown {
  try {
    return JSON.parse(json)
  } catch {
    if (lenient && json.trim() === '') return ''
  }
  try {
    return JSON.parse(json.replace(tokens, (token) => standardToken(token, lenient)))
  } catch {
    throw new Malformed('component-malformed', `has a component that is not JSON: ${quoted(json)}`)
  }
}

function standardToken(token: string, lenient: boolean): string {
  const quote = token[0]
  if (quote === '"' || (quote === "'" && lenient)) {
    const isClosed = token.length > 1 && token.endsWith(quote)
    return isClosed ? `"${token.slice(1, -1).replace(/\\[^]|["\p{Cc}]/gu, standardEscape)}"` : token
  }
  return lenient && !literal.test(token) ? JSON.stringify(token) : token
}

function standardEscape(characters: string): string {
  if (characters === "\\'") return "'"
  return characters.length === 1 ? JSON.stringify(characters).slice(1, -1) : characters
}
