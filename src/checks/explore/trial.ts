import { differencesBetween } from '../../assert/appearance/differences.js'
import { presenceIn } from '../../assert/appearance/portrait.js'
import { type Memory, remember } from '../../assert/matchers/appearance.js'
import type { Bot } from '../../bot/bot.js'
import { askCompletions } from '../../bot/nick/completions.js'
import { Replies } from '../../bot/nick/replies.js'
import { controlOf } from '../../config/target.js'
import { hasNickCommand } from '../../nick/commands.js'
import { actionsOf } from '../../observe/actions.js'
import { fiveTicksMs } from '../../observe/progress.js'
import type { Text } from '../../text/drawn.js'
import { showsName } from '../../text/words.js'
import { shippedDialectFor } from '../read-reply.js'
import { type DraftStep, stepOf } from '../writer/draft.js'
import { type Commands, commandsOf } from './commands.js'
import type { SearchContext } from './context.js'
import { watchFlicker } from './flicker.js'
import type { Move } from './moves.js'
import { type Participants, type PlayerState, namesOf, portraitBy } from './player-state.js'
import { TrialBots } from './trial-bots.js'

/** How a viewer saw a player before a change, and how many steps the scenario had by then. */
export interface Before {
  readonly viewer: Bot
  readonly memory: Memory
  readonly at: number
}

/** What came of one move. */
export interface Outcome {
  readonly move: Move
  /** Whether anything showed that the server carried it out. */
  took: boolean
  /** It undid a change, so the player should look like this again. */
  restores?: readonly Before[]
  /** The server replied as it does when the command works, and nothing changed. */
  falseReply?: string
  flickerMs?: number
  /** The chat that the viewer got. */
  heard?: readonly Text[]
  completion?: { readonly typing: string; readonly offers: readonly string[] }
}

const words = 'good day'
const confirmations = ['nick.applied', 'nick.removed'] as const

/** Plays one sequence. It follows each player's state by evidence alone, and keeps what it did as a scenario's steps. */
export class Trial {
  readonly bots: TrialBots
  readonly steps: DraftStep[] = []
  readonly moves: Move[] = []
  viewer!: Bot
  late: Bot | undefined
  /** Those who may have been without their nick for a time, with the viewers unable to tell. */
  readonly unnickedUnseen = new Set<PlayerState>()
  readonly #commands: Commands
  /** By player, and then by the nick that they wore. */
  readonly #befores = new Map<PlayerState, Map<string | undefined, Before[]>>()

  constructor(
    readonly context: SearchContext,
    readonly participants: Participants,
    record?: string,
  ) {
    this.bots = new TrialBots(context, record)
    this.#commands = commandsOf(context)
    for (const player of participants.players) player.bot = undefined
  }

  async begin(): Promise<void> {
    this.viewer = await this.bots.join(this.participants.viewer)
  }

  async play(move: Move): Promise<Outcome> {
    const player = this.participants.players[move.player]!
    const outcome: Outcome = { move, took: true }
    const { lastId } = this.viewer.view
    const { wears } = player
    this.moves.push(move)
    if (move.kind === 'look') await this.#look()
    else if (move.kind === 'join') await this.#join(player)
    else if (player.bot?.connected) await this.#act(player, player.bot, outcome)
    else outcome.took = false
    if (wears !== undefined && !player.wears && (player.vanished !== false || player.wears === null))
      this.unnickedUnseen.add(player)
    outcome.heard = this.viewer.view.chat.filter(({ id }) => id > lastId).map(({ text }) => text)
    return outcome
  }

  /** What is left of the real name has a moment to go after a nick, so a quit at once would hide it. */
  async linger({ player }: Move): Promise<void> {
    this.steps.push(stepOf(this.viewer.name, { neverLeaks: this.participants.players[player]?.name }))
    await this.bots.waitFor(() => false)
  }

