import { type Expected, patternOf } from '../assert/expected.js'
import type { Surface } from '../assert/surface.js'
import { actionsOf } from '../observe/actions.js'
import { progressOf } from '../observe/progress.js'
import { type Duration, formatMs, toMs } from '../support/duration.js'
import { OnlookerError } from '../support/errors.js'
import { holdsOn, type VersionRule } from '../support/game-version.js'
import { printable } from '../support/printable.js'
import { linesIn } from '../surfaces/line.js'
import { linesOn } from '../surfaces/table.js'
import type { Click } from '../text/component.js'
import { sliceText } from '../text/runs.js'
import { type MenuItem, menuOf } from '../view/index.js'
import type { Actor } from './actor.js'

type Clickable = Surface & { readonly bot: Actor }

export interface ClickItemOptions {
  readonly button?: 'left' | 'right'
  readonly within?: Duration
}

export interface ClickTextOptions {
  /** For a click that only fills the chat box: what to type after it, before sending. */
  readonly type?: string
  readonly within?: Duration
}

export async function clickItem(
  menu: Clickable,
  wanted: Expected | number,
  { button = 'left', within }: ClickItemOptions = {},
): Promise<void> {
  const { description, find } = itemSearch(menu, wanted)
  const [item, ...others] = await waitToFind(menu, description, within, () =>
    find(menuOf(menu.bot.view)?.items ?? []),
  )
  if (others.length > 0) {
    const slots = [item, ...others].map(({ slot }) => slot).join(', ')
    throw new OnlookerError(
      `${String(menu)} has ${description} in each of the slots ${slots}. Click one by its number.`,
    )
  }
  await menu.bot.perform({ kind: 'click-slot', slot: item.slot, button })
}

export function itemSearch(
  menu: Surface,
  wanted: Expected | number,
): { description: string; find: (items: readonly MenuItem[]) => MenuItem[] } {
  if (typeof wanted === 'number') {
    return {
      description: `an item in slot ${wanted}`,
      find: (items) => items.filter(({ slot }) => slot === wanted),
    }
  }
  const pattern = patternOf(wanted, menu)
  return {
    description: `an item with ${pattern.description}`,
    find(items) {
      // The closest match wins, so that "Shadow" picks that item over "Dark Shadow" or a mention in lore.
      const searches = [
        items.filter(({ name }) => name.plain === wanted),
        items.filter(({ name }) => pattern.matches({ text: name })),
        items.filter(({ lore }) => linesIn(...lore).some(pattern.matches)),
      ]
      return searches.find((found) => found.length > 0) ?? []
    },
  }
}

export async function clickText(
  surface: Clickable,
  shown: Expected,
  { type, within }: ClickTextOptions = {},
): Promise<Click> {
  const { bot } = surface
  const pattern = patternOf(shown, surface)
  const clicks = (): Click[] =>
    linesOn(surface, bot.view, bot.group.clock.now()).flatMap(({ text }) => {
      const span = pattern.find(text)
      return (span && sliceText(text, span.start, span.end).runs.find((run) => run.click)?.click) ?? []
    })
  const found = await waitToFind(surface, `clickable text with ${pattern.description}`, within, clicks)
  const click = (surface.name === 'chat' ? found.at(-1) : undefined) ?? found[0]

  if (click.action === 'run_command') await bot.send(commandIn(click, bot.gameVersion))
  else if (click.action === 'suggest_command' && type !== undefined) await bot.send(click.value + type)
  else if (click.action === 'custom' || click.action === 'show_dialog') {
    throw new OnlookerError(`That text has a ${click.action} click, which a bot cannot perform.`)
  }
  return click
}

const slashIsOptional: VersionRule = { since: '1.21.5', why: 'A clicked command needs no slash.' }

function commandIn({ value }: Click, gameVersion: string): string {
  return holdsOn(slashIsOptional, gameVersion) && !value.startsWith('/') ? `/${value}` : value
}

export async function waitToFind<Found>(
  surface: Surface,
  description: string,
  within: Duration | undefined,
  find: () => Found[],
): Promise<[Found, ...Found[]]> {
  const { bot } = surface
  const timeoutMs = toMs(within ?? bot.timeoutMs)
  let found: Found[] = []
  const until = (): boolean => (found = find()).length > 0 || !bot.connected
  await progressOf(bot.group).watch({ bots: [bot], until, forMs: timeoutMs })
  actionsOf(bot.group).endSeries()
  const [first, ...rest] = found
  if (first !== undefined) return [first, ...rest]
  const cause = bot.ending
    ? `before the connection ended (${bot.ending.reason})`
    : `within ${formatMs(timeoutMs)}`
  const seen = surface.lines().join('\n  ') || '(nothing)'
  throw new OnlookerError(
    printable(`${String(surface)} did not show ${description} ${cause}. It showed:\n  ${seen}`),
  )
}
