import type { History } from '../observe/history.js'
import type { Viewer } from '../observe/viewer.js'
import type { Duration } from '../support/duration.js'

export interface WaitOptions {
  /** How long to wait. Default: `timeouts.expect`, which is 5s. */
  readonly within?: Duration
}

export interface WatchOptions {
  /** How long to watch. Default: `timeouts.never`, which is 1s. */
  readonly for?: Duration
}

/** What a matcher makes of its subject and arguments. `expect` does the waiting and words the failure. */
export interface Check {
  readonly bot: Viewer
  /** Other bots whose changes can decide it. */
  readonly others?: readonly Viewer[]
  /**
   * `state` is judged as it is now and waited for, and `.not` can turn it round. `happening` is waited
   * for among what came since the latest action. `never` must hold through its whole window.
   */
  readonly kind: 'state' | 'happening' | 'never'
  /** Finishes the sentence "Expected: …". */
  readonly expected: string
  /** The user's `within` or `for`. */
  readonly duration?: Duration
  /** Asked at once and after every change. For `never`: whether nothing forbidden has been seen. */
  holds(): boolean
  /** For `never`: what can be judged only once the whole window has passed. */
  holdsAtEnd?(): boolean
  /** For `never`: whether something has begun that will end in a breach or not. The window stays open for it. */
  isUndecided?(): boolean
  /** @internal For a `state` whose `holds` may pass over a change to save work: the same, with none passed over. */
  readonly holdsExactly?: () => boolean
  /** For `state`: it can be one frame of an animation or a countdown. `seen` must then give the lines that are drawn. */
  readonly canBeFrame?: boolean
  /** For `happening`: whether it holds only by what came before the latest of several actions in a row. */
  isEarly?(): boolean
  /** A `never` to watch once this check has passed. */
  readonly afterwards?: Check
  /** Asked after a pass: why it may be a slip all the same. It finishes a sentence that begins with the call. */
  doubt?(): string | undefined
  /** Called when the assertion ends, either way. */
  stop?(): void
  /** Called when the assertion passes, to use up the happenings that satisfied it. */
  take?(): void
  /** What the bot saw instead, one line each. */
  seen(): readonly string[]
  /** The likely cause and its fix. */
  hint?(): string | undefined
  /** It reads events, some of which are confirmed only a moment after their packet. */
  readonly awaitsEvents?: boolean
  /** It waits for the bot to be kicked, so that a kick does not fail the scenario. */
  readonly expectsDisconnect?: boolean
}

/** The functions behind an interface of matchers: each takes the subject first, and gives a check. */
export type Matchers<Methods, Subject> = {
  readonly [Name in keyof Methods]: Methods[Name] extends (...args: infer Args) => unknown
    ? (subject: Subject, ...args: Args) => Check | Promise<Check>
    : never
}

export const historyOf = (bot: Viewer): History => bot.history
