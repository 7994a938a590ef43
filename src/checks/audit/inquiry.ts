import type { Bot } from '../../bot/bot.js'
import { Replies } from '../../bot/nick/replies.js'
import { ping, type ServerListEntry } from '../../link/public.js'
import { commandIn } from '../../nick/commands.js'
import { type Leak, LeakList, type LeakSurface } from '../../nick/leaks/leak.js'
import { accountUuidIn, Secret } from '../../nick/leaks/secret.js'
import { readingsOf } from '../../nick/typed-nick.js'
import { LeakSearch } from '../../observe/leak-search.js'
import { progressOf } from '../../observe/progress.js'
import { JoinError } from '../../support/errors.js'
import { ProblemList } from '../replay/problem-list.js'
import type { Session } from '../session.js'
import type { Plan } from './options.js'
import type { ProbeContext, ProbeResult } from './probe.js'
import { type Exchange, ReplyReader } from './replies.js'

/** How the player hides. */
export interface Disguise {
  /** Runs while the viewer is alone. */
  prepare?(): Promise<void>
  /** Hides the player and starts the search. Gives the reason if the viewer never sees it happen. */
  putOn(): Promise<string | undefined>
  /** Looks for what only this way of hiding can leave in a bot's view. */
  inspect?(bot: Bot): void
  afterQuit?(): Promise<void>
  /** Asked when the player is back. It ends the search. */
  outlastedQuit(): Promise<boolean>
  /** Gives advice if it could not. */
  takeOff(): Promise<string | undefined>
  /** Drops the leaks that others imply. */
  sift?(leaks: readonly Leak[]): Leak[]
}

/** The bots of one audit, and what they have found. Every wait goes by the server's progress. */
export class Inquiry implements ProbeContext {
  readonly notes: string[] = []
  readonly problems = new ProblemList()
  readonly replies: ReplyReader
  /** The leaks that probes report themselves, with the bot that saw each. */
  readonly reported: (Leak & { readonly viewer: string })[] = []
  /** The surfaces whose leaks were seen to stay. */
  readonly lasting = new Set<LeakSurface>()
  /** For the evidence of a completion, what was typed to get it. */
  readonly typedFor = new Map<string, string[]>()
  /** The viewer's command tree. Empty before 1.13. */
  commands: readonly string[] = []
  viewer!: Bot
  player!: Bot
  search!: LeakSearch
  disguise!: Disguise
  /** Whether the late viewer has been on, so that the server knows that name. */
  hadLateViewer = false

  constructor(
    private readonly session: Session,
    readonly plan: Plan,
    /** The user's. It stops the probes but not the bots, which have yet to clean up. */
    public signal: AbortSignal | undefined,
  ) {
    const { group } = session
    group.keepsHistory = true
    this.replies = new ReplyReader([plan.viewer, plan.player, plan.lateViewer, ...readingsOf(plan.nick)])
    group.onEntry((bot, entry) => {
      if (entry.kind === 'action' && entry.action.kind === 'chat') {
        this.search?.noteAction(bot, entry.action.text)
        this.replies.noteSender(bot)
      }
      if (entry.kind === 'open' || entry.kind === 'closed') this.search?.noteAction(bot)
      if (entry.kind !== 'open') return
      this.problems.follow(bot)
      this.replies.follow(bot)
      if (!this.viewer)
        bot.observer.events.tap('connection.commands', ({ commands }) => void (this.commands = commands))
      else if (this.search && entry.name.toLowerCase() !== this.search.secret.name.toLowerCase())
        this.search.addNewcomer(bot)
    })
  }

  get nick(): string | undefined {
    return this.search.nick
  }

  get now(): number {
    return this.session.group.clock.now()
  }

  /** How long the server gets for a reply, or for what follows a quit. */
  get lateMs(): number {
    return 2 * this.plan.settleMs
  }

  readonly ask = async (sender: Bot, line: string): Promise<string[]> => [
    ...(await this.exchange(sender, line)).seen,
  ]

  readonly leak = (leak: Leak, viewer = this.viewer): void =>
    void this.reported.push({ ...leak, viewer: viewer.name })

  readonly note = (text: string): void => void this.notes.push(text)

  async joinViewer(): Promise<void> {
    this.viewer = await this.session.join(this.plan.viewer)
  }

