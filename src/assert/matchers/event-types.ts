import { blockCauses } from '../../events/catalogue.js'
import { refusals } from '../../events/dialects/dialect.js'
import type { Dialects } from '../../events/dialects/dialects.js'
import { eventFields } from '../../events/fields.js'
import { covers } from '../../events/subscriptions.js'
import { didYouMean } from '../../support/did-you-mean.js'
import { UsageError } from '../../support/errors.js'

const fieldsByType: Readonly<Record<string, readonly string[]>> = eventFields
const commonFields = ['viewer', 'at', 'evidence']
const choicesByField: Readonly<Record<string, readonly string[]>> = {
  'chat.blocked reason': blockCauses,
  'command.refused reason': refusals,
  'chat.private direction': ['incoming', 'outgoing', 'spied'],
  'connection.disconnect phase': ['login', 'configuration', 'play'],
  'connection.disconnect by': ['bot', 'server', 'network'],
  'player.equip slot': ['head', 'chest', 'legs', 'feet'],
}

const typesUnder = (pattern: string): string[] =>
  Object.keys(fieldsByType).filter((type) => covers(pattern, type))

/** A mistyped name would let a `never` pass whatever happened, so it is refused. */
export function requireKnownEvent(pattern: string, fields: object): void {
  const types = typesUnder(pattern)
  if (types.length === 0) {
    const advice = pattern.startsWith('request.')
      ? 'A request is for listeners; what the bot then sent is an action.* event.'
      : didYouMean(pattern, Object.keys(fieldsByType))
    throw new UsageError(`"${pattern}" is not an event that a bot receives. ${advice}`)
  }
  const known = [...new Set(types.flatMap((type) => fieldsByType[type]!)), ...commonFields]
  for (const [field, value] of Object.entries(fields)) {
    if (!known.includes(field))
      throw new UsageError(`${pattern} has no field "${field}". ${didYouMean(field, known)}`)
    const choices = choicesByField[`${pattern} ${field}`]
    if (choices && typeof value === 'string' && !choices.includes(value)) {
      throw new UsageError(`The ${field} of ${pattern} is never "${value}". ${didYouMean(value, choices)}`)
    }
  }
}

/** Why these dialects can never raise the event, if they cannot. */
export function missingDialect(pattern: string, dialects: Dialects): string | undefined {
  const types = typesUnder(pattern)
  const isRaised = (type: string): boolean =>
    !fieldsByType[type]!.includes('dialect') ||
    dialects.all.some(({ rules }) => rules.some(({ means }) => means === type))
  if (types.length === 0 || types.some(isRaised)) return undefined
  return `No dialect in use (${dialects.names.join(', ')}) reads ${pattern} from a message. Name the plugin's with --dialect, or under "dialects" in the config.`
}
