import type { Bot } from '../../bot/bot.js'
import { askCompletions } from '../../bot/nick/completions.js'
import { Replies } from '../../bot/nick/replies.js'
import { ping, type ServerListEntry } from '../../link/public.js'
import { commandIn } from '../../nick/commands.js'
import { type Leak, LeakList } from '../../nick/leaks/leak.js'
import { leaksInOffers, leaksInStatus } from '../../nick/leaks/search.js'
import { accountUuidIn, Secret } from '../../nick/leaks/secret.js'
import { LeakWatch } from '../../observe/leak-watch.js'
import { maskSecrets } from '../../protocol/login-secrets.js'
import { toMs } from '../../support/duration.js'
import { JoinError } from '../../support/errors.js'
import { quoted } from '../../support/quoted.js'
import { wordFinder } from '../../text/words.js'
import type { Session } from '../session.js'
import type { AuditOptions } from './options.js'

/** One thing that the audit tried. */
export interface Probe {
  readonly name: string
  /** Why it told nothing, if it did not. */
  readonly skipped?: string
}

export interface Findings {
  readonly gameVersion: string
  /** Why the nick or the vanish never took effect. */
  readonly failure?: string
  readonly leaks: readonly Leak[]
  readonly probes: readonly Probe[]
}

const replyMs = 2000

/** The bots of one audit, and the ways in which they try to bring a hidden name out. */
export class Inquiry {
  readonly leaks = new LeakList()
  readonly #probes: Probe[] = []
  viewer!: Bot
  player!: Bot
  /** The nick as it is drawn, without its markup. */
  shownNick = ''
  #secret!: Secret
  #watch!: LeakWatch
  /** What the viewer typed to be offered the real name, with the evidence of the leaks in each answer. */
  #leakyAnswers: { readonly typed: string; readonly evidence: ReadonlySet<string> }[] = []

  constructor(
    private readonly session: Session,
    readonly flags: AuditOptions,
  ) {}

  async joinViewer(): Promise<void> {
    this.viewer = await this.session.join(this.flags.viewer)
    await this.settle()
  }

  async joinPlayer(): Promise<void> {
    this.player = await this.session.join(this.flags.player)
    const { name, uuid, view } = this.player
    this.#secret = new Secret(name, this.flags.vanish ? uuid : accountUuidIn(view))
    await this.settle()
  }