  /** Takes off whatever the players may still have on, and gives the names of those for whom that failed. */
  async undoAll(players: readonly PlayerState[]): Promise<string[]> {
    for (const player of players) player.bot = await this.bots.join(player.name)
    // It joins last, since what a plugin sends to a newcomer is its real state.
    await this.begin()
    await this.bots.finished()
    for (const player of players) {
      const index = this.participants.players.indexOf(player)
      if (player.vanished !== false) player.vanished = this.#presence(player) === 0
      if (player.vanished) await this.play({ kind: 'vanish', player: index })
      if (player.nicks.length > 0) await this.#findNick(player)
      if (player.wears !== undefined) await this.play({ kind: 'unnick', player: index })
      if (player.wears === undefined) player.nicks = []
    }
    return players.filter(({ wears, vanished }) => !!wears || vanished !== false).map(({ name }) => name)
  }

  async #act(player: PlayerState, bot: Bot, outcome: Outcome): Promise<void> {
    const { kind, value = '' } = outcome.move
    this.#keepLook(player, bot)
    switch (kind) {
      case 'nick':
        return this.#nick(player, bot, value, outcome)
      case 'unnick':
        return this.#unnick(player, bot, outcome)
      case 'vanish':
        return this.#vanish(player, bot, outcome)
      case 'chat':
        outcome.took = (await this.#speak(player, bot)).length > 0
        return
      case 'whisper': {
        const { lastId } = this.viewer.view
        await this.#send(bot, this.#commands.whisper(this.viewer.name))
        outcome.took = this.viewer.view.chat.some(({ id }) => id > lastId)
        return
      }
      case 'complete':
        return this.#complete(player, outcome)
      case 'quit':
        this.steps.push(stepOf(bot.name, { quit: true }))
        await bot.quit()
        return this.bots.finished()
      default:
        return this.#further(player, bot, outcome.move)
    }
  }

