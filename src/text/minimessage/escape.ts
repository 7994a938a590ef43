import { checkNesting } from '../errors.js'
import type { MiniMessageOptions } from './parse.js'
import { TagScanner } from './scanner.js'
import { standardResolver } from './standard-tags.js'
import { resolversOf } from './tag.js'

type KnownTags = Pick<MiniMessageOptions, 'tags' | 'standardTags'>

/** Markup that parses to exactly this text, whatever tags there are. */
export function escape(text: string): string {
  // MiniMessage refuses `§c` and has no escape for it, but takes an empty tag between the two characters.
  return text.replace(/[<\\]/g, '\\$&').replace(/§(?=[0-9a-fk-or])/gi, '§<b/>')
}

function replaceKnownTags(input: string, known: KnownTags, replace: (scanner: TagScanner) => string): string {
  const resolvers = [standardResolver(known.standardTags), ...resolversOf(known.tags)]
  const scanner = new TagScanner(input)
  let output = ''
  let from = 0
  while (scanner.next()) {
    const name = scanner.name.toLowerCase()
    if (!resolvers.some((resolver) => resolver.has(name))) continue
    output += input.slice(from, scanner.start) + replace(scanner)
    from = scanner.end
  }
  return output + input.slice(from)
}

/** Puts a backslash before each known tag, also inside arguments, and leaves all else as it is. */
export function escapeTags(input: string, known: KnownTags = {}): string {
  const escapeAt = (markup: string, depth: number): string => {
    checkNesting(depth)
    return replaceKnownTags(markup, known, (scanner) => {
      const parts = [scanner.name, ...scanner.args].map((part) =>
        part.includes('<') ? escapeAt(part, depth + 1) : part,
      )
      return `\\<${scanner.isCloser ? '/' : ''}${parts.join(':')}${scanner.isSelfClosing ? '/' : ''}>`
    })
  }
  return escapeAt(input, 0)
}

/** Removes each known tag, and leaves all else as it is. */
export function stripTags(input: string, known: KnownTags = {}): string {
  return replaceKnownTags(input, known, () => '')
}
