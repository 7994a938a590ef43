import { UsageError } from '../support/errors.js'
import { toMs, type Duration } from '../support/duration.js'
import { didYouMean } from '../support/did-you-mean.js'
import { miniMessage } from '../text/minimessage/index.js'
import type { TagResolver } from '../text/minimessage/tag.js'
import { animationOf } from './animations.js'
import { builtIns } from './built-ins.js'
import { compileCondition, newestTabRelease, parseShortForm } from './conditions.js'
import { Evaluation } from './evaluation.js'
import { Expansion } from './expansion.js'
import { tagsOf } from './mini-placeholders.js'
import { textOf } from './pieces.js'
import type { PlaceholderContext, PlaceholderProvider } from './provider.js'
import { Registry, refreshMsOf } from './registry.js'
import { compileReplacements } from './replacements.js'
import { syntaxes, type PlaceholderSyntax } from './syntaxes.js'

/** A value for everyone, or a provider. */
export type PlaceholderDefinition = string | number | boolean | PlaceholderProvider

/** A named condition, as under `conditions` in TAB's config. */
export interface ConditionDefinition {
  readonly conditions: readonly string[]
  readonly type?: 'AND' | 'OR'
  readonly true?: string
  readonly false?: string
}

export interface ExpandOptions extends PlaceholderContext {
  /** Default: `tab`. */
  readonly syntax?: PlaceholderSyntax
}

const scopes = ['server', 'player', 'relational']

/** `rank`, `%rank%` and `<rank>` name the same placeholder. */
export const bareName = (name: string): string => /^(?:%(.+)%|<(.+)>)$/s.exec(name)?.slice(1).join('') ?? name

export function providerOf(name: string, definition: PlaceholderDefinition): PlaceholderProvider {
  if (['string', 'number', 'boolean'].includes(typeof definition)) {
    return { scope: 'server', resolve: () => definition as string | number | boolean }
  }
  const provider = definition as PlaceholderProvider | null
  if (typeof provider?.resolve !== 'function' || !scopes.includes(provider.scope)) {
    throw new UsageError(
      `The placeholder "${name}" needs a value, or a resolve function and a scope: ${scopes.join(', ')}.`,
    )
  }
  refreshMsOf(provider)
  return provider
}

/** A set of placeholders, on top of the built-in ones. Each method that defines something returns its undo. */
export class Placeholders {
  /** @internal */
  readonly registry: Registry

  /** What a parent defines also holds here, unless it is defined again. */
  constructor(parent?: Placeholders) {
    this.registry = new Registry(parent?.registry ?? builtIns)
  }

  /** Adds a placeholder. Its name holds no space, and a relational one's starts with `rel_`. */
  register(identifier: string, definition: PlaceholderDefinition): () => void {
    const name = bareName(identifier ?? '')
    const provider = providerOf(name, definition)
    if (name === '' || (/\s/.test(name) && typeof definition === 'object')) {
      throw new UsageError(`"${name}" cannot name a provider: a name is not empty and holds no space.`)
    }
    if (typeof definition === 'object' && name.startsWith('rel_') !== (provider.scope === 'relational')) {
      throw new UsageError(
        `"${name}" does not fit its scope: relational names, and only they, start with rel_.`,
      )
    }
    return define(this.registry.providers, 'placeholder', name, provider)
  }

  /** Replaces a placeholder's outputs. A key is an exact text, an interval such as `0-50`, or `else`. */
  replace(identifier: string, outputs: Readonly<Record<string, string>>): () => void {
    const all = Object.entries(outputs).map(([key, text]) => ({ key, text }))
    return define(
      this.registry.replacements,
      'replacement of',
      bareName(identifier),
      compileReplacements(all),
    )
  }

  /** Defines `%condition:name%`. */
  condition(name: string, definition: ConditionDefinition): () => void {
    const parts = definition.conditions.map((text) => ({ text }))
    return define(this.registry.conditions, 'condition', name, {
      ...compileCondition(parts, definition.type === 'OR' ? 'any' : 'all', newestTabRelease),
      met: { text: definition.true ?? 'true' },
      unmet: { text: definition.false ?? 'false' },
    })
  }

  /** Defines `%animation:name%`. The frame follows the `at` of each expansion. */
  animation(name: string, frames: readonly string[], interval: Duration = '1s'): () => void {
    const animation = animationOf(
      frames.map((text) => ({ text })),
      toMs(interval),
    )
    return define(this.registry.animations, 'animation', name, animation)
  }

  /** The text with its placeholders filled in. One that is unknown or rejected stays as it was written. */
  expand(text: string, { syntax = 'tab', ...context }: ExpandOptions = {}): string {
    return expandIn(syntax, text, this.registry, context, new Evaluation())
  }

  /** The placeholders as MiniPlaceholders' tags, for the `tags` option of `miniMessage.parse`. */
  tags(context: PlaceholderContext = {}): TagResolver {
    return tagsOf(this.registry, context, new Evaluation())
  }

  /** Whether a named condition, or a short form such as `%ping%<100;%world%=lobby`, holds. */
  holds(condition: string, context: PlaceholderContext = {}): boolean {
    const named = this.registry.find(({ conditions }) => conditions, condition)
    const parsed = named ?? parseShortForm({ text: condition || 'true' }, newestTabRelease)
    return new Expansion(this.registry, context).holds(parsed)
  }
}

/** With `mini-placeholders`, both the text and the result are MiniMessage. */
export function expandIn(
  syntax: PlaceholderSyntax,
  text: string,
  registry: Registry,
  context: PlaceholderContext,
  evaluation: Evaluation,
): string {
  if (syntax === 'mini-placeholders') {
    return miniMessage.stringify(miniMessage.parse(text, { tags: tagsOf(registry, context, evaluation) }))
  }
  if (!Object.hasOwn(syntaxes, syntax)) {
    const hint = didYouMean(syntax, [...Object.keys(syntaxes), 'mini-placeholders'])
    throw new UsageError(`"${syntax}" is not a placeholder syntax. ${hint}`)
  }
  return textOf(new Expansion(registry, context, evaluation, syntaxes[syntax]).expand({ text }))
}

function define<Value>(table: Map<string, Value>, what: string, name: string, value: Value): () => void {
  if (table.has(name)) throw new UsageError(`The ${what} "${name}" is already registered.`)
  table.set(name, value)
  return () => {
    if (table.get(name) === value) table.delete(name)
  }
}

/** The placeholders that scenarios and config checks use. */
export const placeholders = new Placeholders()
