import { inspect } from 'node:util'
import { actionsOf } from '../observe/actions.js'
import type { Moment } from '../observe/group.js'
import type { Viewer } from '../observe/viewer.js'
import { UsageError } from '../support/errors.js'

/** A moment to count happenings from, which `bot.mark()` gives. */
export class Mark {
  /** @internal */
  readonly moment: Moment
  /** @internal */
  readonly group: object

  /** @internal */
  constructor({ group }: Viewer) {
    this.moment = group.now()
    this.group = group
  }

  /** @internal A replay finds an assertion by its words, so they hold no time. */
  [inspect.custom](): string {
    return 'a mark'
  }
}

/** The latest action, which is the default; the start of the scenario; or a mark. */
export type Since = 'action' | 'start' | Mark

export interface SinceOptions {
  /** Where the window opens. Default: at the latest action. */
  readonly since?: Since
}

const start: Moment = { order: 0, at: 0 }

/** @internal The moment from which a matcher counts happenings. */
export function windowStart({ group }: Pick<Viewer, 'group'>, since?: Since): Moment {
  if (since === undefined) return actionsOf(group).seriesStart
  if (since === 'action') return group.latestAction
  if (since === 'start') return start
  if (since instanceof Mark && since.group === group) return since.moment
  const advice = (since as unknown) instanceof Promise ? ' Put "await" before mark().' : ''
  throw new UsageError(`"since" takes 'action', 'start' or a mark that one of these bots gave.${advice}`)
}
