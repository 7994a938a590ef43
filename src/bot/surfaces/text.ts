import { type Expected, patternOf } from '../../assert/expected.js'
import { Surface } from '../../assert/surface.js'
import type { Duration } from '../../support/duration.js'
import { OnlookerError } from '../../support/errors.js'
import { holdsOn, type VersionRule } from '../../support/game-version.js'
import { linesOn } from '../../surfaces/table.js'
import type { Click } from '../../text/component.js'
import { sliceText } from '../../text/runs.js'
import type { Actor } from '../actor.js'
import { waitToFind } from './wait-to-find.js'

export interface ClickTextOptions {
  /** For a click that only fills the chat box: what to type after it, before sending. */
  readonly type?: string
  readonly within?: Duration
}

/** Chat or a book: text that can be clicked. */
export class TextSurface<Name extends 'chat' | 'book' = 'chat' | 'book'> extends Surface<Name> {
  /** @internal */
  declare readonly bot: Actor

  /** Waits for clickable text that shows this, clicks it, and gives what the click did. */
  click(shown: Expected, options?: ClickTextOptions): Promise<Click> {
    return clickText(this, shown, options)
  }
}

async function clickText(
  surface: TextSurface,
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
