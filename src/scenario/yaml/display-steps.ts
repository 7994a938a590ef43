import { z } from 'zod'
import { expect } from '../../assert/expect.js'
import type { Surface } from '../../assert/surface.js'
import type { Bot } from '../../bot/bot.js'
import { trafficSurfaces } from '../../observe/traffic.js'
import { acceptedBy, durationWithUnit, oneOrMore } from '../../support/checked.js'
import { messageSurfaces, type SurfaceName, surfaceNames } from '../../surfaces/table.js'
import { expected, expectedIn, expectedKeys, orBare, requiredIn, text } from './values.js'
import { optionsOf, type StepContext, verb } from './verb.js'

/** A map from surfaces to one or more claims about each, as one flat list. A bare value is `{ text: … }`. */
function bySurface<Claim extends { of?: string; template?: string }>(
  claim: z.ZodType<Claim>,
): z.ZodType<(Claim & { surface: SurfaceName })[]> {
  const claims = oneOrMore(orBare('text', claim))
  return z
    .strictObject(Object.fromEntries(surfaceNames.map((name) => [name, claims.optional()])))
    .transform((map) =>
      Object.entries(map).flatMap(([key, list = []]) =>
        list.map((item) => ({ ...item, surface: key as SurfaceName })),
      ),
    )
    .refine(({ length }) => length > 0, 'Name a surface, such as "tab".')
    .refine(
      (list) =>
        list.every(
          ({ of, surface, template }) => of === undefined || surface === 'nametag' || template !== undefined,
        ),
      '"of" goes with "nametag" or "template".',
    )
}

function surfaceOf(
  bot: Bot,
  { surface, of }: { surface: SurfaceName; of?: string },
  { player }: StepContext,
): Surface {
  if (surface !== 'nametag') return bot[surface]
  return of === undefined ? bot.nametags : bot.nametagOf(player(of))
}

const namedIn = (claims: readonly { of?: string }[]): (string | undefined)[] => claims.map(({ of }) => of)

const sightKeys = z.strictObject({
  ...expectedKeys,
  score: z.union([z.number(), z.null(), expected]).optional(),
  column: z.int().min(0).optional(),
  row: z.int().min(0).optional(),
  order: z.array(expected).min(1).optional(),
  lines: z.array(expected).optional(),
  count: z.int().min(0).optional(),
  hidden: z.literal(true).optional(),
  belowName: expected.optional(),
  glow: z.string().optional(),
  stored: text.optional(),
  like: text.optional(),
})
type Sight = z.output<typeof sightKeys>

function requireWhole(sight: Sight): void {
  const needsText = sight.score !== undefined || sight.column !== undefined || sight.row !== undefined
  if (expectedIn(sight) === undefined && (needsText || Object.keys(sight).every((key) => key === 'of')))
    requiredIn(sight)
  if ((sight.column === undefined) !== (sight.row === undefined))
    throw new Error('Give both "column" and "row".')
}

/** Each key of a sight is one matcher. */
async function see(bot: Bot, sight: Sight & { surface: SurfaceName }, context: StepContext): Promise<void> {
  const { score, column, row, order, lines, count, hidden, belowName, glow, stored, like } = sight
  const { within, since } = context
  const isMessages = messageSurfaces.includes(sight.surface)
  const options = optionsOf({ within, since: isMessages ? since : undefined })
  const surface = expect(surfaceOf(bot, sight, context))
  const shown = expectedIn(sight)
  // On chat, a count beside a text is of the lines that show it.
  if (sight.surface === 'chat' && shown !== undefined && count !== undefined)
    return surface.toShow(shown, { ...options, count })
  if (shown !== undefined) {
    if (score !== undefined) await surface.toHaveScore(shown, score, options)
    if (column !== undefined && row !== undefined) await surface.toShowAt({ column, row }, shown, options)
    else if (score === undefined) await surface.toShow(shown, options)
  }
  if (order) await surface.toShowInOrder(order, options)
  if (lines) await surface.toHaveLines(lines, options)
  if (count !== undefined) await surface.toHaveCount(count, options)
  if (hidden) await surface.toBeHidden(options)
  if (belowName !== undefined) await surface.toShowBelowName(belowName, options)
  if (glow !== undefined) await surface.toGlow(glow, options)
  if (stored !== undefined) await surface.toMatchStored(stored, options)
  if (like !== undefined) await surface.toLookLike(surfaceOf(context.player(like), sight, context), options)
}

const line = z.strictObject(expectedKeys).superRefine(acceptedBy(requiredIn))
const steadiness = z.strictObject({
  surface: z.enum(surfaceNames),
  of: text.optional(),
  line: expected.optional(),
  gap: durationWithUnit.optional(),
})

export const displayVerbs = {
  sees: verb({
    schema: bySurface(sightKeys.superRefine(acceptedBy(requireWhole))),
    timing: 'within',
    looksBack: true,
    players: (sights) => [...namedIn(sights), ...sights.map(({ like }) => like)],
    async run(bot, sights, context) {
      for (const sight of sights) await see(bot, sight, context)
    },
  }),

  stopsSeeing: verb({
    schema: bySurface(line),
    timing: 'within',
    players: (claims) => namedIn(claims),
    async run(bot, lines, context) {
      const options = optionsOf({ within: context.within })
      for (const gone of lines)
        await expect(surfaceOf(bot, gone, context)).not.toShow(requiredIn(gone), options)
    },
  }),

  never: verb({
    schema: bySurface(line),
    timing: 'for',
    looksBack: true,
    players: (claims) => namedIn(claims),
    run(bot, lines, context) {
      const options = optionsOf({ for: context.for, since: context.since })
      // All are watched through the same window.
      return Promise.all(
        lines.map((item) => expect(surfaceOf(bot, item, context)).neverToShow(requiredIn(item), options)),
      )
    },
  }),

  budget: verb({
    schema: z.strictObject({
      surface: z.enum(trafficSurfaces).optional(),
      packetsPerSecond: z.number().optional(),
      bytesPerSecond: z.number().optional(),
      unchangedShare: z.number().min(0).max(1).optional(),
    }),
    timing: 'for',
    run: (bot, budget, context) => expect(bot).toStayWithinBudget(budget, { for: context.for }),
  }),

  neverFlickers: verb({
    schema: oneOrMore(orBare('surface', steadiness)),
    timing: 'for',
    looksBack: true,
    players: (claims) => namedIn(claims),
    run: (bot, watched, context) =>
      Promise.all(
        watched.map(({ surface, of, ...options }) =>
          expect(surfaceOf(bot, { surface, of }, context)).neverToFlicker({
            ...options,
            for: context.for,
            ...optionsOf({ since: context.since }),
          }),
        ),
      ),
  }),
}
