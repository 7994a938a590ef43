import { maskSecrets } from '../protocol/login-secrets.js'
import type { Action } from '../protocol/trace.js'
import { wallClock } from '../support/clock.js'
import { formatMs } from '../support/duration.js'
import { OnlookerError } from '../support/errors.js'
import { type Body, facingOf } from './body.js'
import { checkChat, type Say } from './chat.js'
import { ChatPace } from './chat-pace.js'
import type { ClientConnection } from './client-connection.js'
import { Hands } from './hands.js'
import { Interactions, isInteraction } from './interactions.js'
import { applySettings } from './mineflayer-bot.js'
import { Pause } from './pause.js'
import { RateLimits } from './rate-limits.js'
import { actionOfPacket } from './written-actions.js'

const statisticsRequest = Buffer.of(1)

/** Turns actions into packets on one connection, at a pace that the server accepts. */
export class ActionSender {
  readonly #connection: ClientConnection
  readonly #say: Say
  readonly #beforeActing: () => void
  readonly #pace = new ChatPace()
  readonly #pause: Pause
  readonly #limits: RateLimits
  readonly #hands: Hands
  readonly #interactions: Interactions
  /** Absent where mineflayer moves the bot. */
  body: Body | undefined
  #sneaking = false
  #entityId: number | undefined

  constructor(connection: ClientConnection, say: Say, beforeActing = (): void => {}) {
    this.#connection = connection
    this.#say = say
    this.#beforeActing = beforeActing
    this.#pause = new Pause(connection)
    this.#limits = new RateLimits(connection, () => void this.sendNow({ kind: 'round-trip' }))
    this.#hands = new Hands(connection)
    this.#interactions = new Interactions(
      connection,
      (text) => {
        checkChat(text, connection.rules)
        void this.sendNow({ kind: 'chat', text })
      },
      () => ({ ...(this.body?.facing ?? facingOf(connection)), sneaking: this.#sneaking }),
    )
    connection.wire.watch('start_configuration', () => (this.#entityId = undefined))
    connection.wire.watch('login', (frame, start) => {
      this.#entityId = frame.bytes().readInt32BE(start)
      this.#pause.wake()
    })
  }

  /** One at a time. Resolves with false when the connection ended before the action could be sent. */
  async perform(action: Action, switchTimeoutMs: number): Promise<boolean> {
    const connection = this.#connection
    await this.#limits.turn(action)
    const paced = action.kind === 'chat' && connection.plan.options.chatPacing !== false
    if (action.kind === 'chat') checkChat(action.text, connection.rules)
    const askedAt = performance.now()
    while (!connection.ending) {
      const waitMs = paced ? this.#pace.waitMs(performance.now()) : 0
      // During a proxy switch the action waits for the next server.
      if (waitMs === 0 && this.#entityId !== undefined) {
        await this.sendNow(action)
        return true
      }
      const patienceMs = askedAt + switchTimeoutMs - performance.now()
      if (waitMs === 0 && patienceMs <= 0) {
        const stuck = `${connection.plan.options.name} has been in a server switch for ${formatMs(switchTimeoutMs)}, and cannot act.`
        throw new OnlookerError(
          `${stuck} ${connection.obstacle ?? 'Raise "joinTimeout" if it takes longer.'}`,
        )
      }
      await this.#pause.for(waitMs || patienceMs)
    }
    return false
  }

  /** Puts an action that is leaving in the trace, and counts it against the server's limits. */
  note(action: Action): void {
    const noted = 'text' in action ? { ...action, text: maskSecrets(action.text) } : action
    if (action.kind === 'chat') this.#pace.count(performance.now())
    this.#limits.count(action)
    this.#connection.plan.host.note({ kind: 'action', at: wallClock.now(), action: noted })
  }

  /** Counts a packet that mineflayer is about to write as the action that it amounts to. */
  noteWritten(name: string, params: Readonly<Record<string, unknown>>): void {
    const { host } = this.#connection.plan
    const action = actionOfPacket(name, params, host.view)
    if (!action) return
    host.userActs?.('text' in action ? { ...action, text: maskSecrets(action.text) } : action)
    this.note(action)
  }

  /** Goes ahead of any action that is waiting. */
  sendNow(action: Action): void | Promise<void> {
    const { wire, rules, plan, mineflayer } = this.#connection
    const note = (): void => this.note(action)
    if (action.kind !== 'round-trip') this.#beforeActing()
    if (action.kind === 'equip' || action.kind === 'click-slot' || action.kind === 'close-menu') {
      return this.#hands.use(action, note, (slot) => void this.sendNow({ kind: 'select-slot', slot }))
    }
    if (isInteraction(action)) return this.#interactions.use(action, (noted) => this.note(noted))
    if (action.kind === 'walk') {
      if (this.body) return this.body.walk(action, note)
      throw new OnlookerError(`${plan.options.name} has a world, so mineflayer moves it. Use its controls.`)
    }
    note()
    switch (action.kind) {
      case 'chat':
        return this.#say(action.text)
      case 'complete':
        return wire.send('tab_complete', {
          transactionId: action.requestId,
          text: action.text,
          assumeCommand: false,
        })
      case 'sneak':
        this.#sneaking = action.sneaking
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
