import { legacy } from '../../text/legacy/index.js'
import { miniMessage } from '../../text/minimessage/index.js'
import { plain } from '../../text/plain.js'
import { quickText } from '../../text/quicktext/index.js'
import type { Dialect, Syntax } from './dialect.js'

/** A message as drawn, cut at its placeholders: `literals` has one entry more than `slots`. */
export interface Template {
  readonly literals: readonly string[]
  /** The placeholders between each two literals. Several in a row cannot be told apart. */
  readonly slots: readonly (readonly string[])[]
}

export interface TemplateOptions {
  readonly syntax: Syntax
  /** In the `tags` syntax, the tags that are placeholders even if MiniMessage has one of that name. */
  readonly names?: readonly string[]
  readonly styleTags?: readonly string[]
  readonly markup?: Dialect['markup']
  /** Whether `&7` is drawn as it stands, as it is by a plugin that knows only MiniMessage. */
  readonly keepsAmpersands?: boolean
}

// Noncharacters, which no message holds, carry each placeholder through the markup parsers.
const mark = (name: string): string => `\ufdd0${name}\ufdd1`
const marked = /\ufdd0([^\ufdd1]*)\ufdd1/

/** Drawn text that still marks its placeholders. Such texts can be joined and nested. */
export function drawTemplate(
  source: string,
  { syntax, names = [], styleTags = [], markup, keepsAmpersands }: TemplateOptions,
): string {
  const styled = source.replace(/<(\/?)(\w+)>/g, (tag, slash, name: string) =>
    styleTags.includes(name) ? `<${slash}white>` : tag,
  )
  const tagged = markPlaceholders(styled, syntax, names)
  const parser = markup === 'quicktext' ? quickText : miniMessage
  const codes = keepsAmpersands ? ({ character: '§' } as const) : undefined
  const withoutCodes = /[&§]/.test(tagged) ? plain.stringify(legacy.parse(tagged, codes)) : tagged
  const drawn = withoutCodes.includes('<') ? plain.stringify(parser.parse(withoutCodes)) : withoutCodes
  return drawn.replaceAll('\u00a0', ' ')
}

/** Puts drawn text in the place of one placeholder, or of the first when none is named. */
export function fillTemplate(drawn: string, filling: string, name?: string): string {
  return name === undefined
    ? drawn.replace(marked, () => filling)
    : drawn.replaceAll(mark(name), () => filling)
}

export function cutTemplate(drawn: string): Template {
  const [first = '', ...rest] = drawn.trim().split(marked)
  const literals = [first]
  const slots: string[][] = []
  for (let index = 0; index < rest.length; index += 2) {
    if (slots.length > 0 && literals.at(-1) === '') literals.pop()
    else slots.push([])
    slots.at(-1)!.push(rest[index]!)
    literals.push(rest[index + 1]!)
  }
  return { literals, slots }
}

/**
 * What stands in each slot, if the whole line fits. Each literal takes its first occurrence, so the time
 * is linear whatever a server or a template holds.
 */
export function matchTemplate({ literals }: Template, line: string): string[] | undefined {
  const first = literals[0]!
  if (literals.length === 1) return line === first ? [] : undefined
  const last = literals.at(-1)!
  if (!line.startsWith(first) || !line.endsWith(last)) return undefined
  const values: string[] = []
  let from = first.length
  for (let index = 1; index < literals.length - 1; index++) {
    const found = indexOfLiteral(line, literals[index]!, from)
    if (found < 0) return undefined
    values.push(line.slice(from, found).trim())
    from = found + literals[index]!.length
  }
  const end = line.length - last.length
  return from <= end ? [...values, line.slice(from, end).trim()] : undefined
}

/** A closing bracket skips those that a slot opens itself, as in `[me -> [VIP] Alice] hi`. */
function indexOfLiteral(line: string, literal: string, from: number): number {
  if (!literal.startsWith(']')) return line.indexOf(literal, from)
  let depth = 0
  for (let index = from; index < line.length; index++) {
    if (depth === 0 && line.startsWith(literal, index)) return index
    if (line[index] === '[') depth++
    else if (line[index] === ']' && depth > 0) depth--
  }
  return -1
}

function markPlaceholders(source: string, syntax: Syntax, names: readonly string[]): string {
  switch (syntax) {
    case 'braces':
      return source.replace(/\{(\w+)\}|%(\w+)%/g, (_, braced?: string, other?: string) =>
        mark(braced ?? other!),
      )
    case 'dollar-braces':
      return source.replace(/\$\{(\w+)\}/g, (_, name: string) => mark(name))
    case 'tags':
      // Crowdin doubles the apostrophes of the translations that it exports, and plugins undo that.
      return source
        .replaceAll("''", "'")
        .replace(/(?<!\\)<(\w+)>/g, (tag, name: string) =>
          names.includes(name) || plain.stringify(miniMessage.parse(tag)) === tag ? mark(name) : tag,
        )
    case 'printf': {
      let next = 0
      return source.replace(/%%|%(?:(\d+)\$)?[sd]/g, (found, position?: string) =>
        found === '%%' ? '%' : mark(String(position ? Number(position) - 1 : next++)),
      )
    }
    case 'message-format':
      // As Java reads it: '' is an apostrophe, and a lone one quotes up to the next or to the end.
      return source.replace(/''|'((?:''|[^'])*)'?|\{(\d+)[^{}]*\}/g, (_, quoted?: string, index?: string) => {
        if (index !== undefined) return mark(index)
        return quoted?.replaceAll("''", "'") ?? "'"
      })
  }
}
