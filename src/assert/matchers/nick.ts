import {
  leakLine,
  LeakList,
  type LeakSurface,
  leakSurfaceNames,
  leakSurfaces,
} from '../../nick/leaks/leak.js'
import { leaksInMessages, leaksInState, leaksInSuggestions } from '../../nick/leaks/search.js'
import { accountUuidIn, Secret } from '../../nick/leaks/secret.js'
import type { Look, Outfit } from '../../nick/looks.js'
import { actionsOf } from '../../observe/actions.js'
import type { Viewer } from '../../observe/viewer.js'
import { nameOf, personOf } from '../../observe/whom.js'
import { didYouMean } from '../../support/did-you-mean.js'
import { UsageError } from '../../support/errors.js'
import type { View } from '../../view/index.js'
import { historyOf, type Matchers, type WaitOptions, type WatchOptions } from '../check.js'
import { outfitCheck } from './outfit.js'
import { onlyOptions } from './surface-check.js'

export interface LeakOptions extends WatchOptions {
  /** Also fails on what only a modified client could read. */
  readonly strict?: boolean
  /** The surfaces on which leaks are known and let pass. */
  readonly accept?: readonly LeakSurface[]
}

export interface NickMatchers {
  /** Fails when the player's real name reaches this viewer: in the state from now on, or in a message since the latest action. */
  neverToLeak(player: Viewer | string, options?: LeakOptions): Promise<void>
  /** Waits until this viewer sees the player in the outfit that the look gives it: by name, skin and UUID. */
  toSeeLook(player: Viewer, look: Look | Outfit, options?: WaitOptions): Promise<void>
}

export const nickMatchers: Matchers<NickMatchers, Viewer> = {
  neverToLeak(viewer, player, options = {}) {
    onlyOptions(options, 'neverToLeak', 'for', 'strict', 'accept')
    const { strict = false, accept = [] } = options
    const unknown = accept.find((surface) => !leakSurfaceNames.includes(surface))
    if (unknown)
      throw new UsageError(`"${unknown}" is not a surface. ${didYouMean(unknown, leakSurfaceNames)}`)

    const secret = new Secret(
      nameOf(player),
      typeof player === 'string' ? undefined : accountUuidIn(player.view),
    )
    const history = historyOf(viewer)
    const frames = history.frames.reader(actionsOf(viewer.group).seriesStart)
    const suggestions = history.suggestions.reader(actionsOf(viewer.group).seriesStart)
    // When the latest action is the nick itself, what came before it took effect is no leak.
    const nickedAfterId = personOf(viewer, player)?.nick?.lastId ?? 0
    const list = new LeakList()
    const counted = (): LeakList['leaks'] =>
      list.leaks.filter(({ surface, visible }) => (visible || strict) && !accept.includes(surface))
    let searched: View | undefined
    return {
      bot: viewer,
      kind: 'never',
      expected: `no ${strict ? '' : 'visible '}trace of the name "${secret.name}"`,
      duration: options.for,
      holds() {
        for (const {
          value: { before, after, at },
        } of frames()) {
          list.add(leaksInMessages(secret, after, Math.max(before.lastId, nickedAfterId), at))
        }
        for (const { value } of suggestions()) list.add(leaksInSuggestions(secret, value))
        if (searched !== viewer.view) list.add(leaksInState(secret, (searched = viewer.view)))
        return counted().length === 0
      },
      seen: () => counted().map(leakLine),
      hint: () =>
        [...new Set(counted().map(({ surface }) => `${surface}: ${leakSurfaces[surface].fix}`))].join('\n'),
    }
  },

  toSeeLook(viewer, player, look, options = {}) {
    onlyOptions(options, 'toSeeLook', 'within')
    return { ...outfitCheck(viewer, player, look), duration: options.within }
  },
}
