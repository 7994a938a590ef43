import type { Settings } from '../../config/schema.js'
import { loadDialects } from '../../events/dialects/load.js'
import { toMs } from '../../support/duration.js'
import { messageOf, OnlookerError } from '../../support/errors.js'
import { printable } from '../../support/printable.js'
import { shippedDialectFor } from '../read-reply.js'
import { runSession } from '../session.js'
import { nickCandidates, realNameCandidate, rootOf, undoCandidates } from './candidates.js'
import { type Participants, type PluginFacts, type NickCommands, type Place, places } from './facts.js'
import { type Look, markIn, placesOf, showing, PlayerAndViewer } from './player-and-viewer.js'
import type { Exchange } from './reply-log.js'
import { dialectFor } from './wording.js'

export interface LearnOptions extends Participants {
  /** The commands that the user gave. The rest are looked for. */
  readonly given: Partial<NickCommands>
  /** Stops it, once the nick is off again. */
  readonly signal?: AbortSignal
}

/** Tries a nick plugin's commands with two bots, and takes the nick off again however that ends. */
export async function learn(settings: Settings, options: LearnOptions): Promise<PluginFacts> {
  const { signal } = options
  const stopping = new AbortController()
  let learner: Learner | undefined
  const stop = (): void => void (learner?.worn === undefined && stopping.abort(signal?.reason))
  signal?.addEventListener('abort', stop)
  try {
    return await runSession(
      // A dialect of the config would change how the replies are read.
      { ...settings, dialects: undefined },
      (session) => {
        session.group.keepsHistory = true
        return (learner = new Learner(new PlayerAndViewer(session, options), options)).run()
      },
      { signal: stopping.signal },
    )
  } finally {
    signal?.removeEventListener('abort', stop)
  }
}

const cooldown = /cool ?down|\b\d+ ?(?:s|secs?|seconds?)\b/i
const cooldownTries = 12
const cooldownPauseMs = 5000
const failure = (...lines: string[]): Error => new OnlookerError(printable(lines.join('\n')))

class Learner {
  /** The nick that the player may have now. */
  worn: string | undefined
  #commands: readonly string[] = []
  #before!: Look
  #nickCommand = ''
  #undo: string | undefined
  /** Where the nick shows. */
  #places: readonly Place[] = places
  #mark = ''
  #shipped: string | undefined
  /** Each command that did not do what was hoped, with its reply. */
  #misses: string[] = []

  constructor(
    private readonly bots: PlayerAndViewer,
    private readonly options: LearnOptions,
  ) {}

