import { type Portrait, portraitOf } from '../../assert/appearance/portrait.js'
import type { BotGroup } from '../../bot/actor.js'
import { Bot } from '../../bot/bot.js'
import { botOptionsFrom } from '../../config/bot-options.js'
import { liveBackend } from '../../link/backend.js'
import { Group } from '../../observe/group.js'
import { progressOf } from '../../observe/progress.js'
import { recordGroup } from '../record-group.js'
import type { Session } from '../session.js'
import type { Lore } from './lore.js'
import type { Plan } from './options.js'

/** One acting player, and what the evidence says of them. `null` means that it does not tell. */
export interface Member {
  readonly name: string
  /** Their latest connection. */
  bot?: Bot
  /** The nicks that they have asked for, the latest last. */
  nicks: string[]
  wears: string | undefined | null
  vanished: boolean | null
}

export interface Cast {
  readonly players: readonly Member[]
  readonly viewer: string
  readonly lateViewer: string
}

export interface Setting {
  readonly session: Session
  readonly plan: Plan
  readonly lore: Lore
  /** How long a plugin gets to finish what it has begun. */
  readonly patienceMs: number
}

export const newPlayer = (name: string): Member => ({ name, nicks: [], wears: undefined, vanished: false })
export const namesOf = ({ name, nicks }: Member): string[] => [name, ...nicks]

export const portraitBy = ({ view }: Bot, player: Member): Portrait =>
  player.bot ? portraitOf(view, { player: player.bot, names: namesOf(player) }) : new Map()

/** The bots of one sequence. They are a group of their own, which Ctrl-C leaves able to clean up. */
export class Company {
  readonly group: BotGroup = new Group(liveBackend, true)
  /** Every connection that it has made. */
  readonly bots: Bot[] = []
  readonly #recording: { close(): void } | undefined

  constructor(
    private readonly setting: Setting,
    record?: string,
  ) {
    // Those are about slips in a scenario that a person wrote.
    this.group.warn = () => {}
    if (record !== undefined) this.#recording = recordGroup(this.group, record, setting.session.settings)
  }

  get present(): Bot[] {
    return this.bots.filter(({ connected }) => connected)
  }

  async join(name: string): Promise<Bot> {
    const { settings, target } = this.setting.session
    const options = { ...botOptionsFrom(settings, name, target.address), signal: this.group.dismissal }
    const bot = new Bot(options, this.group)
    await bot.join()
    this.bots.push(bot)
    return bot
  }

  /** Resolves once the server has finished with the latest action, and every bot has the result. */
  finished(): Promise<void> {
    return progressOf(this.group).finished(this.present)
  }

  /** Counted in the server's time, so that neither lag nor a busy machine uses it up. */
  waitFor(until: () => boolean, forMs = this.setting.patienceMs): Promise<boolean> {
    return progressOf(this.group).watch({ bots: this.present, until, forMs })
  }

  async leave(): Promise<void> {
    await this.group.dismiss()
    this.#recording?.close()
  }
}
