import { blockCauses, refusals } from '../../events/dialects/dialect.js'
import type { Dialects } from '../../events/dialects/dialects.js'
import { nickWays } from '../../events/dialects/nick-traits.js'
import { eventFields } from '../../events/fields.js'
import { covers } from '../../events/subscriptions.js'
import { didYouMean } from '../../support/did-you-mean.js'
import { UsageError } from '../../support/errors.js'

const fieldsByType: Readonly<Record<string, readonly string[]>> = eventFields
const gameModes = ['survival', 'creative', 'adventure', 'spectator']
const commonFields = ['viewer', 'at', 'evidence']
const choicesByField: Readonly<Record<string, readonly string[]>> = {
  'chat.blocked reason': blockCauses,
  'command.refused reason': refusals,
  'chat.private direction': ['incoming', 'outgoing', 'spied'],
  'connection.disconnect phase': ['login', 'configuration', 'play'],
  'connection.disconnect by': ['bot', 'server', 'network'],
  'connection.pre-switch via': ['configuration', 'login', 'respawn'],
  'connection.post-login gameMode': gameModes,
  'connection.post-switch gameMode': gameModes,
  'nick.apply via': nickWays,
  'nick.remove via': nickWays,
  'player.equip slot': ['head', 'chest', 'legs', 'feet'],
}

/** What a field's value must look like, as text, for any event to match it. */
const forms: readonly (readonly [fields: RegExp, form: RegExp, rule: string])[] = [
  [/^(self|permanent|encrypted)$/, /^(true|false)$/i, 'It is true or false.'],
  [/^standing$/, /^true$/i, 'It is true, or absent, which null matches.'],
  [/^(durationMs|latencyMs|protocol|online|max|port|entityId|at)$/, /^-?\d+$/, 'It is a whole number.'],
  [
    /^(uuid|senderUuid|previousUuid)$/,
    /^[\da-f-]+$/,
    'It is a UUID in small letters. Give the bot itself to mean its UUID.',
  ],
  [/^command$/, /^(?!\/\w)/, 'It has no leading slash.'],
  [/^cause$/, /^(?!death\.)/, 'It has no leading "death.".'],
]

function choicesFor(
  type: string,
  field: string,
  dialects: Dialects | undefined,
): readonly string[] | undefined {
  if (field === 'dialect') return dialects?.names
  if (field !== 'channel') return choicesByField[`${type} ${field}`]
  const own = dialects?.all.flatMap(({ rules }) => rules.flatMap(({ fields }) => fields?.channel ?? []))
  return own && [...new Set(['chat', ...own])]
}

const typesUnder = (pattern: string): string[] =>
  Object.keys(fieldsByType).filter((type) => covers(pattern, type))

/** A mistyped name would let a `never` pass whatever happened, so it is refused. */
export function requireKnownEvent(pattern: string, fields: object, dialects?: Dialects): void {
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
    if (!['string', 'number', 'boolean'].includes(typeof value)) continue
    const refuse = (advice: string): never => {
      throw new UsageError(`The ${field} of ${pattern} is never "${String(value)}". ${advice}`)
    }
    const lists = types
      .filter((type) => fieldsByType[type]!.includes(field))
      .map((type) => choicesFor(type, field, dialects))
    const choices = lists.flatMap((list) => list ?? [])
    if (lists.length > 0 && lists.every(Boolean) && !choices.includes(String(value)))
      refuse(didYouMean(String(value), choices))
    const rule = forms.find(([names, form]) => names.test(field) && !form.test(String(value)))?.[2]
    if (rule) refuse(rule)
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
