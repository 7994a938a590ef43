import { resolve } from 'node:path'
import { z } from 'zod'
import { expect } from '../../assert/expect.js'
import { tabConfigOptions } from '../../assert/matchers/tab-config.js'
import { orBare, text } from './values.js'
import { verb } from './verb.js'

const index = z.int().min(0)
const corner = z.tuple([index, index])
const item = z.union([text, z.strictObject({ text, ping: z.int().optional() })])
const placeholders = z.boolean().optional()

const tabbedList = z.strictObject({
  header: text.nullable().optional(),
  footer: text.nullable().optional(),
  items: z.array(item).optional(),
  columns: z.int().min(1).max(4).optional(),
  cells: z.array(z.strictObject({ column: index, row: index, text, ping: z.int().optional() })).optional(),
  fill: z
    .array(
      z.strictObject({
        from: corner,
        to: corner,
        items: z.array(item),
        corner: z.enum(['top-left', 'top-right', 'bottom-left', 'bottom-right']).optional(),
        direction: z.enum(['horizontal', 'vertical']).optional(),
      }),
    )
    .optional(),
  minColumnWidth: index.optional(),
  maxColumnWidth: index.optional(),
  placeholders,
})

const tagLine = z.union([
  text,
  z.null(),
  z.strictObject({
    text: text.nullable(),
    priority: z.number().optional(),
    keepSpaceWhenNull: z.boolean().optional(),
  }),
])

export const tabConfigVerbs = {
  matchesTabConfig: verb({
    schema: orBare('folder', tabConfigOptions.extend({ folder: z.string().min(1) })),
    timing: 'within',
    run: (bot, { folder, ...options }, context) =>
      expect(bot).toMatchTabConfig(resolve(context.folder, folder), { ...options, within: context.within }),
  }),

  matchesServerList: verb({
    schema: z.string().min(1),
    run: (bot, path, context) => expect(bot).toMatchServerList(resolve(context.folder, path)),
  }),

  seesTabbed: verb({
    schema: tabbedList,
    timing: 'within',
    run: (bot, { placeholders, ...list }, { within }) =>
      expect(bot.tab).toShowTabbed(list, { within, placeholders }),
  }),

  seesOneBatch: verb({
    schema: z.union([
      z.literal(true).transform(() => ({ packets: undefined })),
      z.strictObject({ packets: z.int().min(1) }),
    ]),
    timing: 'for',
    run: (bot, { packets }, context) => expect(bot.tab).toUpdateInOneBatch({ packets, for: context.for }),
  }),

  seesTagLines: verb({
    schema: z.strictObject({ of: text, lines: z.array(tagLine), placeholders }),
    timing: 'within',
    players: ({ of }) => [of],
    run: (bot, { of, lines, placeholders }, { player, within }) =>
      expect(bot.nametagOf(player(of))).toShowTagLines(lines, { within, placeholders }),
  }),
}