  async joinPlayer(): Promise<void> {
    const { name, uuid, view } = (this.player = await this.session.join(this.plan.player))
    const secret = new Secret(name, this.plan.vanish ? uuid : accountUuidIn(view))
    this.search ??= new LeakSearch(secret, () => this.now)
  }

  joinLateViewer(): Promise<Bot> {
    return this.session.join(this.plan.lateViewer)
  }

  /** True as soon as `until` holds. False once the server has had so long, and the bots have all that it sent. */
  async waitFor(until: () => boolean, forMs: number): Promise<boolean> {
    const { group } = this.session
    const { signal } = this
    signal?.throwIfAborted()
    const held = await progressOf(group).watch({ bots: [...group.bots], until, forMs, signal })
    signal?.throwIfAborted()
    this.#requireBots()
    return held
  }

  async pause(forMs: number): Promise<void> {
    await this.waitFor(() => false, forMs)
  }

  /** Waits until the server has run five ticks past the latest action, and past `at`. */
  async finish(at?: number): Promise<void> {
    const { group } = this.session
    await progressOf(group).finished([...group.bots], at)
    this.signal?.throwIfAborted()
    this.#requireBots()
  }

  /** Does nothing for a while. Whatever the viewer is told meanwhile is chatter. */
  async listenForChatter(forMs: number): Promise<void> {
    const replies = new Replies(this.viewer)
    await this.pause(forMs).finally(replies.stop)
    this.replies.noteChatter(replies.lines.map(({ text }) => text.plain))
  }

  /** Sends a line, and waits for its answer: by default, any reply to the sender or the viewer. */
  async exchange(
    sender: Bot,
    line: string,
    isAnswered = ({ answers, told }: Exchange): boolean => answers.length + told.length > 0,
    forMs = this.lateMs,
  ): Promise<Exchange> {
    this.signal?.throwIfAborted()
    this.#requireBots()
    await sender.send(line)
    const listener = this.replies.listen(line, sender, this.viewer)
    const sentAt = this.now
    try {
      const isOver = (): boolean => isAnswered(listener.read()) || listener.read().refusal !== undefined
      // An announcement passes for the answer until another bot has it too.
      for (let leftMs = forMs; await this.waitFor(isOver, leftMs); leftMs = sentAt + forMs - this.now) {
        // A slow answer may have more lines to it. A prompt one is covered by the action's own five ticks.
        await this.finish(this.now - sentAt > 200 ? this.now - 200 : undefined)
        if (isOver() || this.now >= sentAt + forMs) break
      }
      return listener.read()
    } finally {
      listener.stop()
    }
  }

  whisperTo(name: string): string {
    const values = { player: name, message: 'hi' }
    return commandIn(this.viewer.observer.dialects, 'whisper', values) ?? `/msg ${name} hi`
  }

  ping(): Promise<ServerListEntry> {
    return ping(this.session.target.address, { gameVersion: this.viewer.gameVersion })
  }

  /** All that was found, the visible leaks first. */
  get leaks(): Leak[] {
    const list = new LeakList()
    for (const { viewer, ...clue } of [...this.search.clues, ...this.reported])
      list.add([clue], viewer === this.viewer.name ? undefined : `${viewer}, who joined later`)
    return this.disguise.sift?.(list.leaks) ?? list.leaks
  }

  /** A viewer who has been dropped sees no leak, which must not read as there being none. */
  #requireBots(): void {
    const dropped = [this.viewer, this.player].find((bot) => bot?.ending && bot.ending.by !== 'bot')
    if (dropped && !this.#isCleaningUp)
      throw new DroppedError(
        `The audit stopped, because ${dropped.name} was dropped: ${dropped.ending?.reason}`,
      )
  }

  #isCleaningUp = false

  /** Takes the disguise off, however the audit has ended. */
  async cleanUp(): Promise<string | undefined> {
    this.#isCleaningUp = true
    this.signal = undefined
    this.search?.stop()
    return this.disguise.takeOff()
  }

  /** For cleaning up, the player must be on. */
  async bringPlayerBack(): Promise<void> {
    if (!this.player.connected) await this.joinPlayer()
  }
}

class DroppedError extends JoinError {}

/** A probe whose own connection is refused is skipped. */
export function skippedIfRefused(error: unknown): Exclude<ProbeResult, true> {
  if (!(error instanceof JoinError) || error instanceof DroppedError) throw error
  return { skipped: error.message }
}
