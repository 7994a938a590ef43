import type { Bot } from '../../bot/bot.js'
import type { Leak } from '../../nick/leaks/leak.js'
import { UsageError } from '../../support/errors.js'

/** What a probe works with. All that the viewer is sent meanwhile is searched for the real name. */
export interface ProbeContext {
  /** The bot that hides. */
  readonly player: Bot
  readonly viewer: Bot
  /** The nick as it is drawn. Absent in an audit of a vanish. */
  readonly nick: string | undefined
  /** Has a bot send a line, waits for the server, and gives the viewer's new chat lines, without chatter. */
  readonly ask: (sender: Bot, line: string) => Promise<string[]>
  /** Reports a leak that no search for the name would find. */
  readonly leak: (leak: Leak) => void
  /** Adds a remark to the report. It fails nothing. */
  readonly note: (text: string) => void
}

/** True if there is evidence that the probe ran, or else why it told nothing. */
export type ProbeResult = true | { readonly skipped: string }

/** One way to bring a hidden name out. */
export interface ProbeDefinition<Context = ProbeContext> {
  /** The audit that it belongs to. Default: both. */
  readonly for?: 'nick' | 'vanish'
  /** The audit cannot pass if this probe is skipped. */
  readonly required?: boolean
  run(context: Context): Promise<ProbeResult>
}

export type Probes<Context> = Map<string, ProbeDefinition<Context>>

/** Makes the function that adds a probe to this list. */
export const definerFor =
  <Context>(probes: Probes<Context>) =>
  (name: string, probe: ProbeDefinition<Context>): void => {
    if (typeof name !== 'string' || name.trim() === '' || typeof probe?.run !== 'function')
      throw new UsageError('defineProbe takes a name, and an object with a "run" function.')
    if (probe.for !== undefined && !['nick', 'vanish'].includes(probe.for))
      throw new UsageError(`The probe "${name}" can be for "nick" or "vanish", not "${probe.for}".`)
    probes.set(name, probe)
  }

export const usersProbes: Probes<ProbeContext> = new Map()

/** Adds a step to every later audit. It runs after the shipped ones, before the player quits. */
export const defineProbe: (name: string, probe: ProbeDefinition) => void = definerFor(usersProbes)
