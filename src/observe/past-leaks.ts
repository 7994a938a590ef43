import type { Frame } from '../events/reader.js'
import type { Clue } from '../nick/leaks/leak.js'
import { exitMs, LeakRule } from '../nick/leaks/rule.js'
import type { Secret } from '../nick/leaks/secret.js'
import { showsName } from '../text/words.js'
import type { View } from '../view/index.js'
import { actionsOf } from './actions.js'
import type { Moment } from './group.js'
import { questionOf } from './leak-watch.js'
import type { Happening } from './log.js'
import { Viewer } from './viewer.js'
import { botNamed, nameOf, personOf } from './whom.js'

/** Where one viewer's search starts. */
export interface Start {
  readonly nick?: string
  /** Messages count from here, if their id is above `afterId`. */
  readonly shown: Moment
  readonly afterId: number
  /** The state counts from here, and what is left of the old one has `graceMs` to go. */
  readonly known: Moment
  readonly graceMs: number
}

const beginning: Moment = { order: 0, at: 0 }

/** When this bot saw the player take the first of the nicks that they have worn since, with no break. */
function firstApply(bot: Viewer, name: string): (Moment & { readonly nick: string }) | undefined {
  let first: (Moment & { readonly nick: string }) | undefined
  for (const { value: event, order, at } of bot.history.events.since(beginning, ['nick.*'])) {
    if (event.type !== 'nick.apply' && event.type !== 'nick.remove') continue
    if ((event.self ? bot.name : event.realName)?.toLowerCase() !== name.toLowerCase()) continue
    if (event.type === 'nick.remove') first = undefined
    else first = { order, at, ...(event.previousNick !== undefined && first), nick: event.nick }
  }
  return first
}

/**
 * The player's own sight of their present nick, if they lost an earlier one after `seen` and took this one with a
 * later command. A viewer misses both changes while the player is vanished.
 */
function takenAgain(viewer: Viewer, player: Viewer | string, seen: Moment): ReturnType<typeof firstApply> {
  const bot = botNamed(viewer.group, player)
  if (typeof bot === 'string') return undefined
  const taken = firstApply(bot, bot.name)
  const before = bot.history.events
    .since(seen, ['nick.remove', 'action.command'])
    .filter(({ order }) => order < (taken?.order ?? 0))
  const lost = before.findLastIndex(({ value }) => value.type === 'nick.remove' && value.self)
  const hasAskedSince = before.slice(lost + 1).some(({ value }) => value.type === 'action.command')
  return lost >= 0 && hasAskedSince ? taken : undefined
}

/** Absent if nothing shows that the player wears a nick. */
export function nickStartFor(viewer: Viewer, player: Viewer | string): Start | undefined {
  const seen = firstApply(viewer, nameOf(player))
  const again = seen && takenAgain(viewer, player, seen)
  const worn = again ? undefined : personOf(viewer, player)?.nick
  const own = again ?? seen
  if (own ?? worn) {
    const known = own ?? { order: 0, at: worn?.at ?? 0 }
    const sign = worn && worn.at <= known.at ? worn : undefined
    const shown = { order: 0, at: sign?.at ?? known.at }
    const afterId =
      sign?.lastId ?? viewer.history.frames.since(known)[0]?.value.before.lastId ?? viewer.view.lastId
    if (own || !cameAfterNick(viewer, player))
      return { nick: own?.nick ?? worn?.name, shown, afterId, known, graceMs: exitMs.followed }
  }
  const nick = cameAfterNick(viewer, player)
  return nick === undefined ? undefined : { nick, shown: beginning, afterId: 0, known: beginning, graceMs: 0 }
}

/** The nick, if another bot had seen it before this one was sent anything. */
function cameAfterNick(viewer: Viewer, player: Viewer | string): string | undefined {
  const { frames } = viewer.history
  const joinedAt = frames.reachesBackTo(beginning) ? (frames.since(beginning)[0]?.order ?? 0) : 0
  return [...viewer.group.bots]
    .map((bot) => firstApply(bot, nameOf(player)))
    .find((apply) => apply && apply.order < joinedAt)?.nick
}

interface Step {
  readonly order: number
  readonly apply: () => void
}

/** Adds a step for each entry of some log that it has not seen before. */
type Reader = (steps: Step[]) => void

const readerOf =
  <Value>(fresh: () => readonly Happening<Value>[], apply: (value: Value, order: number) => void): Reader =>
  (steps) => {
    for (const { order, value } of fresh()) steps.push({ order, apply: () => apply(value, order) })
  }

