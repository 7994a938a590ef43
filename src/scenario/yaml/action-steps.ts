import { z } from 'zod'
import { oneOrMore } from '../../support/checked.js'
import { expected, orBare, text } from './values.js'
import { verb } from './verb.js'

const button = z.enum(['left', 'right']).optional()
const places = ['menu', 'slot', 'book', 'chat', 'entity', 'player', 'sign', 'dialog'] as const

const click = z
  .strictObject({
    menu: expected.optional(),
    slot: z.int().min(0).optional(),
    book: expected.optional(),
    chat: expected.optional(),
    entity: expected.optional(),
    player: text.optional(),
    sign: expected.optional(),
    dialog: expected.optional(),
    inputs: z.record(z.string(), text).optional(),
    button,
    type: text.optional(),
  })
  .refine(
    (given) => places.filter((place) => given[place] !== undefined).length === 1,
    'Give one of menu, slot, book, chat, entity, player, sign and dialog.',
  )
  .refine(({ inputs, dialog }) => !inputs || dialog !== undefined, '"inputs" goes with "dialog".')

const held = z.strictObject({ item: expected.optional(), slot: z.int().min(0).max(8).optional() })
const namesOne = ({ item, slot }: z.output<typeof held>): boolean => item === undefined || slot === undefined

export const actionVerbs = {
  send: verb({
    schema: oneOrMore(text),
    async run(bot, messages) {
      for (const message of messages) await bot.send(message)
    },
  }),
  click: verb({
    schema: click,
    timing: 'within',
    players: ({ player }) => [player],
    run(bot, { menu, slot, book, chat, entity, player, sign, dialog, inputs, button, type }, context) {
      const { within } = context
      if (entity !== undefined) return bot.entity(entity).click({ button, within })
      if (player !== undefined) return bot.clickPlayer(context.player(player), { button, within })
      if (sign !== undefined) return bot.sign(sign).click({ button, within })
      if (dialog !== undefined) return bot.dialog.click(dialog, { inputs, within })
      if (book !== undefined) return bot.book.click(book, { type, within })
      if (chat !== undefined) return bot.chat.click(chat, { type, within })
      return bot.menu.click(menu ?? slot ?? 0, { button, within })
    },
  }),
  select: verb({
    schema: orBare(
      'item',
      held.refine(
        (given) => namesOne(given) && (given.item ?? given.slot) !== undefined,
        'Give one of item and slot.',
      ),
    ),
    timing: 'within',
    run: (bot, { item, slot }, { within }) => bot.hotbar.select(item ?? slot ?? 0, { within }),
  }),
  use: verb({
    schema: orBare('item', held.extend({ button }).refine(namesOne, 'Give only one of item and slot.')),
    timing: 'within',
    run: (bot, { item, slot, button }, { within }) => bot.hotbar.use(item ?? slot, { button, within }),
  }),
  answer: verb({
    schema: oneOrMore(text),
    timing: 'within',
    run: (bot, lines, { within }) => bot.answer(lines, { within }),
  }),
  walk: verb({
    schema: z
      .strictObject({ x: z.number().optional(), z: z.number().optional() })
      .refine((by) => by.x || by.z, 'Give x or z, in blocks.'),
    run: (bot, by) => bot.walk(by),
  }),
  closeMenu: verb({ schema: z.literal(true), run: (bot) => bot.menu.close() }),
  sneak: verb({ schema: z.boolean(), run: (bot, sneaking) => bot.sneak(sneaking) }),
  equip: verb({
    schema: z.strictObject({
      item: z.string(),
      to: z.enum(['hand', 'head', 'chest', 'legs', 'feet']).optional(),
    }),
    run: (bot, { item, to }) => bot.equip(item, to),
  }),
  quit: verb({ schema: z.literal(true), run: (bot) => bot.quit() }),
}
