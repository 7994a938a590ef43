import { z } from 'zod'
import { leniencies } from '../../assert/appearance/differences.js'
import { portraitOf, presenceIn } from '../../assert/appearance/portrait.js'
import { expect } from '../../assert/expect.js'
import { type Memory, remember, requireAspects } from '../../assert/matchers/appearance.js'
import { runner } from '../../assert/runner.js'
import type { Bot } from '../../bot/bot.js'
import { askCompletions } from '../../bot/nick/completions.js'
import { progressOf } from '../../observe/progress.js'
import { acceptedBy, oneOrMore } from '../../support/checked.js'
import { OnlookerError, UsageError } from '../../support/errors.js'
import { onceFor } from '../../support/once-for.js'
import { printable } from '../../support/printable.js'
import { showsName } from '../../text/words.js'
import { orBare, orTrue, text } from './values.js'
import { verb } from './verb.js'

const appearance = {
  player: text,
  nicks: oneOrMore(text).optional(),
  ignore: z.record(z.string(), z.enum(leniencies)).superRefine(acceptedBy(requireAspects)).optional(),
}
const ofPlayer = orBare('player', z.strictObject(appearance))

const memoriesOf = onceFor<Bot, Map<string, Memory>>(() => new Map())
const finished = (bot: Bot): Promise<void> => progressOf(bot.group).finished([bot])

export const appearanceVerbs = {
  settle: verb({ schema: z.literal(true), run: (bot) => bot.settle() }),

  seesLike: verb({
    schema: z.strictObject({ viewer: text, ...appearance }),
    timing: 'within',
    players: ({ viewer, player }) => [viewer, player],
    run: (bot, { viewer, player: name, ...options }, { player, within }) =>
      expect(bot).toSeeLike(player(viewer), player(name), { ...options, ...(within && { within }) }),
  }),

  remembers: verb({
    schema: text,
    players: (name) => [name],
    async run(bot, name, { player }) {
      await bot.settle()
      memoriesOf(bot).set(name, remember(bot, player(name)))
    },
  }),

  seesAsBefore: verb({
    schema: ofPlayer,
    timing: 'within',
    players: ({ player }) => [player],
    run(bot, { player: name, ...options }, { player, within }) {
      const memory = memoriesOf(bot).get(name)
      if (!memory)
        throw new UsageError(`"seesAsBefore" needs an earlier step "${bot.name}: { remembers: ${name} }".`)
      return expect(bot).toSeeAsBefore(player(name), memory, { ...options, ...(within && { within }) })
    },
  }),

  seesNothingOf: verb({
    schema: ofPlayer,
    timing: 'within',
    players: ({ player }) => [player],
    run: (bot, { player: name, ...options }, { player, within }) =>
      expect(bot).toSeeNothingOf(player(name), { ...options, ...(within && { within }) }),
  }),

  keepsRule: verb({
    schema: z.strictObject({ rule: text, player: text }),
    timing: 'within',
    players: ({ player }) => [player],
    run: (bot, step, { player, within }) =>
      expect(bot).toKeepRule(step.rule, player(step.player), { within }),
  }),

  neverHarmed: verb({
    schema: orTrue(z.strictObject({ allow: oneOrMore(text).optional() })),
    timing: 'for',
    run: (bot, { allow }, context) => expect(bot).neverToBeHarmed({ allow, for: context.for }),
  }),

  isNotOffered: verb({
    schema: z.strictObject({ name: text, typing: text }),
    async run(bot, { name, typing }) {
      runner().countAssertion()
      await finished(bot)
      const offers = await askCompletions(bot, typing, bot.timeoutMs)
      // Some servers stay silent when they have nothing to offer, but so does one that has stalled.
      if (!offers) await progressOf(bot.group).catchUp([bot])
      const offer = offers?.find((offered) => showsName(offered, name))
      if (offer !== undefined)
        throw new OnlookerError(printable(`${bot.name} typed "${typing}" and was offered "${offer}".`))
    },
  }),

  /** A vanish command is a switch, so a clean-up must look before it sends one. */
  reappears: verb({
    schema: z.strictObject({ to: text, by: text, nicks: oneOrMore(text).optional() }),
    players: ({ to }) => [to],
    async run(bot, { to, by, nicks = [] }, { player }) {
      const viewer = player(to)
      await finished(viewer)
      if (presenceIn(portraitOf(viewer.view, { player: bot, names: [bot.name, ...nicks] })) === 0)
        await bot.send(by)
    },
  }),
}