/** Applies the leak rule to a viewer's history, and then to what follows. */
export class PastLeaks {
  /** Whether the history lacks a part of the time since the start. */
  readonly hasGap: boolean
  readonly #rule: LeakRule
  readonly #readers: readonly Reader[]
  #hasBegun = false
  #isLive = false
  #asked: Moment | undefined
  #cancelAsk: (() => void) | undefined

  constructor(
    private readonly viewer: Viewer,
    player: Viewer | string,
    secret: Secret,
    private readonly start: Start,
    report: (leaks: Iterable<Clue>) => void,
  ) {
    const { history, group, observer } = viewer
    const { shown, afterId, nick } = start
    const { seriesStart } = actionsOf(group)
    // An assertion right after the real-name command is about its answer.
    let isAboutAnswer = false
    const rule = new LeakRule(secret, { report, reportTold: (leaks) => isAboutAnswer && report(leaks) })
    this.#rule = rule
    rule.nick = nick

    const oldest = history.frames.since(beginning)[0]
    this.hasGap = !history.frames.reachesBackTo(shown) && (oldest?.at ?? Infinity) >= shown.at
    if (this.hasGap) {
      // The view still has its last chat lines. One with both names may answer a question that is forgotten.
      const view = oldest?.value.before ?? viewer.view
      const chat = view.chat.filter(({ text }) => !(nick && showsName(text, nick) && secret.isIn(text)))
      rule.messages({ ...view, chat }, afterId, oldest?.at ?? group.clock.now())
    }

    const partial = { partial: true }
    let marked: Moment | undefined
    this.#readers = [
      // A quit, a join or a console command also ends the time in which a line can be an echo.
      (steps) => {
        if (marked !== group.latestAction)
          steps.push({ order: (marked = group.latestAction).order, apply: () => rule.noteAction() })
      },
      ...(player instanceof Viewer ? [player] : []).map((bot) =>
        readerOf(bot.history.events.reader(shown, ['connection.*'], partial), ({ type }) => {
          if (type === 'connection.shutdown' || type === 'connection.post-login') rule.noteAction()
        }),
      ),
      readerOf(history.frames.reader(shown, partial), (frame, order) => this.#readFrame(frame, order)),
      readerOf(history.suggestions.reader(shown, partial), (update) => rule.update(update)),
      ...[...new Set([viewer, ...group.bots])].map((bot) =>
        readerOf(bot.history.events.reader(shown, ['action.*'], partial), (event, order) => {
          if (event.type !== 'action.chat' && event.type !== 'action.command') return
          const words = event.type === 'action.chat' ? event.message : `/${event.command}`
          isAboutAnswer = order > seriesStart.order
          rule.noteAction(bot === viewer ? questionOf(observer.dialects, words) : undefined)
        }),
      ),
    ]
  }

  /** Whether some of the state from before the nick is left, and may still go in time. */
  get isUndecided(): boolean {
    return this.#rule.dueAt !== undefined
  }

  /** Searches what has come since the last call. */
  read(): void {
    const { viewer } = this
    const { roundTrips, group } = viewer
    const steps: Step[] = []
    for (const read of this.#readers) read(steps)
    if (steps.length > 1) steps.sort((a, b) => a.order - b.order)
    for (const { apply } of steps) apply()
    this.#begin(viewer.view)
    this.#isLive = true
    // From here on a round trip, and not the clock, shows that the old state has had its time.
    if (this.#asked && (roundTrips.covers(this.#asked) || roundTrips.areAnswered === false))
      this.#rule.passTime(this.#asked.at)
    const { dueAt } = this.#rule
    if (dueAt !== undefined)
      this.#cancelAsk ??= group.clock.schedule(dueAt, () => roundTrips.askSince((this.#asked = group.now())))
  }

  /** Whatever is left counts. */
  finish(): void {
    this.read()
    this.#rule.passTime()
  }

  stop(): void {
    this.#cancelAsk?.()
  }

  #readFrame(frame: Frame, order: number): void {
    const { known, afterId } = this.start
    if (order <= known.order || frame.at < known.at)
      return this.#rule.messages(frame.after, Math.max(frame.before.lastId, afterId), frame.at)
    this.#begin(frame.before)
    if (!this.#isLive) this.#rule.passTime(frame.at)
    this.#rule.frame(frame)
  }

  #begin(view: View): void {
    if (!this.#hasBegun) this.#rule.begin(view, this.start.known.at, this.start.graceMs)
    this.#hasBegun = true
  }
}
