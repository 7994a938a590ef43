import { Surface } from '../../assert/surface.js'
import { actionsOf } from '../../observe/actions.js'
import type { Duration } from '../../support/duration.js'
import { UsageError } from '../../support/errors.js'
import type { Actor } from '../actor.js'
import { waitToFind } from './wait-to-find.js'

const signRows = 4
const anvilResult = 2
const longestItemName = 50

/** Waits for an anvil or a sign to ask for text, and gives it. */
export async function answerPrompt(
  menu: Surface & { readonly bot: Actor },
  text: string | readonly string[],
  within: Duration | undefined,
): Promise<void> {
  const { bot } = menu
  const typed = [text].flat().flatMap((part) => part.split('\n'))
  if (typed.length > signRows) throw new UsageError(`A sign has ${signRows} lines, not ${typed.length}.`)
  const [prompt] = await waitToFind(menu, 'an anvil or a sign to write on', within, () =>
    bot.view.signPrompt ? ['sign'] : bot.view.menu?.type === 'anvil' ? ['anvil'] : [],
  )
  if (prompt !== 'anvil') return bot.perform({ kind: 'answer-sign', lines: typed })
  const [name = '', ...more] = typed
  if (more.length > 0 || name.length > longestItemName)
    throw new UsageError(`An anvil takes one line of up to ${longestItemName} characters.`)
  await actionsOf(bot.group).asOne(`${bot.name} answers the anvil`, async () => {
    await bot.perform({ kind: 'name-item', name })
    await bot.perform({ kind: 'click-slot', slot: anvilResult, button: 'left' })
  })
}
