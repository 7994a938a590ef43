import { maskSecrets } from '../protocol/login-secrets.js'
import type { Action, ClientSettings } from '../protocol/trace.js'
import { wallClock } from '../support/clock.js'
import { formatMs } from '../support/duration.js'
import { messageOf, OnlookerError } from '../support/errors.js'
import { log } from '../support/log.js'
import { Body, noteWalking } from './body.js'
import { checkChat, type Say, startChat } from './chat.js'
import { ChatPace } from './chat-pace.js'
import type { Connection } from './connection.js'
import { Hands } from './hands.js'
import { LoginPlugin } from './login-plugin.js'
import { applySettings, createMineflayerBot } from './mineflayer-bot.js'
import { followPhases, startLogin } from './phases.js'
import { answerRequests } from './requests.js'
import { withLength } from './varint.js'

/** A limbo server may never place the player. One that shows signs of a world may first have to generate it. */
const placingMs = { limbo: 500, world: 5000 }
const signsOfWorld = ['abilities', 'difficulty', 'spawn_position', 'map_chunk']
const statisticsRequest = Buffer.of(1)
const brand = withLength(Buffer.from('vanilla'))

/** A bot on one connection: it gets into play, stays there, and acts. */
export class Player {
  readonly connection: Connection
  /** True in play and logged in; false when the connection ended first. */
  readonly ready: Promise<boolean>
  readonly #pace = new ChatPace()
  readonly #hands: Hands
  readonly #say: Say
  readonly #settings: ClientSettings
  #entityId: number | undefined
  #loading = false
  #onReady: (ready: boolean) => void = () => {}
  #wakeAction = (): void => {}

  constructor(connection: Connection, settings: ClientSettings) {
    this.connection = connection
    this.#settings = settings
    this.ready = new Promise((resolve) => (this.#onReady = resolve))
    void connection.ended.then(() => {
      this.#onReady(false)
      this.#wakeAction()
    })
    followPhases(connection, () => this.#introduce())
    answerRequests(connection)
    this.#say = startChat(connection)
    this.#hands = new Hands(connection)
    this.#awaitArrival()
  }

  async load(): Promise<void> {
    const { connection } = this
    connection.mineflayer = await createMineflayerBot(connection)
    applySettings(connection.mineflayer, this.#settings)
    if (connection.plan.options.world) noteWalking(connection)
    else new Body(connection)
  }

  join(onConnected: () => void): void {
    this.connection.dial(() => {
      onConnected()
      startLogin(this.connection)
    })
  }

  /** One at a time. Resolves with false when the connection ended before the action could be sent. */
  async perform(action: Action, switchTimeoutMs: number): Promise<boolean> {
    const { connection } = this
    const paced = action.kind === 'chat' && connection.plan.options.chatPacing !== false
    if (action.kind === 'chat') checkChat(action.text, connection.rules)
    const askedAt = performance.now()
    while (!connection.ending) {
      const waitMs = paced ? this.#pace.waitMs(performance.now()) : 0
      // During a proxy switch the action waits for the next server.
      if (waitMs === 0 && this.#entityId !== undefined) {
        await this.#act(action)
        return true
      }
      const patienceMs = askedAt + switchTimeoutMs - performance.now()
      if (waitMs === 0 && patienceMs <= 0) {
        const stuck = `${connection.plan.options.name} has been in a server switch for ${formatMs(switchTimeoutMs)}, and cannot act.`
        throw new OnlookerError(
          `${stuck} ${connection.obstacle ?? 'Raise "joinTimeout" if it takes longer.'}`,
        )
      }
      await this.#pause(waitMs || patienceMs)
    }
    return false
  }

  /** Ends early at a login, or with the connection. */
  async #pause(delayMs: number): Promise<void> {
    let cancel = (): void => {}
    await new Promise<void>((resolve) => {
      this.#wakeAction = resolve
      cancel = this.connection.after(delayMs, resolve)
    })
    cancel()
  }

  #awaitArrival(): void {
    const { connection } = this
    const { wire } = connection
    let placed = false
    let hasWorld = false
    const check = (): void => {
      // The rest of this read may yet hold a kick.
      if (placed && loginPlugin.settled) setImmediate(() => this.#onReady(!connection.ending))
    }
    const place = (): void => {
      placed = true
      check()
    }
    wire.watch('finish_configuration', () => (connection.obstacle = undefined))

    for (const name of signsOfWorld) wire.watch(name, () => (hasWorld = true))
    // mineflayer would say it only on a change of health, which a server need not send.
    wire.muted.add('player_loaded')
    for (const name of ['login', 'respawn']) wire.watch(name, () => (this.#loading = true))
    wire.watch('start_configuration', () => (this.#entityId = undefined))
    wire.watch('login', (frame, start) => {
      this.#entityId = frame.bytes().readInt32BE(start)
      if (!connection.rules.configuration && !connection.plan.options.world) this.#sendBrand()
      if (!placed)
        connection.after(placingMs.limbo, () => connection.after(hasWorld ? placingMs.world : 0, place))
      this.#wakeAction()
    })
    wire.watch('position', () => {
      // After the answer to the teleport.
      if (this.#loading) queueMicrotask(() => this.#finishLoading())
      if (!placed && this.#entityId !== undefined) place()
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
      if (this.connection.wire.state === 'play') void this.#act({ kind: 'chat', text })
    } catch (error) {
      log.warn(`The server's prompt cannot be answered. ${messageOf(error)}`)
    }
  }

  #act(action: Action): void | Promise<void> {
    const { wire, rules, plan, mineflayer } = this.connection
    const note = (): void => {
      const noted = 'text' in action ? { ...action, text: maskSecrets(action.text) } : action
      plan.host.note({ kind: 'action', at: wallClock.now(), action: noted })
    }
    if (action.kind !== 'round-trip') this.#finishLoading()
    if (action.kind === 'equip' || action.kind === 'click-slot' || action.kind === 'close-menu') {
      return this.#hands.use(action, note)
    }
    note()
    switch (action.kind) {
      case 'chat':
        this.#pace.count(performance.now())
        return this.#say(action.text)
      case 'complete':
        return wire.send('tab_complete', {
          transactionId: action.requestId,
          text: action.text,
          assumeCommand: false,
        })
      case 'sneak':
        if (plan.options.world) return mineflayer.setControlState('sneak', action.sneaking)
        wire.send('player_input', { inputs: { shift: action.sneaking } })
        if (rules.sneaksByInput) return
        return wire.send('entity_action', {
          entityId: this.#entityId,
          actionId: action.sneaking ? 'start_sneaking' : 'stop_sneaking',
          jumpBoost: 0,
        })
      case 'round-trip':
        return wire.sendBytes('client_command', statisticsRequest)
      case 'settings':
        applySettings(mineflayer, action.settings)
        return mineflayer.setSettings({})
      case 'channels': {
        const verb = action.register ? 'register' : 'unregister'
        const channel = rules.namespacedChannels ? `minecraft:${verb}` : verb.toUpperCase()
        return wire.send('custom_payload', { channel, data: Buffer.from(action.channels.join('\0')) })
      }
    }
  }
}