  async run(): Promise<PluginFacts> {
    try {
      return await this.#learn()
    } catch (error) {
      if (this.worn === undefined || (await this.#rescue().catch(() => false))) throw error
      throw failure(
        messageOf(error),
        `${this.options.player} may still have a nick on the server. Take it off by hand.`,
      )
    }
  }

  async #learn(): Promise<PluginFacts> {
    const { bots, options } = this
    const { player, viewer, nick, given } = options
    await bots.join('viewer')
    await bots.join('player')
    await bots.listen()
    this.#commands = await bots.commands()
    const before = (this.#before = await bots.look())
    const lacksName = before.chat.length > 0 && !placesOf(before, player).includes('chat')
    if (placesOf(before, nick).length > 0)
      throw failure(
        `${viewer} sees the name ${nick} already. Take that nick off, or choose another with --nick.`,
      )
    if (lacksName || placesOf(before, player).length === 0)
      throw failure(
        `${viewer} does not see ${player} under that name, so ${player} may have a nick already. Take it off, or choose another bot with --player.`,
      )

    const nicked = await this.#findNickCommand()
    const shows = bots.ways(nicked)
    const realName = given.realName ?? realNameCandidate(this.#commands)
    await this.#ask(realName, nick)
    await bots.join('viewer')
    await bots.awaitName(nick, this.#places)
    const late = await bots.look()
    const rejoined = await this.#lookAfterRejoin(nick)
    const persists = placesOf(rejoined, nick).length > 0
    if (!persists) await this.#nickAgain(nick)
    const undone = await this.#findUndo()
    if (!undone && (persists || given.unnick !== undefined))
      throw failure('No command took the nick off.', ...this.#misses, 'Give the one that does with --undo.')

    // A second nick shows which part of a reply is the nick, and which lines were only chatter.
    const second = nick === 'Heron' ? 'Marten' : 'Heron'
    await this.#nickAgain(second)
    await this.#ask(realName, second)
    if (!undone) await bots.join('player')
    else if (!(await this.#tryUndo(this.#undo as string)))
      throw failure('The nick came off the first time, but not the second.', ...this.#misses)
    const undoToggles = await this.#undoWithoutNick()
    this.worn = undefined

    const commands = { nick: this.#nickCommand, unnick: this.#undo, realName }
    const { dialect, read } = dialectFor({
      replyLog: bots.replyLog,
      commands,
      nicks: { shows: shows.length > 0 ? shows : undefined, mark: this.#mark, persists },
      names: [player, nick, second],
    })
    return {
      ...{ player, viewer, nick, dialect, persists, undoToggles },
      commands: { ...commands, realName: read.includes('real-name') ? realName : undefined },
      before: showing(before, player, nick),
      nicked: showing(nicked, nick, player),
      undone: undone && showing(undone, player, nick),
      late: showing(late, nick, player),
      rejoined: persists ? showing(rejoined, nick, player) : showing(rejoined, player, nick),
      realNameKeptOn: placesOf(nicked, player),
      realNameTried: realName,
      shows,
      read,
    }
  }

  async #findNickCommand(): Promise<Look> {
    const { options } = this
    const { player, viewer, nick, given } = options
    const candidates = given.nick === undefined ? nickCandidates(this.#commands) : [given.nick]
    for (const candidate of candidates) {
      this.#nickCommand = candidate
      const { look, exchange } = await this.#tryNick(nick)
      if (look) {
        this.#places = placesOf(look, nick)
        this.#mark = markIn(this.#before, look, options)
        this.#misses = []
        return look
      }
      // To some plugins `/nick set Shadow` is about a player called Seth, so it is tried only if the reply asks for it.
      const root = rootOf(candidate)
      if (given.nick === undefined && candidate === `${root} {nick}`)
        if (exchange.lines.some((line) => /\bset\b/.test(line.split(root)[1] ?? '')))
          candidates.push(`${root} set {nick}`)
    }
    throw failure(
      candidates.length === 0
        ? `None of ${player}'s ${this.#commands.length} commands is named like /nick or /disguise.`
        : `No command gave ${player} a nick that ${viewer} could see in the tab list, a nametag or chat.`,
      ...this.#misses,
      `Check that the plugin has loaded and that ${player} has its permission, or give the command, as in --command '/mask {nick}'.`,
    )
  }

  /** `look` is there if the viewer saw the nick. */
  async #tryNick(nick: string): Promise<{ look?: Look; exchange: Exchange }> {
    const { bots } = this
    this.options.signal?.throwIfAborted()
    this.worn = nick
    const command = this.#nickCommand.replaceAll('{nick}', nick)
    const exchange = await bots.send(command, nick, () => bots.awaitName(nick, this.#places))
    this.#shipped ??= shippedDialectFor('nick.applied', exchange.lines, [nick])
    const slowest = this.#shipped && loadDialects([this.#shipped]).nicks.profileWithin
    if (slowest) await bots.awaitName(nick, this.#places, toMs(slowest))
    const look = await bots.look()
    if (placesOf(look, nick).length === 0) return { exchange: this.#missed(command, exchange) }
    exchange.purpose = 'nick'
    return { look, exchange }
  }

  async #nickAgain(nick: string): Promise<void> {
    if ((await this.#tryNick(nick)).look) return
    throw failure(
      'The first nick showed, but a second did not.',
      ...this.#misses.slice(-1),
      `Scenarios change nicks often, so ${this.options.player} must be free of any cooldown or limit.`,
    )
  }

  async #ask(template: string | undefined, nick: string): Promise<void> {
    this.options.signal?.throwIfAborted()
    if (template !== undefined)
      (await this.bots.send(template.replaceAll('{name}', nick), nick)).purpose = 'real-name'
  }

  #undoCandidates(): string[] {
    const usual = this.#shipped && loadDialects([this.#shipped]).command('unnick', {})
    const found = undoCandidates(this.#commands, this.#nickCommand)
    return found.toSorted((a, b) => Number(b === usual) - Number(a === usual))
  }

  async #findUndo(candidates?: readonly string[]): Promise<Look | undefined> {
    const { unnick } = this.options.given
    for (const candidate of candidates ?? (unnick === undefined ? this.#undoCandidates() : [unnick])) {
      const look = await this.#tryUndo(candidate)
      if (look) {
        this.#undo = candidate
        return look
      }
    }
    return undefined
  }

  /** It has worked only if the real name is back, since the nick is also gone when "off" has become the new one. */
  async #tryUndo(command: string): Promise<Look | undefined> {
    const { bots } = this
    const { player } = this.options
    for (let tries = 1; ; tries++) {
      const exchange = await bots.send(command, this.worn ?? '', () => bots.awaitName(player, this.#places))
      const look = await bots.look()
      const word = command.split(' ')[1] ?? ''
      const isNewNick = placesOf(look, word).length > placesOf(this.#before, word).length
      // Where a plugin forgets to redraw one place, a rejoin shows whether it still holds the nick.
      const isPartly = !isNewNick && this.#plainOn(look).length > 0
      if (isPartly && (this.#isPlain(look) || this.#isPlain(await this.#lookAfterRejoin(player)))) {
        exchange.purpose = 'unnick'
        this.worn = undefined
        return look
      }
      const mustWait = exchange.lines.some((line) => cooldown.test(line) && !bots.replyLog.unasked.has(line))
      if (!mustWait || tries === cooldownTries) return void this.#missed(command, exchange)
      await bots.listen(cooldownPauseMs)
    }
  }

  async #lookAfterRejoin(name: string): Promise<Look> {
    await this.bots.join('player')
    await this.bots.awaitName(name, this.#places)
    return this.bots.look()
  }

  /** Of the places where the nick showed, those that have the real name in its stead. */
  #plainOn(look: Look): Place[] {
    const { aloneOn } = showing(look, this.options.player, this.worn ?? '')
    return aloneOn.filter((place) => this.#places.includes(place))
  }

  #isPlain(look: Look): boolean {
    return placesOf(this.#before, this.options.player).every(
      (place) => !this.#places.includes(place) || this.#plainOn(look).includes(place),
    )
  }

  /** Brings out the reply to a player who has no nick, and says whether the command gives them one. */
  async #undoWithoutNick(): Promise<boolean> {
    const { bots } = this
    if (this.#undo === undefined) return false
    this.worn = ''
    const first = await bots.send(this.#undo, '')
    const toggles = !this.#isPlain(await bots.look())
    const second = await bots.send(this.#undo, '')
    if (!toggles) first.purpose = second.purpose = 'idle-unnick'
    return toggles
  }

  /** Takes the nick off after a failure, with any command that might. */
  async #rescue(): Promise<boolean> {
    const { bots, options } = this
    // A rejoin alone ends some nicks, and mends a kick.
    if (!bots.viewer.connected) await bots.join('viewer')
    await bots.join('player')
    const wasSeen = bots.replyLog.exchanges.some(({ purpose }) => purpose === 'nick')
    const known = this.#undo ?? options.given.unnick
    if (this.#isPlain(await bots.look())) {
      // The plugin may have stored a nick that it does not show.
      const undo = known ?? this.#undoCandidates().find((command) => !command.includes(' '))
      if (!wasSeen && undo !== undefined && undo !== rootOf(this.#nickCommand)) await bots.send(undo, '')
      return true
    }
    const tried = (command: string): boolean => this.#misses.some((miss) => miss.startsWith(`  ${command}:`))
    const candidates = [...new Set([known ?? [], this.#undoCandidates()].flat())].filter((one) => !tried(one))
    if (await this.#findUndo(candidates)) return true
    // The player's own name is the least harmful nick to be left with.
    if (wasSeen) await bots.send(this.#nickCommand.replaceAll('{nick}', options.player), '')
    return false
  }

  #missed(command: string, exchange: Exchange): Exchange {
    const told = exchange.lines.filter((line) => !this.bots.replyLog.unasked.has(line)).slice(0, 3)
    this.#misses.push(
      `  ${command}: ${told.map((line) => JSON.stringify(line.slice(0, 200))).join(', ') || 'no reply'}`,
    )
    return exchange
  }
}
