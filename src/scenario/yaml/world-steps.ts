import { z } from 'zod'
import { expect } from '../../assert/expect.js'
import { equipmentSlots, gameModes } from '../../assert/matchers/body.js'
import { oneOrMore } from '../../support/checked.js'
import { skinLayers } from '../../view/index.js'
import { expected, text } from './values.js'
import { optionsOf, verb } from './verb.js'

const hasSome = (fields: object): boolean => Object.keys(fields).length > 0

export const worldVerbs = {
  reads: verb({
    schema: z
      .strictObject({
        entity: expected.optional(),
        sign: expected.optional(),
        shows: oneOrMore(expected).optional(),
        lines: z.array(expected).optional(),
      })
      .refine(
        ({ entity, sign }) => (entity === undefined) !== (sign === undefined),
        'Give one of entity and sign.',
      )
      .refine(({ shows, lines }) => shows ?? lines, 'Give "shows" or "lines".'),
    timing: 'within',
    async run(bot, { entity, sign, shows = [], lines }, context) {
      const picked = expect(sign === undefined ? bot.entity(entity!) : bot.sign(sign))
      for (const line of shows) await picked.toShow(line, optionsOf({ within: context.within }))
      if (lines) await picked.toHaveLines(lines, optionsOf({ within: context.within }))
    },
  }),

  seesBody: verb({
    schema: z
      .strictObject({
        of: text,
        equipment: z.partialRecord(z.enum(equipmentSlots), z.string().nullable()).optional(),
        skinLayers: z.union([z.literal('all'), z.array(z.enum(skinLayers))]).optional(),
        collides: z.boolean().optional(),
      })
      .refine((body) => Object.keys(body).length > 1, 'Give equipment, skinLayers or collides.'),
    timing: 'within',
    players: ({ of }) => [of],
    run: (bot, { of, ...body }, context) =>
      expect(bot).toSeeBody(context.player(of), body, optionsOf({ within: context.within })),
  }),

  hasAbilities: verb({
    schema: z
      .strictObject({
        gameMode: z.enum(gameModes).optional(),
        mayFly: z.boolean().optional(),
        flying: z.boolean().optional(),
      })
      .refine(hasSome, 'Give gameMode, mayFly or flying.'),
    timing: 'within',
    run: (bot, abilities, context) =>
      expect(bot).toHaveAbilities(abilities, optionsOf({ within: context.within })),
  }),
}
