import type { ClientSettings } from '../protocol/trace.js'
import { messageOf } from '../support/errors.js'
import { log } from '../support/log.js'
import { ActionSender } from './action-sender.js'
import { onArrival } from './arrival.js'
import { Body, noteWalking } from './body.js'
import { checkChat, startChat } from './chat.js'
import type { ClientConnection } from './client-connection.js'
import { LoginPlugin } from './login-plugin.js'
import { applySettings, createMineflayerBot } from './mineflayer-bot.js'
import { followPhases, startLogin } from './phases.js'
import { answerRequests } from './requests.js'
import { withLength } from './varint.js'

const brand = withLength(Buffer.from('vanilla'))

/** Does a game client's part on one connection: it gets into play, and stays there. */
export class GameClient {
  readonly connection: ClientConnection
  /** True in play and logged in; false when the connection ended first. */
  readonly ready: Promise<boolean>
  readonly sender: ActionSender
  readonly #settings: ClientSettings
  #loading = false
  #onReady: (ready: boolean) => void = () => {}

  constructor(connection: ClientConnection, settings: ClientSettings) {
    this.connection = connection
    this.#settings = settings
    this.ready = new Promise((resolve) => (this.#onReady = resolve))
    void connection.ended.then(() => this.#onReady(false))
    followPhases(connection, () => this.#introduce())
    answerRequests(connection)
    this.sender = new ActionSender(connection, startChat(connection), () => this.#finishLoading())
    // All chat goes through the sender, and is written by the library on its behalf.
    connection.wire.onWrite = (name, params) =>
      name.startsWith('chat') || this.sender.noteWritten(name, params)
    this.#awaitArrival()
  }

  async load(): Promise<void> {
    const { connection } = this
    connection.mineflayer = await createMineflayerBot(connection)
    applySettings(connection.mineflayer, this.#settings)
    if (connection.plan.options.world) noteWalking(connection)
    else this.sender.body = new Body(connection)
  }

  join(onConnected: () => void): void {
    this.connection.dial(() => {
      onConnected()
      startLogin(this.connection)
    })
  }

  #awaitArrival(): void {
    const { connection } = this
    const { wire } = connection
    let placed = false
    const check = (): void => {
      // The rest of this read may yet hold a kick.
      if (placed && loginPlugin.settled) setImmediate(() => this.#onReady(!connection.ending))
    }
    wire.watch('finish_configuration', () => (connection.obstacle = undefined))

    // mineflayer would say it only on a change of health, which a server need not send.
    wire.muted.add('player_loaded')
    for (const name of ['login', 'respawn']) wire.watch(name, () => (this.#loading = true))
    wire.watch('login', () => {
      if (!connection.rules.configuration && !connection.plan.options.world) this.#sendBrand()
    })
    wire.watch('position', () => {
      // After the answer to the teleport.
      if (this.#loading) queueMicrotask(() => this.#finishLoading())
    })
    onArrival(connection, () => {
      placed = true
      check()
    })
    const loginPlugin = new LoginPlugin(connection, (command) => this.#answerServer(command), check)
  }

  /** From 1.21.4 a server ignores input until this. A bot that was never placed says it before it first acts. */
  #finishLoading(): void {
    if (this.#loading) this.connection.wire.send('player_loaded')
    this.#loading = false
  }

  #introduce(): void {
    this.#sendBrand()
    this.connection.mineflayer.setSettings({})
  }

  #sendBrand(): void {
    const { wire, rules } = this.connection
    wire.send('custom_payload', {
      channel: rules.namespacedChannels ? 'minecraft:brand' : 'MC|Brand',
      data: brand,
    })
  }

  /** A login or a dialog's command goes ahead of any action that is waiting. */
  #answerServer(text: string): void {
    try {
      checkChat(text, this.connection.rules)
      if (this.connection.wire.state === 'play') void this.sender.sendNow({ kind: 'chat', text })
    } catch (error) {
      log.warn(`The server's prompt cannot be answered. ${messageOf(error)}`)
    }
  }
}
