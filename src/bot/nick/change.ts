import { readingsOf } from '../../nick/typed-nick.js'
import { actionsOf } from '../../observe/actions.js'
import { waitForLastingState } from '../../observe/lasting.js'
import { progressOf } from '../../observe/progress.js'
import type { Viewer } from '../../observe/viewer.js'
import { nameOf } from '../../observe/whom.js'
import { actionText } from '../../recording/notes.js'
import { type Duration, formatMs, toMs } from '../../support/duration.js'
import { OnlookerError } from '../../support/errors.js'
import { printable } from '../../support/printable.js'
import type { Actor } from '../actor.js'
import { type NickRefusal, Replies } from './replies.js'
import { Sighting } from './sighting.js'

export interface NickOptions {
  /** The bots that must see it. By default all others are waited for, and those who see through it are let off. */
  readonly seenBy?: readonly Viewer[]
  /** What the player says when nothing else shows the change, since some nicks show in chat alone. Default: `hello`. */
  readonly say?: string | false
  readonly within?: Duration
}

export interface NickSuccess {
  readonly ok: true
  /** The name that viewers now see. After `nickAll`, the bot's own. */
  readonly name: string
  readonly seenBy: readonly string[]
  /** Those who saw no change, such as staff with a bypass. */
  readonly notSeenBy: readonly string[]
}

export type NickResult = NickSuccess | NickRefusal

export interface Change {
  readonly command: string
  readonly targets: readonly (Actor | string)[]
  /** A nick as it was typed, any new nick, or the player's own name. */
  readonly wanted: { readonly nick: string } | 'random' | 'none'
}

/** No viewer saw a change, and the server gave no refusal that could be read. */
export class NickUnseenError extends OnlookerError {}

/** Once one viewer has seen a change, how long the rest get before they are taken to see through it. */
const stragglersMs = 1000
const confirmations = ['nick.applied', 'nick.removed', 'nick.other-applied', 'nick.all-applied'] as const

/** Sends a nick command, and waits until the other bots see its result. A plugin's own reply can be early or false. */
export function change(actor: Actor, asked: Change, options: NickOptions): Promise<NickResult> {
  const actions = actionsOf(actor.group)
  return actions.asOne(actionText(actor.name, { kind: 'chat', text: asked.command }), async () => {
    await actor.send(asked.command)
    const attempt = new Attempt(actor, asked, options)
    try {
      return await attempt.run()
    } finally {
      attempt.replies.stop()
      actions.endSeries()
    }
  })
}

const isSeen = (sighting: Sighting): boolean => sighting.isSeen

/** Made just as its command has left, so that nothing from before counts. */
class Attempt {
  readonly replies: Replies
  readonly #everyone: readonly [Actor, ...Actor[]]
  readonly #byTarget: readonly (readonly Sighting[])[]
  readonly #all: readonly Sighting[]
  /** The actor's own view, in which a new list name can come ahead of the reply. */
  readonly #own: readonly Sighting[]
  #deadline = 0

