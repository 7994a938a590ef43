import { actionsOf } from '../../observe/actions.js'
import type { Happening } from '../../observe/history.js'
import { progressOf } from '../../observe/progress.js'
import { type SurfaceLine, linesIn, plainLine } from '../../surfaces/line.js'
import { messageSurfaces, surfaceTable } from '../../surfaces/table.js'
import type { Text } from '../../text/drawn.js'
import { type Check, historyOf, type Matchers, type WaitOptions, type WatchOptions } from '../check.js'
import { type Expected, type Pattern, patternOf } from '../expected.js'
import type { Surface } from '../surface.js'
import { hintFor } from './hints.js'
import { linesNow, onlyOptions, stateCheck } from './surface-check.js'

export interface ShowMatchers {
  /** Waits for a line that shows this. Chat, titles and the action bar count from the latest action. */
  toShow(expected: Expected, options?: WaitOptions): Promise<void>
  /** Watches every state that a client could have drawn, and fails at once on a line that shows this. */
  neverToShow(forbidden: Expected, options?: WatchOptions): Promise<void>
}

type Message = Happening<Text>

const carriesMessages = ({ name }: Surface): boolean => messageSurfaces.includes(name)

export const showMatchers: Matchers<ShowMatchers, Surface> = {
  toShow(surface, expected, options = {}) {
    onlyOptions(options, 'toShow', 'within')
    const pattern = patternOf(expected, surface)
    if (carriesMessages(surface)) return messageCheck(surface, pattern, options)
    return {
      ...stateCheck(
        surface,
        options,
        `a line with ${pattern.description}`,
        (lines) => pattern.among(lines).length > 0,
      ),
      canBeFrame: true,
      seen: () => linesNow(surface).map(pattern.print),
      hint: () => hintFor(surface) ?? pattern.explain(linesNow(surface)),
    }
  },

  neverToShow(surface, forbidden, options = {}) {
    onlyOptions(options, 'neverToShow', 'for')
    const pattern = patternOf(forbidden, surface)
    const next = carriesMessages(surface) ? newMessageLines(surface) : standingLines(surface, pattern)
    let caught: readonly SurfaceLine[] = []
    return {
      bot: surface.bot,
      kind: 'never',
      expected: `no line with ${pattern.description}`,
      duration: options.for,
      holds() {
        if (caught.length === 0) caught = pattern.among(next())
        return caught.length === 0
      },
      seen: () => caught.map(pattern.print),
      hint: () => hintFor(surface),
    }
  },
}

/** On a lagging link the forbidden line may still be there only because the action's result is on its way. */
function standingLines(surface: Surface, pattern: Pattern): () => readonly SurfaceLine[] {
  const { bot } = surface
  const before = actionsOf(bot.group).viewBefore(bot)
  const isShown = (): boolean => pattern.among(linesNow(surface)).length > 0
  let isStale = before !== undefined && bot.asOf(before, isShown)
  return () => {
    isStale &&= progressOf(bot.group).isBehind(bot) && isShown()
    return isStale ? [] : linesNow(surface)
  }
}

/** A title that was up before the latest action is still on screen, so it counts too. Old chat does not. */
function newMessageLines(surface: Surface): () => readonly SurfaceLine[] {
  const { bot, name } = surface
  const fresh = historyOf(bot).messagesOn(name).reader(actionsOf(bot.group).seriesStart)
  return () => [
    ...fresh().flatMap(({ value }) => linesIn(value)),
    ...(surfaceTable[name].life === 'logged' ? [] : linesNow(surface)),
  ]
}

function messageCheck(surface: Surface, pattern: Pattern, { within }: WaitOptions): Check {
  const { bot, name } = surface
  const log = historyOf(bot).messagesOn(name)
  const { latestAction } = bot.group
  const since = actionsOf(bot.group).seriesStart
  const fresh = log.reader(since, { partial: true })
  const shows = ({ value }: Message): boolean => linesIn(value).some(pattern.matches)
  const matching: Message[] = []
  const answer = (): Message | undefined =>
    matching.find(({ taken, order }) => !taken && order > latestAction.order)
  const free = (): Message | undefined => answer() ?? matching.find(({ taken }) => !taken)
  const lines = (): SurfaceLine[] => log.since(since).flatMap(({ value }) => linesIn(value))
  return {
    bot,
    kind: 'happening',
    expected: `a new line with ${pattern.description}`,
    duration: within,
    holds() {
      matching.push(...fresh().filter(shows))
      return free() !== undefined
    },
    isEarly: () => answer() === undefined,
    take() {
      const message = free()
      if (message) message.taken = true
    },
    seen: () => lines().map(pattern.print),
    hint() {
      if (matching.length > 0)
        return 'That message has already satisfied another wait. One message satisfies one.'
      const earlier = log.last(100).findLast(shows)
      if (!earlier) return pattern.explain(lines())
      const [line] = linesIn(earlier.value).filter(pattern.matches).map(plainLine)
      return `"${line}" came before the latest action, so it does not count. Assert on it before acting again.`
    },
  }
}
