import { stringify } from 'yaml'
import { commentLines } from './comment.js'
import type { Draft, DraftStep } from './draft.js'

/** A value on one line, with quotes only where YAML needs them. */
function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`
  if (typeof value === 'object' && value !== null) return `{ ${pairs(value).join(', ')} }`
  if (typeof value !== 'string') return String(value)
  if (/[\p{Cc}\u2028\u2029]/u.test(value))
    return JSON.stringify(value).replace(
      /[\p{Cc}\u2028\u2029]/gu,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
  // Written as an item of a list, since more signs need quotes between brackets.
  const options = {
    collectionStyle: 'flow',
    flowCollectionPadding: false,
    lineWidth: 0,
    singleQuote: true,
  } as const
  return stringify([value], options).trim().slice(1, -1)
}

const pairs = (map: object): string[] =>
  Object.entries(map).flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${inline(value)}`))

function stepLine(step: DraftStep): string {
  if ('join' in step) return `  - join: ${inline(step.join.length === 1 ? step.join[0] : step.join)}`
  if ('console' in step) return `  - console: ${inline(step.console)}`
  const names = step.players.join(', ')
  const isPlain = step.players.every((name) => inline(name) === name)
  return `  - ${isPlain ? names : inline(names)}: ${inline(step.deeds)}`
}

export function asYaml({ name, comment, players, options = {}, steps, cleanUp = [] }: Draft): string {
  return [
    ...commentLines('#', comment),
    ...pairs({ name, players, ...options }),
    'steps:',
    ...steps.map(stepLine),
    ...(cleanUp.length > 0 ? ['cleanUp:', ...cleanUp.map(stepLine)] : []),
    '',
  ].join('\n')
}