  /** From now on, messages to the viewer count. */
  watch(): LeakWatch {
    return (this.#watch ??= new LeakWatch(this.viewer.observer, this.#secret, (leaks) =>
      this.leaks.add(leaks),
    ))
  }

  /** A viewer who has been dropped sees no leak, which must not read as there being none. */
  async settle(): Promise<void> {
    const quietMs = toMs(this.flags.settle)
    await this.viewer.settle({ quiet: quietMs, within: 3 * quietMs })
    const dropped = [this.viewer, this.player].find((bot) => bot?.ending && bot.ending.by !== 'bot')
    if (dropped)
      throw new JoinError(`The audit stopped, because ${dropped.name} was dropped: ${dropped.ending?.reason}`)
  }

  findings(failure?: string): Findings {
    return {
      gameVersion: this.viewer.gameVersion,
      failure,
      leaks: failure ? [] : this.leaks.leaks.map((leak) => this.#withTypedTexts(leak)),
      probes: this.#probes,
    }
  }

  /** Sends each line, and notes whether the viewer was sent any chat in return. */
  async provoke(name: string, sender: Bot, ...lines: readonly string[]): Promise<void> {
    const replies = await this.repliesTo(sender, ...lines)
    this.#probes.push({
      name,
      ...(replies.length === 0 && { skipped: `no chat reached ${this.viewer.name}` }),
    })
  }

  async runFurtherCommands(): Promise<void> {
    for (const command of this.flags.also ?? []) {
      await this.player.send(command)
      await this.settle()
      this.#probes.push({ name: maskSecrets(command) })
    }
  }

  whisperTo(name: string): string {
    return (
      commandIn(this.viewer.observer.dialects, 'whisper', { player: name, message: 'hi' }) ??
      `/msg ${name} hi`
    )
  }

  async repliesTo(sender: Bot, ...lines: readonly string[]): Promise<string[]> {
    const { viewer } = this
    const replies = new Replies(viewer)
    for (const line of lines) await sender.send(line)
    const deadline = viewer.group.clock.now() + replyMs
    await viewer.group.wait({ bots: [viewer], until: () => replies.lines.length > 0, deadline })
    await this.settle()
    replies.stop()
    const isChatter = (means: string | undefined): boolean => sender === viewer && means === 'chat.message'
    return replies.lines.filter(({ message }) => !isChatter(message?.means)).map(({ text }) => text.plain)
  }

  async askForCompletions(): Promise<void> {
    const initial = this.player.name.slice(0, 1)
    const commands = ['', '/msg ', '/tell ', '/realname ', '/nickother ']
    // Older servers complete nothing until a letter is typed.
    const texts = commands.flatMap((command) => [command, command + initial]).filter(Boolean)
    const answers = await Promise.all(texts.map((text) => askCompletions(this.viewer, text, replyMs)))
    this.#leakyAnswers = texts.flatMap((typed, at) => {
      const leaks = leaksInOffers(this.#secret, answers[at] ?? [])
      return leaks.length === 0 ? [] : [{ typed, evidence: new Set(leaks.map(({ evidence }) => evidence)) }]
    })
    this.#probes.push({
      name: 'completions',
      ...(!answers.some(Boolean) && { skipped: 'the server answered none' }),
    })
  }

  async ping(): Promise<ServerListEntry | undefined> {
    return this.#unlessRefused(undefined, () =>
      ping(this.session.target.address, { gameVersion: this.viewer.gameVersion }),
    )
  }

  async searchServerList(): Promise<void> {
    const { address } = this.session.target
    const entry = await this.#unlessRefused('server list', () =>
      ping(address, { gameVersion: this.viewer.gameVersion }),
    )
    if (entry) this.leaks.add(leaksInStatus(this.#secret, entry))
  }

  /** Everything that a newcomer is sent counts, from the first packet. */
  async sendLateViewer(inspect: (late: Bot) => void = () => {}): Promise<void> {
    const { lateViewer } = this.flags
    let watch: LeakWatch | undefined
    const stop = this.session.group.onEntry((bot) => {
      if (watch || bot === this.viewer || bot === this.player) return
      watch = new LeakWatch(bot.observer, this.#secret, (leaks) =>
        this.leaks.add(leaks, `${lateViewer}, who joined later`),
      )
      watch.includeState()
    })
    const late = await this.#unlessRefused('late viewer', () => this.session.join(lateViewer)).finally(stop)
    await late?.settle({ quiet: this.flags.settle })
    if (late) inspect(late)
    await late?.quit()
  }

  /** Replies that differ between the real name and an absent one show that the name is online. */
  async compareWhispers(): Promise<void> {
    const real = this.player.name
    const absent = 'Qzxjvkwqzxjvkwqz'.slice(0, real.length)
    const replyTo = async (name: string): Promise<string> =>
      (await this.repliesTo(this.viewer, this.whisperTo(name))).join('\n')
    const blanked = (reply: string, name: string): string => {
      const found = wordFinder(name, { ignoreCase: true })(reply)
      return found ? `${reply.slice(0, found.start)}*${blanked(reply.slice(found.end), name)}` : reply
    }

    await this.settle()
    this.#watch.noteAction({ words: real })
    let replies: [string, string] = ['', '']
    const differ = async (): Promise<boolean> => {
      replies = [await replyTo(real), await replyTo(absent)]
      return blanked(replies[0], real) !== blanked(replies[1], absent)
    }
    // Twice, because an announcement can fall into one window by chance.
    if ((await differ()) && (await differ())) {
      const [toReal, toAbsent] = replies.map((reply) => (reply === '' ? 'no reply' : quoted(reply)))
      const evidence = `a whisper to ${real} gets ${toReal}, but one to an absent player gets ${toAbsent}`
      this.leaks.add([{ surface: 'chat', visible: true, evidence }])
    }
    this.#watch.noteAction()
    this.#probes.push({
      name: 'whisper to the real name',
      ...(!replies.some(Boolean) && { skipped: 'neither whisper got a reply' }),
    })
  }

  async quitPlayer(): Promise<void> {
    await this.player.quit()
    await this.settle()
    this.#probes.push({ name: 'quit' })
  }

  #withTypedTexts(leak: Leak): Leak {
    if (!this.#leakyAnswers.some(({ evidence }) => evidence.has(leak.evidence))) return leak
    return {
      ...leak,
      evidence: `${leak.evidence} after ${this.#leakyAnswers.map(({ typed }) => quoted(typed)).join(', ')}`,
    }
  }

  async #unlessRefused<Result>(
    name: string | undefined,
    attempt: () => Promise<Result>,
  ): Promise<Result | undefined> {
    try {
      const result = await attempt()
      if (name) this.#probes.push({ name })
      return result
    } catch (error) {
      if (!(error instanceof JoinError)) throw error
      if (name) this.#probes.push({ name, skipped: error.message })
      return undefined
    }
  }
}
