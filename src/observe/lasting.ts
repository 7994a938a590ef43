import { actionsOf } from './actions.js'
import { progressOf, type Watch } from './progress.js'
import type { Viewer } from './viewer.js'

export interface StateWatch extends Watch {
  readonly bots: readonly [Viewer, ...Viewer[]]
  /** Asked when the state has just ended: whether it was a frame that the next one has replaced. */
  readonly wasFrame?: () => boolean
  /** For an `until` that may pass over a change: the same with none passed over. Asked before the verdict. */
  readonly confirm?: () => boolean
  /** Ends the wait at once, as a failure. */
  readonly isHopeless?: () => boolean
}

/** A state that has come and gone twice and is there again comes round by itself, as in an animation. */
const mostTrials = 2

/**
 * Waits for a state that is the latest action's result. One from before the action took effect is not, and
 * neither is one that is undone within five ticks.
 */
export async function waitForLastingState(watch: StateWatch): Promise<boolean> {
  const { bots, until: holds, wasFrame = () => false, isHopeless = () => false, forMs, confirm } = watch
  const { group } = bots[0]
  const [progress, actions] = [progressOf(group), actionsOf(group)]
  const startedAt = group.clock.now()
  for (let trial = 0; ; trial++) {
    const wasThere = trial === 0 && holds()
    const leftMs = Math.max(0, startedAt + forMs - group.clock.now())
    const until = (): boolean => holds() || isHopeless()
    const hasCome = wasThere || (await progress.watch({ ...watch, until, forMs: leftMs })) || confirm?.()
    if (!hasCome || (!wasThere && isHopeless())) return false
    if (trial === mostTrials || !progress.isFollowed) return true

    const since = wasThere ? undefined : group.clock.now()
    const { count } = actions
    let held = true
    const isDecided = (): boolean => {
      // What a later action does to it is no undoing.
      if (held && actions.count !== count) return true
      const hadHeld = held
      held = holds()
      return hadHeld && !held && wasFrame()
    }
    const deadline = (signal: AbortSignal): Promise<void> => progress.finished(bots, since, signal)
    const isEarly = await group.wait({ bots, until: () => isDecided() || isHopeless(), deadline })
    if (isHopeless()) return false
    if (isEarly || (held && (confirm?.() ?? true))) return true
  }
}
