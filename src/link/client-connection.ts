import type { Bot as MineflayerBot } from 'mineflayer'
import { createDecoder } from '../protocol/decoder.js'
import { secrets } from '../protocol/login-secrets.js'
import type { TraceEntry } from '../protocol/trace.js'
import type { Phase, Update } from '../protocol/updates.js'
import { protocolOf } from '../protocol/versions.js'
import { wallClock } from '../support/clock.js'
import { formatMs, toMs } from '../support/duration.js'
import { messageOf } from '../support/errors.js'
import { log } from '../support/log.js'
import type { Endpoint } from './address.js'
import { Channel, type ChannelEnd } from './channel.js'
import type { Credentials } from './credentials.js'
import type { Frame } from './frames.js'
import { handshake, type Intent } from './handshake.js'
import { type Rules, rulesFor } from './rules.js'
import { tracedBytes } from './sign-packets.js'
import type { LinkHost, LinkOptions } from './types.js'
import { Wire } from './wire.js'

export interface ConnectionPlan {
  readonly endpoint: Endpoint
  readonly gameVersion: string
  readonly intent: Exclude<Intent, 'status'>
  readonly name: string
  readonly credentials: Credentials | undefined
  readonly password: string | undefined
  /** They outlive a transfer. */
  readonly cookies: Map<string, Buffer>
  readonly options: LinkOptions
  readonly host: LinkHost
}

export interface Ending {
  readonly by: Extract<TraceEntry, { kind: 'closed' }>['by']
  readonly phase: Phase
  readonly reason: string
  /** The server's own words. */
  readonly kick?: string
  /** The server hung up on the login without sending a byte. */
  readonly unanswered?: boolean
  readonly transferTo?: Endpoint
}

type Milestone = Extract<TraceEntry, { kind: 'milestone' }>['milestone']

/** The packets in which a server may quote what a bot typed. */
const quotingPackets = new Set([
  ...['chat', 'system_chat', 'player_chat', 'profileless_chat', 'action_bar', 'tab_complete'],
  ...['title', 'set_title_text', 'set_title_subtitle', 'disconnect', 'kick_disconnect'],
])

/** One socket's life. The files beside this one each add a duty to it. */
export class ClientConnection {
  readonly wire: Wire
  readonly rules: Rules
  readonly ended: Promise<Ending>
  ending: Ending | undefined
  /** What the server is waiting for and will not get. It explains a later timeout or kick. */
  obstacle: string | undefined
  declare mineflayer: MineflayerBot
  readonly #decoder: ReturnType<typeof createDecoder>
  readonly #timers = new Set<NodeJS.Timeout>()
  #onEnded: (ending: Ending) => void = () => {}

  constructor(readonly plan: ConnectionPlan) {
    this.rules = rulesFor(plan.gameVersion)
    this.#decoder = createDecoder(plan.gameVersion)
    this.ended = new Promise((resolve) => (this.#onEnded = resolve))
    this.wire = new Wire(plan.gameVersion, plan.name, {
      packet: (id, name, frame, at) => this.#notePacket(id, name, frame, at),
      quit: () => this.end('bot', 'The bot left.'),
    })
  }

  dial(onConnected: () => void): void {
    if (this.ending) return
    const { endpoint, gameVersion, intent } = this.plan
    const channel = new Channel(endpoint, {
      connected: () => {
        this.reach('connected')
        this.wire.tell('connect')
        channel.send(handshake(endpoint, protocolOf(gameVersion), intent))
        this.reach('handshake')
        onConnected()
      },
      frame: (frame, at) => this.wire.receive(frame, at),
      ended: (end) => this.#lose(end, channel),
    })
    this.wire.channel = channel
  }

  reach(milestone: Milestone): void {
    if (!this.ending) this.plan.host.note({ kind: 'milestone', at: wallClock.now(), milestone })
  }

  /** What a packet means, for the few whose text the link itself must read. */
  updatesOf(frame: Frame): readonly Update[] {
    return this.#decoder.decode({ phase: this.wire.state, bytes: frame.bytes() })
  }

  /** A timer that the end of the connection cancels. Returns the undo. */
  after(delayMs: number, callback: () => void): () => void {
    if (this.ending) return () => {}
    const cancel = (): void => {
      clearTimeout(timer)
      this.#timers.delete(timer)
    }
    const timer = setTimeout(() => {
      cancel()
      callback()
    }, delayMs)
    this.#timers.add(timer)
    return cancel
  }

  /** Ends the connection when nothing arrives for as long as a vanilla client would wait. */
  watchForSilence(): void {
    const limitMs = toMs(this.plan.options.silenceTimeout ?? '30s')
    const remainingMs = (): number => (this.wire.channel?.lastReadAt ?? 0) + limitMs - wallClock.now()
    const check = (): void => {
      if (remainingMs() > 0) this.after(remainingMs(), afterReading)
      else {
        const reason = `The server sent nothing for ${formatMs(limitMs)}. If it was paused in a debugger, raise "silenceTimeout".`
        this.end('network', reason)
      }
    }
    // After a stall of this process, timers run before the bytes that arrived meanwhile are read.
    const afterReading = (): void => void setImmediate(check)
    check()
  }

  end(by: Ending['by'], reason: string, details?: Partial<Ending>): void {
    if (this.ending) return
    this.ending = { by, phase: this.wire.state, reason, ...details }
    for (const timer of this.#timers) clearTimeout(timer)
    void this.wire.channel?.close({ politely: by === 'bot' && this.wire.state === 'play' })
    this.#onEnded(this.ending)
    this.wire.ended = true
    this.wire.tell('end', reason)
  }

  giveUp(waited: string): void {
    const { channel, state } = this.wire
    const advice = 'Check that it has finished starting, or raise "joinTimeout".'
    if (channel?.socket.connecting) {
      this.end('network', `Nothing answered within ${waited}. Check the address and any firewall.`)
    } else if (channel?.lastReadAt === 0) {
      this.end('network', `The server took the connection but sent nothing within ${waited}. ${advice}`)
    } else this.end('network', `The join was stuck in ${state} after ${waited}. ${this.obstacle ?? advice}`)
  }

  #explain(reason: string): string {
    return this.obstacle === undefined ? reason : `${reason} ${this.obstacle}`
  }

  #notePacket(id: number, name: string | undefined, frame: Frame, at: number): void {
    const phase = this.wire.state
    if (!this.#decoder.wants(phase, id)) return
    const traced = tracedBytes(name, frame, this.plan.host.view)
    if (!traced) return
    const bytes = name !== undefined && quotingPackets.has(name) ? secrets().maskBytes(traced) : traced
    try {
      this.plan.host.note({ kind: 'packet', at, phase, bytes })
    } catch (error) {
      // Not the server's fault, and no reason for the process and its other bots to end.
      log.debug(error)
      this.end('network', `Onlooker failed on a ${name ?? id} packet: ${messageOf(error)}`)
    }
  }

  #lose({ kind, reason }: ChannelEnd, channel: Channel): void {
    if (kind === 'dial') return this.end('network', reason)
    if (kind === 'garbled') {
      return this.end('network', `${reason} Check that it runs ${this.plan.gameVersion}, and see its log.`)
    }
    const cut = `${reason} during ${this.wire.state} and gave no reason. Its log should say why.`
    this.end('network', this.#explain(cut), { unanswered: channel.lastReadAt === 0 })
  }
}
