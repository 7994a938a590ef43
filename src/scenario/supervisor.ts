import type { Assertion } from '../assert/assertion.js'
import { defaultNeverMs, supervise, type Supervisor } from '../assert/supervisor.js'
import type { BotGroup } from '../bot/actor.js'
import { Bot } from '../bot/bot.js'
import { botOptionsFrom } from '../config/bot-options.js'
import type { Settings } from '../config/schema.js'
import { actionsOf } from '../observe/actions.js'
import { progressOf } from '../observe/progress.js'
import type { Viewer } from '../observe/viewer.js'
import { toMs } from '../support/duration.js'
import { messageOf, OnlookerError } from '../support/errors.js'
import { printable } from '../support/printable.js'
import { problemsOf } from '../view/index.js'
import type { Player, ScenarioOptions } from './types.js'

/** A kick and the message that confirms it reach two bots in either order. Once the others have had theirs, the scenario gets this long to claim it. */
const claimMs = 200

const strictNote = 'This is a warning, which "strict" in the config makes a failure.'

/** Watches over one run of a scenario: its bots, its assertions, and whatever must fail it. */
export class ScenarioSupervisor implements Supervisor {
  readonly neverMs: number
  readonly #assertions: Assertion[] = []
  readonly #mayLeave = new Set<Viewer>()
  readonly #dropped = new Set<Bot>()

  constructor(
    private readonly group: BotGroup,
    private readonly settings: Settings,
    private readonly options: ScenarioOptions,
    readonly step: Supervisor['step'],
  ) {
    this.neverMs = toMs(settings.timeouts?.never ?? defaultNeverMs)
    supervise(group, this)
    if (settings.strict)
      group.warn = (message) => group.abort(new OnlookerError(printable(`${message}\n${strictNote}`)))
  }

  async join(player: Player, server: string): Promise<Bot> {
    const { group } = this
    group.signal.throwIfAborted()
    const own = typeof player === 'string' ? { name: player } : player
    const common = botOptionsFrom(this.settings, own.name, server)
    const settings = { ...common.settings, ...own.settings }
    const bot = new Bot({ ...common, ...own, settings, signal: group.dismissal }, group)
    if (this.options.mayDisconnect?.includes(own.name)) this.#mayLeave.add(bot)
    this.#watchProblems(bot)
    bot.events.onError((error, { type }) => {
      group.abort(
        new Error(`A listener for ${bot.name}'s ${type} failed: ${messageOf(error)}`, { cause: error }),
      )
    })
    await bot.join()
    bot.closed
      .then(({ by }) => (by === 'bot' ? undefined : this.#noteDrop(bot)))
      .catch((error: Error) => group.abort(error))
    return bot
  }

  track(assertion: Assertion): void {
    this.#assertions.push(assertion)
  }

  expectDisconnect(bot: Viewer): void {
    this.#mayLeave.add(bot)
  }

  /** Called when the scenario's own code has ended. Throws what makes it fail all the same. */
  async finish(): Promise<void> {
    const { group } = this
    group.signal.throwIfAborted()
    const unawaited = this.#assertions.map((assertion) => assertion.complaint()).find(Boolean)
    if (unawaited) throw unawaited
    const { unfinished } = actionsOf(group)
    if (unfinished !== undefined) {
      const advice = 'Put "await" before it, and before any function that it is in.'
      throw new OnlookerError(
        printable(`The scenario ended in the middle of an action: ${unfinished}. ${advice}`),
      )
    }
    // What the server sends in the next few ticks can still kick a player.
    await progressOf(group).allFinished()
    const complaints = [
      ...this.#assertions.map((assertion) => assertion.complaint()),
      ...[...this.#dropped].map((bot) => this.#dropComplaint(bot)),
    ]
    const complaint = complaints.find(Boolean)
    if (complaint) throw complaint
    group.signal.throwIfAborted()
  }

  async close(): Promise<void> {
    await this.group.dismiss()
  }

  #watchProblems(bot: Bot): void {
    const allowed = [...(this.settings.allow ?? []), ...(this.options.allow ?? [])]
    bot.observer.onFrame((view, { before }) => {
      if (view.problems === before.problems) return
      const problem = problemsOf(view).find(
        ({ effect, rule }) => effect === 'disconnect' && !allowed.includes(rule),
      )
      if (!problem) return
      const message =
        `A vanilla ${view.client.gameVersion} client in ${bot.name}'s place would have been disconnected.\n` +
        `${problem.message}\nIf that is what the scenario is about, give it { allow: ['${problem.rule}'] }.`
      this.group.abort(new OnlookerError(printable(message)))
    })
  }

  async #noteDrop(bot: Bot): Promise<void> {
    const { group } = this
    if (group.signal.aborted) return
    this.#dropped.add(bot)
    await progressOf(group).finished([...group.bots], group.clock.now())
    const until = (): boolean => this.#mayLeave.has(bot)
    await group.wait({ bots: [], until, deadline: group.clock.now() + claimMs, isOptional: true })
    const complaint = this.#dropComplaint(bot)
    if (complaint) throw complaint
  }

  #dropComplaint(bot: Bot): Error | undefined {
    if (this.#mayLeave.has(bot)) return undefined
    const advice = `If that is meant, wait for its connection.disconnect event, or give the scenario { mayDisconnect: ['${bot.name}'] }.`
    return new OnlookerError(printable(`${bot.name} was dropped: ${bot.ending?.reason}\n${advice}`))
  }
}
