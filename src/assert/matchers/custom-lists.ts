import type { Viewer } from '../../observe/viewer.js'
import { faultsOfUpdate, type ListFrame, packetsInBatch, sameRows } from '../../predict/custom/batching.js'
import { differencesFromTabbed, type TabbedList } from '../../predict/custom/tabbed.js'
import {
  differencesFromTagLines,
  linesFor,
  ridingLinesOf,
  type TagLine,
} from '../../predict/custom/tag-lines.js'
import { UsageError } from '../../support/errors.js'
import { entitiesKnownAs, type Entity, onceWhileSame, type Tab, tabOf } from '../../view/index.js'
import { historyOf, type Matchers, type WaitOptions, type WatchOptions } from '../check.js'
import { type FillOptions, placeholderFiller } from '../known-players.js'
import { NametagSurface, type Surface } from '../surface.js'
import { type SinceOptions, windowStart } from '../window.js'
import { onlyOptions, requireSurface } from './surface-check.js'

export interface CustomListOptions extends WaitOptions {
  /** Fills in the `%placeholders%` of each text first. */
  readonly placeholders?: boolean
}

export interface BatchOptions extends WatchOptions, SinceOptions {
  /** How many packets may change the list. Default: 4, the most that a batch of Tabbed's takes. */
  readonly packets?: number
}

export interface CustomListMatchers {
  /** Waits until the tab list is this titled, simple or table list, as the Tabbed library builds them. */
  toShowTabbed(list: TabbedList, options?: CustomListOptions): Promise<void>
  /** Watches the tab list from the latest action on. It must change, in one batch and without flicker. */
  toUpdateInOneBatch(options?: BatchOptions): Promise<void>
  /** Waits until these lines ride a player or entity, top first, as the TagAPI library builds them. */
  toShowTagLines(lines: readonly TagLine[], options?: CustomListOptions): Promise<void>
}

const listKeys = ['header', 'footer', 'items', 'columns', 'cells', 'fill', 'minColumnWidth', 'maxColumnWidth']

/** The entity of a bot, or the one with this profile name or UUID. */
function entityOf(viewer: Viewer, player: Viewer | string): Entity | undefined {
  const { view } = viewer
  if (typeof player !== 'string') return view.entities.get(player.view.self.entityId)
  return entitiesKnownAs(view, player).find(
    ({ uuid, profile }) => uuid === player || profile?.name === player,
  )
}

/** Fills in texts that are asked for again and again. */
function fillerFor(bot: Viewer, options?: FillOptions): { fill(text: string): string; latest(): string[] } {
  const fillers = new Map<string, () => string>()
  return {
    fill(text) {
      if (!fillers.has(text)) fillers.set(text, placeholderFiller(text, bot, options))
      return fillers.get(text)!()
    },
    latest: () => Array.from(fillers.values(), (fill) => fill()),
  }
}

export const customListMatchers: Matchers<CustomListMatchers, Surface> = {
  toShowTabbed(surface, list, options = {}) {
    onlyOptions(list, 'toShowTabbed', ...listKeys)
    onlyOptions(options, 'toShowTabbed', 'within', 'placeholders')
    requireSurface(surface, 'toShowTabbed', 'tab')
    const { bot } = surface
    const filler = fillerFor(bot)
    const fill = (text: string): string => (options.placeholders ? filler.fill(text) : text)
    const compare = onceWhileSame<[Tab, ...string[]], string[]>((tab) =>
      differencesFromTabbed(list, tab, fill),
    )
    const differences = (): string[] => compare(tabOf(bot.view), ...filler.latest())
    return {
      bot,
      kind: 'state',
      expected: 'the list as described',
      duration: options.within,
      holds: () => differences().length === 0,
      seen: differences,
    }
  },

  toUpdateInOneBatch(surface, options = {}) {
    onlyOptions(options, 'toUpdateInOneBatch', 'for', 'packets', 'since')
    requireSurface(surface, 'toUpdateInOneBatch', 'tab')
    const { bot } = surface
    const { packets = packetsInBatch } = options
    const fresh = historyOf(bot).frames.reader(windowStart(bot, options.since))
    const frames: ListFrame[] = []
    const faults = (): string[] => faultsOfUpdate(frames, packets)
    return {
      bot,
      kind: 'never',
      expected: `the list to change in at most ${packets} packets, without flicker`,
      duration: options.for,
      holds() {
        for (const {
          value: { before, after, at },
        } of fresh()) {
          if (frames.length === 0) frames.push({ at, rows: tabOf(before).rows })
          const { rows } = tabOf(after)
          if (!sameRows(rows, frames.at(-1)!.rows)) frames.push({ at, rows })
        }
        return frames.length - 1 <= packets
      },
      holdsAtEnd: () => faults().length === 0,
      seen: faults,
      hint: () => 'With Tabbed, call setBatchUpdate(true), set the items, then call batchUpdate().',
    }
  },

  toShowTagLines(surface, lines, options = {}) {
    onlyOptions(options, 'toShowTagLines', 'within', 'placeholders')
    if (!(surface instanceof NametagSurface)) {
      throw new UsageError(`toShowTagLines is for bot.nametagOf(player); it cannot judge ${String(surface)}.`)
    }
    const { bot, player } = surface
    const filler = fillerFor(bot, { target: player })
    const fill = (text: string | null): string | null =>
      text !== null && options.placeholders ? filler.fill(text) : text
    const wanted = (): (string | null)[] => linesFor(lines, bot.name).map(fill)
    const differences = (): string[] => {
      const entity = entityOf(bot, player)
      return entity
        ? differencesFromTagLines(wanted(), ridingLinesOf(bot.view, entity.entityId))
        : ['nobody of that name in sight']
    }
    return {
      bot,
      kind: 'state',
      expected: [
        'these lines, top first',
        ...linesFor(lines, bot.name).map((line) => line ?? '(a gap)'),
      ].join('\n  '),
      duration: options.within,
      holds: () => differences().length === 0,
      seen: differences,
    }
  },
}
