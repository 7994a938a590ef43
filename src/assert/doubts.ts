// An assertion that cannot fail is an error, and one that may be a slip gets a warning.
import { inspect, types } from 'node:util'
import { offlineUuidOf } from '../nick/offline-uuid.js'
import type { Viewer } from '../observe/viewer.js'
import { secrets } from '../protocol/login-secrets.js'
import { didYouMean } from '../support/did-you-mean.js'
import { tickMs, toMs } from '../support/duration.js'
import { UsageError } from '../support/errors.js'
import { escapeRegex } from '../support/escape-regex.js'
import { entityOf } from '../surfaces/nametags.js'
import { linesOn, messageSurfaces, surfaceTable } from '../surfaces/table.js'
import { formats } from '../text/formats.js'
import { plain } from '../text/plain.js'
import { wordFinder } from '../text/words.js'
import type { View } from '../view/index.js'
import type { Check } from './check.js'
import { type Expected, unknownTagIn } from './expected.js'
import { NametagSurface, Surface } from './surface.js'
import { meantBy, mistypedCommand } from './typos.js'

interface Use {
  readonly subject: Viewer | Surface
  readonly args: readonly unknown[]
  readonly negated: boolean
  /** The same matcher's check, with other arguments. */
  readonly rewritten: (args: readonly unknown[]) => Check | Promise<Check>
}

/** Refuses what can never fail, and gives the check with all the doubts that a pass would leave. */
export function withDoubts(check: Check, use: Use): Check {
  const { subject, args, negated } = use
  if (subject instanceof NametagSurface) requireOther(subject)
  const forbids = negated || check.kind === 'never'
  const texts = forbids ? leavesOf(args) : []
  const unknownTag = texts.map(unknownTagIn).find(Boolean)
  if (unknownTag) throw new UsageError(`This could never fail. ${unknownTag}`)

  if (
    forbids &&
    subject instanceof Surface &&
    messageSurfaces.includes(subject.name) &&
    typeof args[0] === 'string' &&
    secrets().maskText(args[0]) !== args[0]
  )
    throw new UsageError(
      'This could never fail, because a password arrives as asterisks. Forbid /\\*{4,}/ in its place.',
    )

  const formatted = forbids ? formattedTwin(use) : undefined
  let wouldMatch = false
  return {
    ...check,
    holds() {
      // A state is forbidden only at the end, and a `never` at any time.
      if (formatted) wouldMatch = negated ? formatted.holds() : wouldMatch || !formatted.holds()
      return check.holds()
    },
    stop() {
      formatted?.stop?.()
      check.stop?.()
    },
    doubt() {
      if (subject instanceof NametagSurface) requireExisted(subject)
      if (subject instanceof Surface && forbids) requireOpened(subject)
      if (wouldMatch)
        return "passed, but a string is plain text, and this one would match as formatted text. Write { styled } (with format: 'legacy' for & codes), or { regex } to forbid the codes themselves."
      const typo = forbids ? (mistypedWord(use) ?? mistypedCommand(check.bot)) : undefined
      return texts.map(slashedRegex).find(Boolean) ?? shortWindow(check) ?? check.doubt?.() ?? typo
    },
  }
}

const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype

/** The arguments, with whatever their lists and maps hold. */
function leavesOf(value: unknown, depth = 0): unknown[] {
  const parts = Array.isArray(value) || isPlainObject(value) ? Object.values(value) : []
  return [value, ...(depth < 5 ? parts.flatMap((part) => leavesOf(part, depth + 1)) : [])]
}

function slashedRegex(value: unknown): string | undefined {
  const [, source] = (typeof value === 'string' && /^\/(\S(?:.*\S)?)\/[dgimsuvy]*$/.exec(value)) || []
  if (source === undefined) return undefined
  return `passed, but it looks for the slashes in ${inspect(value)} too. Write { regex: ${inspect(source)} }, or escape a slash that is meant, as in { regex: '\\/' }.`
}

