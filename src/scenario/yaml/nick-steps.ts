import { z } from 'zod'
import { expect } from '../../assert/expect.js'
import { adviceFor } from '../../assert/refusal-advice.js'
import { runner } from '../../assert/runner.js'
import type { Bot } from '../../bot/bot.js'
import type { NickResult } from '../../bot/nick/change.js'
import { type Refusal, refusals } from '../../events/dialects/dialect.js'
import { leakSurfaceNames } from '../../nick/leaks/leak.js'
import { oneOrMore } from '../../support/checked.js'
import { OnlookerError } from '../../support/errors.js'
import { printable } from '../../support/printable.js'
import { orBare, orTrue, text } from './values.js'
import { verb } from './verb.js'

const refused = { refused: z.enum(refusals).optional() }

/** In YAML nobody reads a result, so the step itself asserts that it went through, or was refused as stated. */
function requireOutcome(
  bot: Bot,
  result: Pick<NickResult, 'ok'> & { reason?: Refusal; message?: string },
  expected: Refusal | undefined,
): void {
  runner().countAssertion()
  if (result.reason === expected) return
  const advice = result.reason && adviceFor(result.reason, bot.name)
  const got = result.ok
    ? 'went through'
    : [`was refused (${result.reason}): ${result.message}`, advice ?? []].flat().join('\n')
  throw new OnlookerError(
    printable(
      `${bot.name}'s command ${expected ? `should have been refused (${expected}), but ` : ''}${got}`,
    ),
  )
}

export const nickVerbs = {
  nick: verb({
    schema: orBare('as', z.strictObject({ as: text, player: text.optional(), ...refused })),
    timing: 'within',
    run: async (bot, step, { within }) =>
      requireOutcome(bot, await bot.nickOther(step.player ?? bot, step.as, { within }), step.refused),
  }),
  randomNick: verb({
    schema: orTrue(z.strictObject(refused)),
    timing: 'within',
    run: async (bot, step, { within }) => requireOutcome(bot, await bot.randomNick({ within }), step.refused),
  }),
  unnick: verb({
    schema: orTrue(z.strictObject(refused)),
    timing: 'within',
    async run(bot, step, { within, isCleanUp }) {
      const result = await bot.unnick({ within })
      if (!isCleanUp || result.ok || result.reason !== 'not-nicked') requireOutcome(bot, result, step.refused)
    },
  }),
  nickAll: verb({
    schema: orTrue(z.strictObject(refused)),
    timing: 'within',
    run: async (bot, step, { within }) => requireOutcome(bot, await bot.nickAll({ within }), step.refused),
  }),
  realName: verb({
    schema: z.strictObject({ of: text, is: text.optional(), ...refused }),
    timing: 'within',
    async run(bot, step, { within }) {
      const result = await bot.realName(step.of, { within })
      requireOutcome(bot, result, step.refused)
      if (result.ok && step.is !== undefined && result.realName !== step.is) {
        throw new OnlookerError(
          printable(`${bot.name} was told that ${step.of} is ${result.realName}, not ${step.is}.`),
        )
      }
    },
  }),
  complete: verb({
    schema: text,
    timing: 'within',
    run: (bot, typed, { within }) => bot.complete(typed, { within }),
  }),
  neverLeaks: verb({
    schema: orBare(
      'player',
      z.strictObject({
        player: text,
        strict: z.boolean().optional(),
        accept: oneOrMore(z.enum(leakSurfaceNames)).optional(),
      }),
    ),
    timing: 'for',
    looksBack: true,
    players: ({ player }) => [player],
    run: (bot, { player, ...options }, context) =>
      expect(bot).neverToLeak(context.player(player), { ...options, for: context.for, since: context.since }),
  }),
  seesOutfit: verb({
    schema: z.strictObject({
      of: text,
      name: text,
      skin: z.enum(['real', 'other']).optional(),
      uuid: z.string().optional(),
    }),
    timing: 'within',
    players: ({ of }) => [of],
    run: (bot, { of, ...outfit }, { player, within }) =>
      expect(bot).toSeeLook(player(of), outfit, { within }),
  }),
}
