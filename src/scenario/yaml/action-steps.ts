import { z } from 'zod'
import { expected, oneOrMore, text, verb } from './verb.js'

const click = z
  .strictObject({
    menu: expected.optional(),
    slot: z.int().min(0).optional(),
    book: expected.optional(),
    chat: expected.optional(),
    button: z.enum(['left', 'right']).optional(),
    type: text.optional(),
  })
  .refine(
    ({ menu, slot, book, chat }) =>
      [menu, slot, book, chat].filter((place) => place !== undefined).length === 1,
    'Give one of menu, slot, book and chat.',
  )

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
    run(bot, { menu, slot, book, chat, button, type }, { within }) {
      if (book !== undefined) return bot.book.click(book, { type, within })
      if (chat !== undefined) return bot.chat.click(chat, { type, within })
      return bot.menu.click(menu ?? slot ?? 0, { button, within })
    },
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
