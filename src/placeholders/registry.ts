import { toMs } from '../support/duration.js'
import { messageOf, UsageError } from '../support/errors.js'
import type { Animation } from './animations.js'
import type { NamedCondition } from './conditions.js'
import type {
  PlaceholderContext,
  PlaceholderProvider,
  PlaceholderRequest,
  PlaceholderValue,
} from './provider.js'
import type { Replacements } from './replacements.js'
import type { Token } from './syntaxes.js'

/** A provider's answer. */
export interface Answer {
  readonly value: NonNullable<PlaceholderValue>
  readonly provider: PlaceholderProvider
}

interface Reading {
  readonly name: string
  readonly argument?: string
  /** The argument was cut off the name, at a `_` or `:`. */
  readonly split?: boolean
}

interface Kept {
  readonly value: PlaceholderValue
  readonly at: number
}

const mostKept = 10_000
const kept = new WeakMap<PlaceholderProvider, Map<string, Kept>>()

/** All that gives placeholders their values. What it lacks, it asks of its parent. */
export class Registry {
  readonly providers = new Map<string, PlaceholderProvider>()
  readonly replacements = new Map<string, Replacements>()
  readonly conditions = new Map<string, NamedCondition>()
  readonly animations = new Map<string, Animation>()

  constructor(readonly parent?: Registry) {}

  /** This registry and its ancestors, nearest first. */
  get chain(): readonly Registry[] {
    return [this, ...(this.parent?.chain ?? [])]
  }

  find<Value>(table: (registry: Registry) => ReadonlyMap<string, Value>, name: string): Value | undefined {
    return table(this).get(name) ?? this.parent?.find(table, name)
  }

  /** The nearest provider that a placeholder can reach. */
  providerFor(token: Token): PlaceholderProvider | undefined {
    for (const { provider } of this.#candidates(token)) return provider
    return undefined
  }

  /** The answer of the first provider that does not reject the placeholder. */
  ask(token: Token, context: PlaceholderContext, at: number): Answer | undefined {
    for (const { name, argument, provider } of this.#candidates(token)) {
      const args = (name === token.name ? token.args : undefined) ?? argument?.split(':') ?? []
      const request = {
        argument,
        args,
        at,
        countOnline: context.countOnline,
        // Listing a full lobby is costly, and few providers ask.
        get online() {
          return context.online
        },
      }
      const value = keptValue(name, provider, context, request)
      if (value !== null && value !== undefined) return { value, provider }
    }
    return undefined
  }

  *#candidates(token: Token): Generator<Reading & { provider: PlaceholderProvider }> {
    const readings = readingsOf(token)
    for (const { providers } of this.chain) {
      for (const reading of readings) {
        const provider = providers.get(reading.name)
        if (provider && (!reading.split || provider.takesArgument)) yield { ...reading, provider }
      }
    }
  }
}

export function refreshMsOf({ refresh = 0 }: PlaceholderProvider): number {
  return refresh === 'never' || refresh === -1 ? Infinity : toMs(refresh)
}

/** The ways to read a placeholder as a name and an argument, longest name first. */
function readingsOf({ body, name, argument }: Token): Reading[] {
  const rest = argument === undefined ? '' : ` ${argument}`
  const splits = [...name.slice(0, 256).matchAll(/[_:]/g)].reverse().map(({ index }) => ({
    name: name.slice(0, index),
    argument: name.slice(index + 1) + rest,
    split: true,
  }))
  return [...(name === body ? [] : [{ name: body }]), { name, argument }, ...splits]
}

function keptValue(
  name: string,
  provider: PlaceholderProvider,
  context: PlaceholderContext,
  request: PlaceholderRequest,
): PlaceholderValue {
  const refreshMs = refreshMsOf(provider)
  if (refreshMs === 0) return freshValue(name, provider, context, request)

  const { viewer, target = viewer } = context
  const who = { server: [], player: [target?.name], relational: [viewer?.name, target?.name] }[provider.scope]
  const key = JSON.stringify([request.argument, who])
  const values = kept.get(provider) ?? new Map<string, Kept>()
  const last = values.get(key)
  if (last && request.at >= last.at && request.at - last.at < refreshMs) return last.value

  const value = freshValue(name, provider, context, request)
  if (values.size >= mostKept) values.clear()
  kept.set(provider, values.set(key, { value, at: request.at }))
  return value
}

function freshValue(
  name: string,
  provider: PlaceholderProvider,
  { viewer, target = viewer }: PlaceholderContext,
  request: PlaceholderRequest,
): PlaceholderValue {
  let value: PlaceholderValue
  try {
    if (provider.scope === 'server') value = provider.resolve(request)
    else if (provider.scope === 'player') value = target && provider.resolve(target, request)
    else value = viewer && target && provider.resolve(viewer, target, request)
  } catch (cause) {
    throw new UsageError(`The provider of the placeholder "${name}" failed: ${messageOf(cause)}`, { cause })
  }
  if (typeof value === 'object' && value !== null && !('shape' in value)) {
    throw new UsageError(
      `The provider of the placeholder "${name}" must return text, a number, a boolean or null, and cannot be async.`,
    )
  }
  return value
}
