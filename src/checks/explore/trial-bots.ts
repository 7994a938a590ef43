import type { BotGroup } from '../../bot/actor.js'
import { Bot } from '../../bot/bot.js'
import { botOptionsFrom } from '../../config/bot-options.js'
import { liveBackend } from '../../link/backend.js'
import { Group } from '../../observe/group.js'
import { progressOf } from '../../observe/progress.js'
import { recordGroup } from '../record-group.js'
import type { SearchContext } from './context.js'

/** The bots of one sequence. They are a group of their own, which Ctrl-C leaves able to clean up. */
export class TrialBots {
  readonly group: BotGroup = new Group(liveBackend, true)
  /** Every connection that it has made. */
  readonly all: Bot[] = []
  readonly #recording: { close(): void } | undefined

  constructor(
    private readonly context: SearchContext,
    record?: string,
  ) {
    // Those are about slips in a scenario that a person wrote.
    this.group.warn = () => {}
    if (record !== undefined) this.#recording = recordGroup(this.group, record, context.session.settings)
  }

  get present(): Bot[] {
    return this.all.filter(({ connected }) => connected)
  }

  async join(name: string): Promise<Bot> {
    const { settings, target } = this.context.session
    const options = { ...botOptionsFrom(settings, name, target.address), signal: this.group.dismissal }
    const bot = new Bot(options, this.group)
    await bot.join()
    this.all.push(bot)
    return bot
  }

  /** Resolves once the server has finished with the latest action, and every bot has the result. */
  finished(): Promise<void> {
    return progressOf(this.group).finished(this.present)
  }

  /** Counted in the server's time, so that neither lag nor a busy machine uses it up. */
  waitFor(until: () => boolean, forMs = this.context.patienceMs): Promise<boolean> {
    return progressOf(this.group).watch({ bots: this.present, until, forMs })
  }

  async leave(): Promise<void> {
    await this.group.dismiss()
    this.#recording?.close()
  }
}
