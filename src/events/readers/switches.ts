import type { Step } from '../reader.js'

export type SwitchWay = 'configuration' | 'login' | 'respawn'

/** Tells which updates show that a server is starting over with the bot, at its first login or in a switch. */
export class Switches {
  #respawning = false
  #loggingIn = false

  step({ update, after }: Step): SwitchWay | undefined {
    switch (update.kind) {
      case 'reconfigure':
        return 'configuration'
      case 'login':
        this.#loggingIn = true
        return 'login'
      case 'respawn':
        this.#respawning = true
        return undefined
      case 'own-position':
        this.#respawning = this.#loggingIn = false
        return undefined
      case 'brand': {
        // To 1.15.2 BungeeCord sends respawns in place of the login. So does a skin change, but with no brand.
        if (!this.#respawning || this.#loggingIn) return undefined
        this.#loggingIn = update.brand.includes(' <- ') || !after.players.has(after.self.uuid ?? '')
        return this.#loggingIn ? 'respawn' : undefined
      }
      default:
        return undefined
    }
  }
}
