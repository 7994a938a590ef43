import { miniMessage } from '../text/minimessage/index.js'
import { Tag, type TagResolver } from '../text/minimessage/tag.js'
import type { Evaluation } from './evaluation.js'
import { Expansion, PlaceholderCycleError } from './expansion.js'
import { textOf } from './pieces.js'
import type { PlaceholderContext } from './provider.js'
import type { Registry } from './registry.js'
import { syntaxes, type Token } from './syntaxes.js'

const deepestNesting = 10

function tokenOf(name: string, args: readonly string[]): Token {
  const argument = args.length > 0 ? args.join(':') : undefined
  return { start: 0, end: 0, body: [name, ...args].join(':'), name, argument, args }
}

/** A registry's providers as MiniMessage tags. MiniMessage finds them, and each value is MiniMessage too. */
export function tagsOf(
  registry: Registry,
  context: PlaceholderContext,
  evaluation: Evaluation,
  within: readonly string[] = [],
): TagResolver {
  return {
    has: (name) => registry.providerFor(tokenOf(name, [])) !== undefined,
    resolve(name, queue) {
      const token = tokenOf(
        name,
        queue.rest().map(({ value }) => value),
      )
      const written = `<${token.body}>`
      if (within.includes(written) || within.length >= deepestNesting) {
        const path = [...within.slice(Math.max(within.indexOf(written), 0)), written].join(' → ')
        throw new PlaceholderCycleError(`Cannot expand the text: these placeholders form a cycle: ${path}.`)
      }
      const pieces = new Expansion(registry, context, evaluation, syntaxes['%name%']).valueOf(token, written)
      const value = pieces && textOf(pieces)
      if (value === undefined || value === written) return undefined

      // Parsed even where only the source is needed: MiniMessage itself would leave a cycle unnamed.
      const component = miniMessage.parse(value, {
        tags: tagsOf(registry, context, evaluation, [...within, written]),
      })
      const kind = registry.providerFor(token)?.tag ?? 'parsed'
      if (kind === 'parsed') return Tag.preProcessParsed(value)
      if (kind === 'self-closing') return Tag.selfClosingInserting(component)
      // What follows becomes the component's children, so the style must sit on its root.
      const [only, ...others] = component.children
      const isWrapper =
        component.content.kind === 'text' && component.content.text === '' && others.length === 0
      return Tag.inserting(isWrapper && only && Object.keys(component.style).length === 0 ? only : component)
    },
  }
}