function mistypedWord({ subject, args: [word] }: Use): string | undefined {
  if (!(subject instanceof Surface) || typeof word !== 'string') return undefined
  const meant = meantBy(word, subject.bot)
  const find = wordFinder(word)
  const shows = (view: View, at: number): boolean => linesOn(subject, view, at).some(({ text }) => find(text))
  if (meant === undefined || hasEverSeen(subject.bot, shows)) return undefined
  return `passed, but ${inspect(word)} was never there, and is nearly ${inspect(meant)}. If it is meant, write { regex: ${inspect(escapeRegex(word))} }.`
}

function shortWindow({ duration, kind }: Check): string | undefined {
  const ms = duration === undefined ? Infinity : toMs(duration)
  if (ms >= tickMs || (ms === 0 && kind !== 'never')) return undefined
  return `has a window of ${ms}ms, which is less than one tick. A bare number is milliseconds; for seconds write '${ms || 1}s'.`
}

/** The check that the user would have had if their markup were read, where the arguments hold any. */
function formattedTwin({ subject, args, rewritten }: Use): Check | undefined {
  const [first, second] = args
  const styled = subject instanceof Surface && styledFrom(first)
  const fields = isPlainObject(second) && !(subject instanceof Surface) ? Object.entries(second) : []
  // An event's plain fields have no styles left to compare.
  const stripped = fields.map(([key, value]) => [key, styledFrom(value)?.plain ?? value] as const)
  const isMarkedUp = stripped.some(([, value], index) => value !== fields[index]?.[1])
  if (!styled && !isMarkedUp) return undefined
  const twin = rewritten(styled ? args.with(0, styled.expected) : args.with(1, Object.fromEntries(stripped)))
  return types.isPromise(twin) ? undefined : twin
}

function styledFrom(value: unknown): { readonly expected: Expected; readonly plain: string } | undefined {
  if (typeof value !== 'string' || !/[&<]/.test(value)) return undefined
  for (const format of ['legacy', 'minimessage'] as const) {
    const drawn = plain.stringify(formats[format].parse(value))
    if (drawn !== value && drawn.trim() !== '' && !drawn.includes('\n'))
      return { expected: { styled: value, format }, plain: drawn }
  }
  return undefined
}

function requireOther({ bot, player }: NametagSurface): void {
  if (player !== bot && player !== bot.uuid && (player !== bot.name || entityOf(bot.view, player))) return
  throw new UsageError('Players never see their own nametag. Ask another bot.')
}

/** Whether the bot sees it now or has ever been seen to. If it has forgotten too much to tell, it may have. */
function hasEverSeen(
  { view, history: { frames } }: Viewer,
  isIn: (view: View, at: number) => boolean,
): boolean {
  if (isIn(view, 0) || !frames.reachesBackTo({ order: 0, at: 0 })) return true
  return frames.last(Infinity).some(({ value, at }) => isIn(value.after, at))
}

/** Whether any bot has seen a player of this name or UUID. A mistyped one has no nametag and leaks nowhere. */
export function hasExisted({ group }: Viewer, player: string): boolean {
  const uuid = offlineUuidOf(player)
  const isIn = (view: View): boolean =>
    view.uuidsByName.has(player) ||
    view.players.has(player) ||
    view.players.has(uuid) ||
    entityOf(view, player) !== undefined
  return [...group.bots].some((bot) => bot.connected && (bot.name === player || hasEverSeen(bot, isIn)))
}

function requireExisted({ bot, player }: NametagSurface): void {
  if (typeof player !== 'string' || hasExisted(bot, player)) return
  const hint = didYouMean(player, [...bot.view.uuidsByName.keys()])
  throw new UsageError(`No bot has seen a player "${player}", so this could never fail. ${hint}`)
}

function requireOpened(surface: Surface): void {
  if (surfaceTable[surface.name].life !== 'window') return
  if (hasEverSeen(surface.bot, (view, at) => linesOn(surface, view, at).length > 0)) return
  throw new UsageError(
    `${String(surface)} never opened, so this could never fail. Wait for it with toShow first. To assert that none opens, use toHaveCount(0).`,
  )
}
