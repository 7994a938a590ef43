import { UsageError } from '../support/errors.js'
import { Evaluation } from './evaluation.js'
import { registryFor, withGiven } from './given.js'
import { expandIn } from './placeholders.js'
import { playerIn, rosterOf, type ViewerAndOthers } from './players.js'
import type { PlaceholderPlayer } from './provider.js'
import type { PlaceholderSettings } from './settings.js'
import type { PlaceholderSyntax } from './syntaxes.js'

export interface ExpectationOptions extends ViewerAndOthers {
  /** The name or UUID of the player whom the text is about. By default, the viewer. */
  readonly target?: string
  readonly syntax?: PlaceholderSyntax
  readonly settings?: PlaceholderSettings
  readonly at: number
}

/**
 * An expected text with its placeholders filled in from what the bots see now. A placeholder that has no
 * value is an error, since a `never` would otherwise pass on a misspelt name.
 */
export function resolveExpectation(text: string, options: ExpectationOptions): string {
  const { settings = {}, syntax = 'tab', at } = options
  const roster = rosterOf(options)
  const target = options.target === undefined ? roster.viewer : playerIn(roster, options, options.target)
  let online: PlaceholderPlayer[] | undefined
  const context = {
    viewer: withGiven(roster.viewer, settings),
    target: withGiven(target, settings),
    get online() {
      return (online ??= roster.everyone().map((player) => withGiven(player, settings)))
    },
    countOnline: roster.count,
    at,
  }
  const evaluation = new Evaluation()
  const resolved = expandIn(syntax, text, registryFor(settings), context, evaluation)
  if (evaluation.unchecked.size === 0) return resolved
  throw new UsageError(
    `${[...evaluation.unchecked].join(', ')} in "${text}" has no value for ${target.name}. ` +
      'Give it one under "placeholders" in the config, or with placeholders.register().',
  )
}
