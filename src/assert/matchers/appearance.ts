import { inspect } from 'node:util'
import type { Viewer } from '../../observe/viewer.js'
import { didYouMean } from '../../support/did-you-mean.js'
import { UsageError } from '../../support/errors.js'
import { onceWhileSame, type Problem, problemsOf, type View } from '../../view/index.js'
import {
  areAlike,
  type Difference,
  differencesBetween,
  type Ignored,
  leniencies,
  remainsIn,
} from '../appearance/differences.js'
import { complaintOf } from '../appearance/own-rules.js'
import { aspectNames, type Portrait, portraitOf, portraitsOf } from '../appearance/portrait.js'
import type { Sitter } from '../appearance/sighting.js'
import type { Check, Matchers, WaitOptions, WatchOptions } from '../check.js'
import { onlyOptions } from './surface-check.js'

export interface AppearanceOptions extends WaitOptions {
  /** The nicks that the player has had, so that what is left under one of them counts as theirs. */
  readonly nicks?: readonly string[]
  /** What to leave out, by aspect, such as `{ tab: 'numbers', skin: 'all' }`. */
  readonly ignore?: Ignored
}

/** How a viewer saw a player at one moment. */
export interface Memory {
  /** @internal */
  readonly view: View
  /** @internal */
  readonly player: Sitter['player']
  readonly name: string
}

/** Keeps how the viewer sees the player now, for `toSeeAsBefore`. */
export function remember(viewer: Viewer, player: Viewer): Memory {
  const { name, uuid, view } = player
  // A failure prints its arguments, and a view is long.
  const printed = { [inspect.custom]: () => `what ${viewer.name} saw of ${name}` }
  return { name, view: viewer.view, player: { uuid, view }, ...printed }
}

export interface AppearanceMatchers {
  /** Waits until this viewer sees the player just as the other viewer does. */
  toSeeLike(other: Viewer, player: Viewer, options?: AppearanceOptions): Promise<void>
  /** Waits until this viewer sees the player just as `remember` kept them. */
  toSeeAsBefore(player: Viewer, memory: Memory, options?: AppearanceOptions): Promise<void>
  /** Waits until nothing of the player is left on this viewer's screen. */
  toSeeNothingOf(player: Viewer, options?: AppearanceOptions): Promise<void>
  /** Waits until a rule from `defineRule` has nothing to say of how this viewer sees the player. */
  toKeepRule(rule: string, player: Viewer, options?: WaitOptions): Promise<void>
  /** Fails on a packet, since the bot joined, that would disconnect a client or leave it loading. */
  neverToBeHarmed(options?: WatchOptions & { readonly allow?: readonly string[] }): Promise<void>
}

export const harmsIn = (view: View, allowed: readonly string[]): Problem[] =>
  problemsOf(view).filter(
    ({ rule, effect }) =>
      (effect === 'disconnect' || rule === 'respawn-stuck-loading') && !allowed.includes(rule),
  )

export function requireAspects(ignore: Ignored): void {
  for (const [aspect, leniency = 'all'] of Object.entries(ignore)) {
    if (!aspectNames.includes(aspect))
      throw new UsageError(`"${aspect}" is no part of how a player looks. ${didYouMean(aspect, aspectNames)}`)
    if (!leniencies.includes(leniency))
      throw new UsageError(`"${leniency}" cannot be ignored. ${didYouMean(leniency, leniencies)}`)
  }
}

function namesFor(matcher: string, player: Viewer, options: AppearanceOptions): string[] {
  onlyOptions(options, matcher, 'within', 'nicks', 'ignore')
  requireAspects(options.ignore ?? {})
  return [player.name, ...(options.nicks ?? [])]
}

/** Waits until the viewer's portrait of a player is like the wanted one. */
function likeness(
  bot: Viewer,
  sitter: Sitter,
  expected: string,
  { within, ignore }: AppearanceOptions,
  wanted: () => Portrait,
): Check {
  const portrait = portraitsOf(sitter)
  const isAlike = onceWhileSame((one: Portrait, other: Portrait) =>
    areAlike(one, other, sitter.names, ignore),
  )
  return {
    bot,
    kind: 'state',
    expected,
    duration: within,
    holds: () => isAlike(portrait(bot.view), wanted()),
    seen: () =>
      differencesBetween(portrait(bot.view), wanted(), sitter.names, ignore).map(
        (found) => `${found.aspect}: ${found.seen}, and not ${found.wanted}`,
      ),
  }
}

export const appearanceMatchers: Matchers<AppearanceMatchers, Viewer> = {
  toSeeLike(viewer, other, player, options = {}) {
    if (other === viewer) throw new UsageError('A viewer always sees like itself. Name another one.')
    const sitter = { player, names: namesFor('toSeeLike', player, options) }
    const theirs = portraitsOf(sitter)
    const expected = `${player.name} as ${other.name} sees them`
    return { ...likeness(viewer, sitter, expected, options, () => theirs(other.view)), others: [other] }
  },

  toSeeAsBefore(viewer, player, memory, options = {}) {
    const names = namesFor('toSeeAsBefore', player, options)
    const before = portraitOf(memory.view, { player: memory.player, names })
    return likeness(viewer, { player, names }, `${player.name} as before`, options, () => before)
  },

  toSeeNothingOf(viewer, player, options = {}) {
    const portrait = portraitsOf({ player, names: namesFor('toSeeNothingOf', player, options) })
    const remainsOf = onceWhileSame((seen: Portrait) => remainsIn(seen, options.ignore))
    const remains = (): Difference[] => remainsOf(portrait(viewer.view))
    return {
      bot: viewer,
      kind: 'state',
      expected: `nothing of ${player.name}`,
      duration: options.within,
      holds: () => remains().length === 0,
      seen: () => remains().map(({ aspect, seen }) => `${aspect}: ${seen}`),
    }
  },

  toKeepRule(viewer, rule, player, options = {}) {
    onlyOptions(options, 'toKeepRule', 'within')
    return {
      bot: viewer,
      others: player.connected ? [player] : [],
      kind: 'state',
      expected: `the rule ${rule} to hold for ${player.name}`,
      duration: options.within,
      holds: () => complaintOf(rule, viewer, player) === undefined,
      seen: () => [complaintOf(rule, viewer, player) ?? []].flat(),
    }
  },

  neverToBeHarmed(bot, options = {}) {
    onlyOptions(options, 'neverToBeHarmed', 'for', 'allow')
    const harms = (): Problem[] => harmsIn(bot.view, options.allow ?? [])
    return {
      bot,
      kind: 'never',
      expected: 'no packet that would disconnect a vanilla client or leave it loading',
      duration: options.for,
      holds: () => harms().length === 0,
      isUndecided: () => bot.view.loading !== null,
      seen: () => harms().map(({ rule, message }) => `${rule}: ${message}`),
    }
  },
}
