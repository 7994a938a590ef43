import { z } from 'zod'
import { ownRules } from '../../assert/appearance/own-rules.js'
import { aspectNames } from '../../assert/appearance/portrait.js'
import { leakSurfaceNames } from '../../nick/leaks/leak.js'
import { checked, duration } from '../../support/checked.js'
import { didYouMean } from '../../support/did-you-mean.js'
import type { Duration } from '../../support/duration.js'
import { UsageError } from '../../support/errors.js'
import { showsName } from '../../text/words.js'
import type { CheckOptions } from '../session.js'
import { ruleNames } from './breach.js'

export interface ExploreProgress {
  readonly doing: 'learning' | 'searching' | 'shrinking' | 'confirming'
  /** Of the budget, from 0 to 1. */
  readonly share: number
  readonly steps: number
  readonly findings: number
}

export interface ExploreOptions extends Omit<CheckOptions, 'seed' | 'signal'> {
  /** Decides the sequences. Default: a new one each time, which the report gives. */
  readonly seed?: number
  /** How long to search. Default: 60s, or no limit when `steps` is given. */
  readonly for?: Duration
  readonly steps?: number
  /** The one or two bots that act. Default: Alice and Carol. */
  readonly player?: readonly string[]
  /** The bot that looks all along. Default: Bob. */
  readonly viewer?: string
  /** The bot that keeps joining afresh. Default: Latecomer. */
  readonly lateViewer?: string
  /** The nicks to ask for; at least two. */
  readonly nick?: readonly string[]
  /** How to take a nick, such as `/disguise {nick}`, and how to take it off. Default: as the dialect says. */
  readonly command?: string
  readonly undo?: string
  /** Also vanishes, with `/vanish` or with this command. */
  readonly vanish?: boolean | string
  /** Further commands for a player, and for the console. `{player}` stands for the player's name. */
  readonly also?: readonly string[]
  readonly console?: readonly string[]
  /** Findings that do not fail the search: a rule, or `rule:aspect`. */
  readonly accept?: readonly string[]
  /** Also counts leaks that only a modified client could read. */
  readonly strict?: boolean
  /** With `false`, findings are confirmed without players whom the server has never seen. */
  readonly newNames?: boolean
  /** Where scenarios and recordings go. Default: `.onlooker/explore`. */
  readonly out?: string
  /** Ends the search, which cleans up and resolves with what it has. */
  readonly signal?: AbortSignal
  readonly onProgress?: (progress: ExploreProgress) => void
}

const name = z.string().min(1)
const line = z.string().regex(/^[^\r\n]+$/, 'A command must be one line, and not empty.')
const schema = z.object({
  seed: z.int().default(() => Math.floor(Math.random() * 1e6)),
  for: duration.optional(),
  steps: z.int().min(1).optional(),
  player: z.array(name).min(1).max(2, 'Give one player or two.').default(['Alice', 'Carol']),
  viewer: name.default('Bob'),
  lateViewer: name.default('Latecomer'),
  // The last is as long as a name can be.
  nick: z
    .array(name)
    .min(2, 'Give at least two nicks.')
    .default(['Shadow', 'Raven', 'Quartz', 'Thunderstruck_16']),
  command: line.includes('{nick}', 'The command needs {nick} in it, as in "/disguise {nick}".').optional(),
  undo: line.optional(),
  vanish: z
    .union([z.boolean(), line])
    .optional()
    .transform((given) => (given === true ? '/vanish' : given || undefined)),
  also: z.array(line).default([]),
  console: z.array(line).default([]),
  accept: z.array(name).default([]),
  strict: z.boolean().default(false),
  newNames: z.boolean().default(true),
  out: name.default('.onlooker/explore'),
})

/** The options, checked and with their defaults. */
export type Plan = z.output<typeof schema>

const flagOf = (key: PropertyKey = ''): string =>
  `--${String(key).replace(/[A-Z]/g, (upper) => `-${upper.toLowerCase()}`)}`

export function planFrom(options: ExploreOptions): Plan {
  const plan = checked(options, schema, ([key]) => flagOf(key))
  const names = [...plan.player, plan.viewer, plan.lateViewer, ...plan.nick]
  const twice = names.find((one, at) =>
    names.some((other, otherAt) => otherAt !== at && showsName(other, one)),
  )
  if (twice !== undefined)
    throw new UsageError(
      `The players, the viewers and the nicks must all have different names, but "${twice}" comes twice.`,
    )
  plan.accept.forEach(requireAcceptable)
  return plan
}

function requireAcceptable(accepted: string): void {
  const [rule = '', aspect] = accepted.split(':')
  const rules = [...ruleNames, ...ownRules.keys()]
  if (!rules.includes(rule))
    throw new UsageError(`--accept: "${rule}" is not a rule. ${didYouMean(rule, rules)}`)
  const aspects = rule === 'hidden' ? leakSurfaceNames : [...aspectNames, 'chat', 'suggestion', 'count']
  if (aspect !== undefined && rule !== 'harmless' && !aspects.includes(aspect))
    throw new UsageError(
      `--accept: the rule ${rule} has no aspect "${aspect}". ${didYouMean(aspect, aspects)}`,
    )
}