  constructor(
    private readonly actor: Actor,
    private readonly asked: Change,
    private readonly options: NickOptions,
  ) {
    const wanted = typeof asked.wanted === 'object' ? readingsOf(asked.wanted.nick) : asked.wanted
    this.#everyone = [actor, ...[...actor.group.bots].filter((bot) => bot !== actor && bot.connected)]
    this.#byTarget = asked.targets.map((target) => {
      const others = (options.seenBy ?? this.#everyone).filter((viewer) => viewer !== target)
      return (others.length > 0 ? others : [actor]).map((viewer) => new Sighting(viewer, target, wanted))
    })
    this.#all = this.#byTarget.flat()
    this.#own = asked.targets.map((target) => new Sighting(actor, target, wanted))
    this.replies = new Replies(actor)
  }

  async run(): Promise<NickResult> {
    const { actor, options } = this
    const { say = 'hello', within } = options
    const timeoutMs = toMs(within ?? actor.timeoutMs)
    const { at: startedAt } = await progressOf(actor.group).handled()
    this.#deadline = startedAt + timeoutMs
    let allowedMs = timeoutMs

    const needsChat = await this.#onlyChatCanTell(timeoutMs)
    if (needsChat && say === false && this.#isUnprovableUnnick()) return this.#result()
    if (needsChat && say !== false) await this.#speak(say)
    // A chat line cannot be taken back, as a tab entry can.
    await (needsChat ? this.#waitFor(() => this.#isEnough()) : this.#waitUntilLasting())
    const { profileWithin } = actor.observer.dialects.nicks
    if (
      within === undefined &&
      profileWithin !== undefined &&
      this.#all.some(({ isArriving }) => isArriving)
    ) {
      allowedMs = Math.max(timeoutMs, toMs(profileWithin) + stragglersMs)
      this.#deadline = startedAt + allowedMs
      if (!this.#isEnough()) await this.#waitUntilLasting()
    }
    if (this.#isEnough()) await this.#waitFor(() => this.#all.every(isSeen), stragglersMs)

    if (this.replies.refusal) return this.replies.refusal
    if (!this.#isEnough()) throw this.#unseen(allowedMs)
    return this.#result()
  }

  #isEnough(): boolean {
    return this.#byTarget.every((sightings) =>
      this.options.seenBy ? sightings.every(isSeen) : sightings.some(isSeen),
    )
  }

  #isConfirmed(): boolean {
    return this.replies.meaning(...confirmations).length > 0
  }

  readonly #isHopeless = (): boolean => this.replies.refusal !== undefined || !this.actor.connected

  get #leftMs(): number {
    return Math.max(0, this.#deadline - this.actor.group.clock.now())
  }

  #waitFor(isOver: () => boolean, atMostMs = Infinity): Promise<boolean> {
    const until = (): boolean => this.#isHopeless() || isOver()
    return progressOf(this.actor.group).watch({
      bots: this.#everyone,
      until,
      forMs: Math.min(this.#leftMs, atMostMs),
    })
  }

  #waitUntilLasting(): Promise<boolean> {
    const until = (): boolean => this.#isEnough()
    return waitForLastingState({
      bots: this.#everyone,
      until,
      isHopeless: this.#isHopeless,
      forMs: this.#leftMs,
    })
  }

  /** Gives the tab list its chance, and says whether it has stayed as it was. */
  async #onlyChatCanTell(timeoutMs: number): Promise<boolean> {
    const { actor } = this
    const { identities } = actor.nicks
    if (identities.nicksAreProfiles && !this.#all.every(({ isBelieved }) => isBelieved)) return false
    const isInList = (): boolean =>
      [...this.#all, ...this.#own].some((sighting) => sighting.isSeen || sighting.isArriving)
    // A plugin that is known to change chat needs only the time to do it.
    const showsInChat =
      !identities.nicksAreProfiles &&
      (identities.dialects.nicks.shows ?? [identities.group.way]).includes('chat')
    const isDone = (): boolean =>
      identities.dialects.nicks.shows ? this.#isConfirmed() : this.replies.lines.length > 0
    await this.#waitFor(() => isInList() || this.#isConfirmed() || (showsInChat && isDone()), timeoutMs / 2)
    if (!showsInChat && this.#isConfirmed())
      await this.#waitFor(isInList, Math.min(stragglersMs, timeoutMs / 4))
    return actor.connected && !this.replies.refusal && !isInList()
  }

  async #speak(words: string): Promise<void> {
    const { clock } = this.actor.group
    const leftMs = this.#leftMs
    for (const target of this.asked.targets)
      if (typeof target === 'object' && target.connected) await target.send(words)
    // Pacing may have held the words back.
    this.#deadline = clock.now() + leftMs
  }

  /** Scenarios clear a nick that may not be there with `unnick({ say: false })`. Nothing can show that, so it only warns. */
  #isUnprovableUnnick(): boolean {
    if (
      this.asked.wanted !== 'none' ||
      !this.#isConfirmed() ||
      !this.#all.every(({ isBelieved }) => isBelieved)
    )
      return false
    this.actor.group.warn(
      `Nobody saw ${this.actor.name}'s unnick. To have it checked, leave out { say: false }.`,
    )
    return true
  }

  #result(): NickSuccess {
    const namesOf = (sightings: readonly Sighting[]): string[] => [
      ...new Set(sightings.map(({ viewer }) => viewer.name)),
    ]
    const notSeenBy = namesOf(this.#all.filter((sighting) => !sighting.isSeen))
    const seenBy = namesOf(this.#all).filter((viewer) => !notSeenBy.includes(viewer))
    return { ok: true, name: this.#all.find(isSeen)?.person?.shownName ?? this.actor.name, seenBy, notSeenBy }
  }

  #unseen(waitedMs: number): Error {
    const { actor, asked } = this
    const cause = actor.ending
      ? `before the connection ended (${actor.ending.reason})`
      : `within ${formatMs(waitedMs)}`
    const silent = asked.targets.find((target) => typeof target === 'string' || this.options.say === false)
    const lines = [
      `${actor.name}'s "${asked.command}" did not take effect ${cause}.`,
      ...this.#all.filter((sighting) => !sighting.isSeen).map(String),
      String(this.replies),
      ...(silent && !actor.nicks.identities.nicksAreProfiles
        ? [`A nick that shows in chat alone is seen only when ${nameOf(silent)} is a bot that may speak.`]
        : []),
    ]
    return new NickUnseenError(printable(lines.join('\n')))
  }
}