  async #look(): Promise<void> {
    if (this.late?.connected) {
      this.steps.push(stepOf(this.late.name, { quit: true }))
      await this.late.quit()
    }
    this.late = await this.#admit(this.participants.lateViewer)
  }

  async #admit(name: string): Promise<Bot> {
    this.steps.push({ join: [name] })
    const bot = await this.bots.join(name)
    await this.bots.finished()
    return bot
  }

  /** A plugin may keep a nick or a vanish over a quit, or not. */
  async #join(player: PlayerState): Promise<void> {
    player.bot = await this.#admit(player.name)
    const wasVisible = player.vanished === false
    if (wasVisible) await this.bots.waitFor(() => this.#presence(player) > 0)
    const presence = this.#presence(player)
    if (presence === 0) player.vanished = !wasVisible && player.vanished
    if (presence === 0 ? wasVisible : presence === 1 && !wasVisible) player.vanished = null
    else if (presence > 0) player.vanished = false
    if (player.wears !== undefined) await this.#findNick(player)
  }

  async #nick(player: PlayerState, bot: Bot, nick: string, outcome: Outcome): Promise<void> {
    const { learned } = this.context
    const rivals = this.participants.players.filter((other) => other !== player && other.nicks.includes(nick))
    // Two players under one name could not be told apart.
    if (
      rivals.some(
        (other) =>
          other.wears === nick ||
          other.wears === null ||
          !other.bot?.connected ||
          this.#places(other, nick) > 0,
      )
    )
      return void (outcome.took = false)
    for (const rival of rivals) rival.nicks = rival.nicks.filter((other) => other !== nick)
    const isKept = player.wears === nick
    const earlier = player.nicks.filter((other) => other !== nick)
    player.nicks = [...earlier, nick]

    const flicker = watchFlicker(this.viewer, nick)
    const stands = (): boolean => this.#places(player, nick) > 0
    const reply = await this.#command(
      player,
      bot,
      this.#commands.nick(bot.name, nick),
      learned.nickStands === false ? undefined : stands,
    )
    outcome.flickerMs = flicker.stop()
    const isStanding = stands()
    const lines = isStanding ? [] : await this.#speak(player, bot)
    outcome.took = isStanding || lines.some((line) => showsName(line, nick))
    if (outcome.took) {
      learned.nickStands ??= isStanding
      player.wears = nick
      if (!isKept) this.#befores.get(player)?.delete(nick)
      if (isStanding && player.vanished === false && this.#showsInTab(player, nick))
        this.steps.push(stepOf(this.viewer.name, { sees: { tab: nick } }))
    } else if (player.vanished !== false || (!learned.nickStands && lines.length === 0)) player.wears = null
    else player.nicks = [nick, ...earlier]
    reply.judge(outcome)
  }

  async #unnick(player: PlayerState, bot: Bot, outcome: Outcome): Promise<void> {
    const { wears } = player
    const places = wears ? this.#places(player, wears) : 0
    const isFading = (): boolean => !!wears && this.#places(player, wears) < places
    const reply = await this.#command(
      player,
      bot,
      this.#commands.unnick(bot.name),
      places > 0 ? isFading : undefined,
    )
    outcome.took = isFading()
    if (wears && !outcome.took && this.context.learned.nickShowsInChat) {
      const lines = await this.#speak(player, bot)
      outcome.took = lines.length > 0 && !lines.some((line) => showsName(line, wears))
    }
    if (outcome.took) {
      player.wears = undefined
      if (player.vanished === false) outcome.restores = this.#befores.get(player)?.get(undefined)
    } else if (wears === null) await this.#findNick(player)
    else if (wears && (player.vanished !== false || (places === 0 && !this.context.learned.nickShowsInChat)))
      player.wears = null
    if (wears) reply.judge(outcome)
  }

  async #vanish(player: PlayerState, bot: Bot, outcome: Outcome): Promise<void> {
    const before = this.#presence(player)
    const wasListed = this.#showsInTab(player, player.wears ?? player.name)
    const hasChanged = (): boolean => this.#presence(player) !== before
    await this.#command(player, bot, this.#commands.vanish(bot.name), hasChanged)
    outcome.took = hasChanged()
    const { vanished } = player
    // With no change it was refused, or else it worked and the viewer was not told.
    player.vanished = outcome.took ? this.#presence(player) < before : null
    if (player.vanished && wasListed && !this.#showsInTab(player, player.wears ?? player.name))
      this.steps.push(stepOf(this.viewer.name, { stopsSeeing: { tab: player.wears ?? player.name } }))
    if (player.vanished !== false) return
    if (player.wears === null) await this.#findNick(player)
    else if (vanished) outcome.restores = this.#befores.get(player)?.get(player.wears)
  }

  async #complete(player: PlayerState, outcome: Outcome): Promise<void> {
    // Older servers complete nothing until a letter is typed.
    const typing = this.#commands.whisperStart + player.name.slice(0, 1)
    const offers = await askCompletions(this.viewer, typing, this.context.patienceMs)
    outcome.took = offers !== undefined
    if (!offers) return
    outcome.completion = { typing, offers }
    // A mended server may answer nothing at all, which the step `complete` takes for an error.
    if (player.wears && offers.some((offer) => showsName(offer, player.name)))
      this.steps.push(stepOf(this.viewer.name, { isNotOffered: { name: player.name, typing } }))
  }

  /** Nothing is known of what the user's own command does, so what it may have changed is found out again. */
  async #further(player: PlayerState, bot: Bot, { kind, value = '' }: Move): Promise<void> {
    const { learned, session } = this.context
    const command = value.replaceAll('{player}', () => bot.name)
    const before = portraitBy(this.viewer, player)
    const presence = presenceIn(before)
    if (kind === 'also') await this.#send(bot, command)
    else {
      const control = controlOf(session.target, session.settings)
      this.steps.push({ console: command })
      await actionsOf(bot.group).take(command, () => control.console(command))
      await this.bots.finished()
    }
    if (player.wears === undefined && player.vanished === false) {
      const changes = differencesBetween(
        portraitBy(this.viewer, player),
        before,
        namesOf(player),
        learned.ignored('moments'),
      )
      learned.reshapes.set(value, learned.reshapes.get(value) === true || changes.length > 0)
    }
    if (kind === 'console' || learned.reshapes.get(value) !== false) this.#befores.clear()
    if (player.vanished ? this.#presence(player) > presence : this.#presence(player) === 0)
      player.vanished = null
    if (player.wears && bot.connected) await this.#findNick(player)
  }

  /** Finds out whether the latest nick is still on. */
  async #findNick(player: PlayerState): Promise<void> {
    const { nickStands, nickShowsInChat } = this.context.learned
    const nick = player.wears ?? player.nicks.at(-1)
    const { bot } = player
    if (nick === undefined || !bot) return void (player.wears = undefined)
    const stands = (): boolean => this.#places(player, nick) > 0
    if (nickStands && !stands()) await this.bots.waitFor(stands, this.context.patienceMs / 3)
    if (stands()) return void (player.wears = nick)
    const lines = nickShowsInChat ? await this.#speak(player, bot) : []
    const isTelling = lines.length > 0 || (nickStands === true && player.vanished === false)
    const shown = player.nicks.findLast(
      (one) => this.#places(player, one) > 0 || lines.some((line) => showsName(line, one)),
    )
    // An earlier nick may be all that the plugin kept, or the latest may have been refused.
    player.wears = shown ?? (isTelling ? undefined : null)
  }

  /** Sends a command and waits for its effect, or for a refusal that can be read. */
  async #command(
    player: PlayerState,
    bot: Bot,
    command: string,
    effect?: () => boolean,
  ): Promise<{ judge(outcome: Outcome): void }> {
    const { successes } = this.context.learned
    const replies = new Replies(bot)
    try {
      await this.#send(bot, command)
      if (effect && !effect() && (await this.bots.waitFor(() => effect() || !!replies.refusal)))
        await this.#pause()
    } finally {
      replies.stop()
    }
    const reply = replies.lines.map(({ text }) => text.plain).join('\n')
    const blank = (text: string): string =>
      namesOf(player).reduce((rest, name) => rest.replaceAll(name, '*'), text)
    const gist = `${blank(command)} ${blank(reply)}`
    // A command that has never worked has taught no reply, so with no dialect named the shipped ones are asked.
    const isConfirmed = (): boolean =>
      successes.has(gist) ||
      (hasNickCommand(bot.observer.dialects)
        ? replies.meaning(...confirmations).length > 0
        : confirmations.some((meaning) => shippedDialectFor(meaning, reply.split('\n'), namesOf(player))))
    return {
      judge(outcome) {
        if (outcome.took && reply !== '') successes.add(gist)
        else if (!outcome.took && player.wears !== null && isConfirmed()) outcome.falseReply = reply
      },
    }
  }

  /** An effect that came late may be the first of several. */
  #pause(): Promise<boolean> {
    return this.bots.waitFor(() => false, fiveTicksMs)
  }

  async #send(bot: Bot, text: string): Promise<void> {
    if (!bot.connected) return
    this.steps.push(stepOf(bot.name, { send: text }))
    await bot.send(text)
    await this.bots.finished()
  }

  /** Gives the line as the viewer got it or, failing that, as the player did. */
  async #speak(player: PlayerState, bot: Bot): Promise<Text[]> {
    const starts = [this.viewer, bot].map((hearer) => ({ hearer, after: hearer.view.lastId }))
    await this.#send(bot, words)
    const heard = starts.map(({ hearer, after }) =>
      hearer.view.chat.filter(({ id, text }) => id > after && showsName(text, words)).map(({ text }) => text),
    )
    const lines = heard.find(({ length }) => length > 0) ?? []
    const nick = player.nicks.at(-1)
    if (nick !== undefined && lines.some((line) => showsName(line, nick)))
      this.context.learned.nickShowsInChat = true
    return lines
  }

  #keepLook(player: PlayerState, bot: Bot): void {
    if (player.vanished !== false || player.wears === null) return
    const befores = this.#befores.get(player) ?? new Map<string | undefined, Before[]>()
    const at = this.steps.length
    befores.set(
      player.wears,
      [this.viewer, bot].map((viewer) => ({ viewer, memory: remember(viewer, bot), at })),
    )
    this.#befores.set(player, befores)
  }

  #presence(player: PlayerState): number {
    return presenceIn(portraitBy(this.viewer, player))
  }

  #showsInTab(player: PlayerState, name: string): boolean {
    return (
      portraitBy(this.viewer, player)
        .get('tab')
        ?.some((row) => showsName(row, name)) ?? false
    )
  }

  /** In how many places the viewer, or the player themselves, is shown the player under this name. */
  #places(player: PlayerState, name: string): number {
    return [this.viewer, ...(player.bot?.connected ? [player.bot] : [])]
      .flatMap((viewer) => [...portraitBy(viewer, player)])
      .filter(([aspect, lines]) => aspect !== 'place' && lines.some((line) => showsName(line, name))).length
  }
}
