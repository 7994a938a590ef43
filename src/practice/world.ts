import { tickMs } from '../support/duration.js'
import type { Fault } from './faults.js'
import { Sanctions } from './moderation/sanctions.js'
import type { Nick, OnlinePlayer } from './player.js'
import { seededRandom } from './random.js'
import type { PracticeSettings } from './settings.js'
import { type NickStyle, nickStyles, type StyleName } from './styles.js'

/** All that one running practice server knows. */
export class World {
  /** In the order of joining. */
  readonly players: OnlinePlayer[] = []
  readonly keptNicks = new Map<string, Nick>()
  readonly sanctions = new Sanctions()
  readonly styleName: StyleName
  readonly style: NickStyle
  readonly random: () => number
  nextEntityId = 1

  readonly settings: PracticeSettings
  readonly #timers = new Set<NodeJS.Timeout>()

  constructor(settings: PracticeSettings) {
    this.settings = settings
    this.styleName = settings.style ?? (settings.faults?.length ? 'leak-free' : 'nicked')
    this.style = nickStyles[this.styleName]
    this.random = seededRandom(settings.seed ?? 1)
  }

  /** Whether the fault was planted, or comes with the style. */
  has(fault: Fault): boolean {
    return this.style.leaks.includes(fault) || (this.settings.faults?.includes(fault) ?? false)
  }

  othersThan(player: OnlinePlayer): OnlinePlayer[] {
    return this.players.filter((other) => other !== player)
  }

  /** The player with this real name, in any letter case. */
  find(name: string): OnlinePlayer | undefined {
    return this.players.find((player) => sameName(player.name, name))
  }

  /** Runs a step some ticks from now, unless the player has left by then. */
  later(ticks: number, player: OnlinePlayer, step: () => void): void {
    const timer = setTimeout(() => {
      this.#timers.delete(timer)
      if (this.players.includes(player)) step()
    }, ticks * tickMs)
    this.#timers.add(timer)
  }

  stop(): void {
    for (const timer of this.#timers) clearTimeout(timer)
    this.players.length = 0
  }
}

export const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase()
