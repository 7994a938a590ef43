import { didYouMean } from '../support/did-you-mean.js'
import { UsageError } from '../support/errors.js'
import type { BotEvent, BotListener } from './catalogue.js'
import { eventFields } from './fields.js'
import { covers } from './subscriptions.js'

const types = Object.keys(eventFields)
export const areas = [...new Set(types.map((type) => type.replace(/\..*/, '.*')))]

/** Checks types such as `chat.message` and `chat.*`. No event is covered twice by what it returns. */
export function patternsNamed(asked: readonly string[] = ['*']): string[] {
  const patterns = [...new Set(asked.map((name) => (areas.includes(`${name}.*`) ? `${name}.*` : name)))]
  const unknown = patterns.find((pattern) => !['*', ...areas, ...types].includes(pattern))
  if (unknown !== undefined) {
    throw new UsageError(`"${unknown}" is not an event type. ${didYouMean(unknown, [...areas, ...types])}`)
  }
  return patterns.filter((pattern) => !patterns.some((other) => other !== pattern && covers(other, pattern)))
}

export const listenerFor = (patterns: readonly string[], hear: (event: BotEvent) => void): BotListener =>
  Object.fromEntries(patterns.map((pattern) => [pattern, hear]))
