import {
  type Leak,
  leakLine,
  LeakList,
  type LeakSurface,
  leakSurfaceNames,
  leakSurfaces,
} from '../../nick/leaks/leak.js'
import { accountUuidIn, Secret } from '../../nick/leaks/secret.js'
import type { Look, Outfit } from '../../nick/looks.js'
import { actionsOf } from '../../observe/actions.js'
import { nickStartFor, PastLeaks, type Start } from '../../observe/past-leaks.js'
import { progressOf } from '../../observe/progress.js'
import type { Viewer } from '../../observe/viewer.js'
import { nameOf, personOf } from '../../observe/whom.js'
import { didYouMean } from '../../support/did-you-mean.js'
import { tickMs } from '../../support/duration.js'
import { UsageError } from '../../support/errors.js'
import { onceWhileSame } from '../../view/index.js'
import type { Matchers, WaitOptions, WatchOptions } from '../check.js'
import { hasExisted } from '../doubts.js'
import { type Since, windowStart } from '../window.js'
import { outfitCheck } from './outfit.js'
import { onlyOptions } from './surface-check.js'

export interface LeakOptions extends WatchOptions {
  /** Where the search starts, if that is later than the nick. */
  readonly since?: Since
  /** Also fails on what only a modified client could read. */
  readonly strict?: boolean
  /** The surfaces on which leaks are known and let pass. */
  readonly accept?: readonly LeakSurface[]
}

export interface NickMatchers {
  /** Fails when the player's real name reaches this viewer: at any time from their nick on, or with no nick from the latest action on. */
  neverToLeak(player: Viewer | string, options?: LeakOptions): Promise<void>
  /** Waits until this viewer sees the player in the outfit that the look gives it: by name, skin and UUID. */
  toSeeLook(player: Viewer, look: Look | Outfit, options?: WaitOptions): Promise<void>
}

const fullLobby = 80

const forgottenText = ({ name }: Viewer, secret: Secret): string =>
  `${name} does not remember all that came since ${secret.name}'s nick, so neverToLeak searched only the chat that is left of that time. ` +
  'Assert sooner. Outside a test, connect({ history: true }) keeps more.'

export const nickMatchers: Matchers<NickMatchers, Viewer> = {
  neverToLeak(viewer, player, options = {}) {
    onlyOptions(options, 'neverToLeak', 'for', 'since', 'strict', 'accept')
    const { strict = false, accept = [] } = options
    const unknown = accept.find((surface) => !leakSurfaceNames.includes(surface))
    if (unknown)
      throw new UsageError(`"${unknown}" is not a surface. ${didYouMean(unknown, leakSurfaceNames)}`)

    const secret = new Secret(
      nameOf(player),
      typeof player === 'string' ? undefined : accountUuidIn(player.view),
    )
    const { group } = viewer
    const from = windowStart(viewer, options.since)
    // A recording from before round trips is judged as it was when it was made.
    const { isFollowed } = progressOf(group)
    const list = new LeakList()
    const countedAmong = onceWhileSame((leaks: readonly Leak[]) =>
      leaks.filter(
        ({ surface, visible }) =>
          ((visible && (isFollowed || surface !== 'skin')) || strict) && !accept.includes(surface),
      ),
    )
    const counted = (): Leak[] => countedAmong(list.leaks)
    const isUnseen = onceWhileSame<[moment: unknown], boolean>(() => !nickStartFor(viewer, player))
    // Finding the start goes through the history. A full lobby does it once a tick, and is then searched from there.
    const isNickOnItsWay = (): boolean =>
      isFollowed &&
      (group.knowledge.askFor(secret.name)?.at ?? -Infinity) >= actionsOf(group).seriesStart.at &&
      isUnseen(viewer.view.players.size > fullLobby ? Math.floor(group.clock.now() / tickMs) : {})
    const chosenStart = (): Start => {
      const start = isFollowed ? nickStartFor(viewer, player) : undefined
      if (start && (options.since === undefined || from.at <= start.shown.at)) return start
      // It throws if the bot has forgotten even this much.
      viewer.history.frames.reader(from)
      const afterId = start?.afterId ?? personOf(viewer, player)?.nick?.lastId ?? 0
      if (!start) return { shown: from, afterId, known: options.since ? from : group.now(), graceMs: 0 }
      const known = from.at > start.known.at ? from : start.known
      return { ...start, shown: from, known, graceMs: Math.max(0, start.known.at + start.graceMs - known.at) }
    }
    let search: PastLeaks | undefined
    const searched = (): PastLeaks => {
      if (search) return search
      search = new PastLeaks(viewer, player, secret, chosenStart(), (leaks) => list.add(leaks))
      if (search.hasGap) group.warn(forgottenText(viewer, secret))
      return search
    }
    if (!isNickOnItsWay()) searched()
    return {
      bot: viewer,
      kind: 'never',
      expected: `no ${strict ? '' : 'visible '}trace of the name "${secret.name}"`,
      duration: options.for,
      holds() {
        if (search ?? !isNickOnItsWay()) searched().read()
        return counted().length === 0
      },
      isUndecided: () => search?.isUndecided ?? personOf(viewer, player)?.change !== undefined,
      holdsAtEnd() {
        searched().finish()
        return counted().length === 0
      },
      stop: () => search?.stop(),
      // A player who was nicked before any bot came has rightly never been seen, so this is no error.
      doubt: () =>
        typeof player === 'string' && !hasExisted(viewer, personOf(viewer, player)?.profileName ?? player)
          ? `passed, but no bot has seen a player "${player}". If the name is right, give the bot itself or join before the nick.`
          : undefined,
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
