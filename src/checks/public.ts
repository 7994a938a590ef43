// Each check loads on its first call, so that importing the package stays light.
import type { BotEvent } from '../events/catalogue.js'
import type { Snapshot } from '../view/index.js'
import type { AuditOptions } from './audit/options.js'
import type { AuditReport } from './audit/report.js'
import type { DoctorOptions, DoctorReport } from './doctor/doctor.js'
import type { LeaksAnswer, ProblemsAnswer, TrafficAnswer } from './replay/questions.js'
import type { ReplayAnswer, ReplayOptions } from './replay/replay.js'
import { addRule, type Rule } from '../assert/appearance/own-rules.js'
import type { Bot } from '../bot/bot.js'
import type { ExploreOptions } from './explore/options.js'
import type { ExploreReport } from './explore/report.js'

export type { DoctorOptions, DoctorReport } from './doctor/doctor.js'

/** Tries each step of joining a server. A step that fails is in the report, with its cause and fix. */
export async function doctor(options?: DoctorOptions): Promise<DoctorReport> {
  return (await import('./doctor/doctor.js')).doctor(options)
}

export { defineProbe, type ProbeContext, type ProbeDefinition, type ProbeResult } from './audit/probe.js'
export type { AuditOptions, AuditReport, ReplayOptions }

/** Nicks or vanishes one bot, and reports where it can still be told who that is. */
export async function audit(options?: AuditOptions): Promise<AuditReport> {
  return (await import('./audit/audit.js')).audit(options)
}

/** Reads a recording, and gives its view, or else its leaks, problems, traffic or events. */
export function replay(path: string, options: ReplayOptions & { leaks: string | true }): Promise<LeaksAnswer>
export function replay(path: string, options: ReplayOptions & { problems: true }): Promise<ProblemsAnswer>
export function replay(path: string, options: ReplayOptions & { traffic: true }): Promise<TrafficAnswer>
export function replay(
  path: string,
  options: ReplayOptions & ({ events: true } | { type: readonly string[] }),
): Promise<BotEvent[]>
export function replay(path: string, options?: ReplayOptions): Promise<Snapshot>
export async function replay(path: string, options?: ReplayOptions): Promise<ReplayAnswer> {
  return (await import('./replay/replay.js')).replay(path, options)
}

export type { ExploreOptions } from './explore/options.js'
export type { ExploreFinding, ExploreReport } from './explore/report.js'

/** Searches for bugs with random sequences of moves, and writes each as a scenario. */
export async function explore(options?: ExploreOptions): Promise<ExploreReport> {
  return (await import('./explore/explore.js')).explore(options)
}

/** Adds a rule that `explore` asks after each step. It says what is wrong, or nothing if all is well. */
export const defineRule = (name: string, rule: Rule<Bot>): void => addRule(name, rule as Rule)
