import { z } from 'zod'
import { dialectsOf } from '../../config/bot-options.js'
import type { Settings } from '../../config/schema.js'
import { type LeakSurface, leakSurfaceNames } from '../../nick/leaks/leak.js'
import { Secret } from '../../nick/leaks/secret.js'
import { checked } from '../../support/checked.js'
import { type Duration, toMs } from '../../support/duration.js'
import { UsageError } from '../../support/errors.js'
import type { CheckOptions } from '../session.js'

export interface AuditOptions extends CheckOptions {
  /** The bot that hides. Default: Alice. */
  readonly player?: string
  /** The bot that looks. Default: Bob. */
  readonly viewer?: string
  /** The bot that joins afterwards. Default: Latecomer. */
  readonly lateViewer?: string
  /** Default: Shadow. */
  readonly nick?: string
  readonly vanish?: boolean
  /** How to hide, such as `/disguise {nick}`, and how to stop. */
  readonly command?: string
  readonly undo?: string
  /** What the player sends before hiding. One that starts as `Bob: /spawn` is that bot's. */
  readonly setup?: readonly string[]
  /** What the player sends once hidden, and what the viewer then sends. */
  readonly also?: readonly string[]
  readonly asViewer?: readonly string[]
  /** The names of probes to leave out. */
  readonly skip?: readonly string[]
  /** Surfaces whose leaks are known, and do not fail the audit. */
  readonly accept?: readonly LeakSurface[]
  /** Also fails on what only a modified client could read. */
  readonly strict?: boolean
  /** How long the server gets after a join. Replies, and what follows a quit, get twice that. Default: 600ms. */
  readonly settle?: Duration
  /** Where to write a recording. */
  readonly record?: string
}

/** The options, checked and with their defaults. */
export interface Plan extends AuditOptions {
  readonly player: string
  readonly viewer: string
  readonly lateViewer: string
  readonly nick: string
  readonly settleMs: number
}

export function planOf(options: AuditOptions): Plan {
  const { player = 'Alice', viewer = 'Bob', lateViewer = 'Latecomer', nick = 'Shadow' } = options
  checked(options.accept ?? [], z.array(z.enum(leakSurfaceNames)), () => '--accept')
  if (new Set([player, viewer, lateViewer].map((name) => name.toLowerCase())).size < 3)
    throw new UsageError('--player, --viewer and --late-viewer must be three different names.')
  if (!options.vanish && (nick.trim() === '' || new Secret(player).isIn(nick)))
    throw new UsageError(`The nick "${nick}" does not hide the name ${player}. Choose another with --nick.`)
  return { ...options, player, viewer, lateViewer, nick, settleMs: toMs(options.settle ?? '600ms') }
}

/** A command of the user's, with `{player}`, `{viewer}` and `{nick}` filled in. */
export const filledIn = (template: string, plan: Pick<Plan, 'player' | 'viewer' | 'nick'>): string =>
  template.replace(/\{(player|viewer|nick)\}/g, (_, key: keyof typeof plan) => plan[key])

/** Lays the user's commands into the dialects, since a nick in chat is told from a rank by what was asked for. */
export function withOwnCommands(settings: Settings, plan: Plan): Settings {
  const { command, undo, vanish } = plan
  if (vanish || !command?.startsWith('/') || !command.includes('{nick}')) return settings
  const commands = {
    nick: filledIn(command, { ...plan, nick: '{nick}' }),
    ...(undo?.startsWith('/') && { unnick: filledIn(undo, plan) }),
  }
  const own = { name: 'audit', commands, nicks: dialectsOf(settings).nicks }
  return { ...settings, dialects: [own, ...(settings.dialects ?? [])] }
}
