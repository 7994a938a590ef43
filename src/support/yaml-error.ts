import type { ErrorCode, YAMLError } from 'yaml'

const indentation =
  'the indentation does not line up with the lines around it, or a colon or quote is missing'

// The library's own messages quote the file, and a line can hold a password.
const causes: Partial<Record<ErrorCode, string>> = {
  BAD_SCALAR_START: 'a text that starts with %, @ or ` must be in quotes',
  BAD_DQ_ESCAPE: 'a backslash in double quotes starts an escape; use single quotes',
  BLOCK_IN_FLOW: 'a text that holds ": " must be in quotes',
  RESOURCE_EXHAUSTION: 'it is nested too deeply',
  TAB_AS_INDENT: 'a line is indented with a tab; use spaces',
  BAD_INDENT: indentation,
  BLOCK_AS_IMPLICIT_KEY: `a text that holds ": " must be in quotes, or ${indentation}`,
  MULTILINE_IMPLICIT_KEY: indentation,
  MISSING_CHAR: 'a quote, bracket, colon or dash is missing, or the indentation is off',
  MULTIPLE_DOCS: 'a file holds one document; remove the ---',
  MULTIPLE_ANCHORS: 'a text that starts with & must be in quotes',
  UNEXPECTED_TOKEN: 'something follows a finished value; check the quotes and the indentation',
}

export function causeOf({ code, message, pos: [offset] }: YAMLError, source: string): string {
  const line = source.slice(source.lastIndexOf('\n', offset) + 1).split('\n', 1)[0] ?? ''
  if (line.startsWith('```')) return 'remove the ``` lines around it'
  if (/(^\s*|:)\u00a0/.test(line)) return 'it holds a no-break space; type an ordinary one'
  if (/^Missing closing ["']/.test(message)) return 'a quote is never closed'
  return causes[code] ?? 'check the quotes and the indentation'
}

/** An unclosed quote is noticed where its text ends, which can be far below the line that opened it. */
export function startOf({ message, pos: [offset] }: YAMLError, source: string): number {
  const [, quote] = /^Missing closing (["'])/.exec(message) ?? []
  if (quote === undefined) return Math.min(offset, source.trimEnd().length)
  const upTo = source.slice(0, offset).replace(quote === '"' ? /\\./g : /''/g, '  ')
  return Math.max(0, upTo.lastIndexOf(quote))
}
