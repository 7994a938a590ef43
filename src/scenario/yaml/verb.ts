import { z } from 'zod'
import type { Since } from '../../assert/window.js'
import type { Bot } from '../../bot/bot.js'
import type { Duration } from '../../support/duration.js'
import type { Fixtures } from '../types.js'

export interface StepContext extends Fixtures {
  /** The bot of a player who has joined. */
  readonly player: (name: string) => Bot
  /** The folder of the scenario's file, where its relative paths start. */
  readonly folder: string
  /** The step is under `cleanUp`, where what it would undo may never have happened. */
  readonly isCleanUp?: boolean
  readonly within?: Duration
  readonly for?: Duration
  readonly since?: Since
}

/** One key under a player's name in a step, such as `send` or `sees`. */
export interface StepDefinition<Value = unknown> {
  /** Checks the value in the file, before any bot joins. */
  readonly schema: z.ZodType<Value>
  /** Which of `within` and `for` it reads. One that no verb of the step reads is an error. */
  readonly timing?: 'within' | 'for'
  /** Whether it reads `since`. */
  readonly looksBack?: boolean
  /** The other players that it names, so that a mistyped one is found before the run. */
  players?(value: Value): readonly (string | undefined)[]
  /** Runs once for each player whom the step names. What it returns is awaited. */
  run(bot: Bot, value: Value, context: StepContext): unknown
}

export const verb = <Value>(definition: StepDefinition<Value>): StepDefinition => definition

/** A matcher's options, with just the keys that the step gives. A recording knows an assertion by its words. */
export function optionsOf<Options extends object>(options: Options): Options | undefined {
  const given = Object.entries(options).filter(([, value]) => value !== undefined)
  return given.length === 0 ? undefined : (Object.fromEntries(given) as Options)
}
