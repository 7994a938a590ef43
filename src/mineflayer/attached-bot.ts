import type { Bot as MineflayerBot } from 'mineflayer'
import type { BotGroup } from '../bot/actor.js'
import { Bot } from '../bot/bot.js'
import type { BotOptions } from '../bot/options.js'
import { AttachedLink } from '../link/attached-link.js'
import { actionsOf } from '../observe/actions.js'
import { progressOf } from '../observe/progress.js'
import { joinText } from '../recording/notes.js'

/** @internal A bot whose connection is the user's own. Its join and the user's actions cannot be held back. */
export class AttachedBot extends Bot {
  readonly #link: AttachedLink

  constructor(mineflayer: MineflayerBot, options: BotOptions, group: BotGroup) {
    super(options, group)
    this.#link = new AttachedLink(mineflayer, options, {
      note: (entry) => this.note(entry),
      view: () => this.observer.view,
      userActs: (action) => this.follow(action),
    })
    this.useLink(this.#link)
  }

  override get connected(): boolean {
    return super.connected && this.#link.hasEntered
  }

  override async join(): Promise<void> {
    const { group } = this
    group.bots.add(this)
    const joined = actionsOf(group).take(joinText(this.name), () => this.#link.ready, {
      isJoin: true,
      isUnderWay: true,
    })
    this.#link.start()
    await joined
    if (group.keepsHistory) await progressOf(group).meet(this)
  }
}
