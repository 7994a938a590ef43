import type { Key } from 'node:readline'
import type { BotEvent } from '../../events/catalogue.js'
import { ansiSnapshot } from '../../render/ansi-snapshot.js'
import { wantsColor } from '../../render/ansi-text.js'
import { liveScreen } from '../../render/terminal/live-screen.js'
import { messageOf } from '../../support/errors.js'
import { log } from '../../support/log.js'
import { eventLine } from '../event-lines.js'
import { print } from '../print.js'
import type { WatchedPlayer } from './keep-connected.js'
import { LineEditor } from './line-editor.js'
import { Terminal } from './terminal.js'

const frameMs = 50
const keptEvents = 200

export interface LiveViewOptions {
  readonly players: readonly WatchedPlayer[]
  readonly server: string
  readonly startedAt: () => number
  readonly quit: () => void
  /** Writes the session so far as a scenario, and gives the file's path. */
  readonly save: () => string
}

/** The full-window view of `watch`, and its keys. */
export class LiveView {
  readonly #options: LiveViewOptions
  readonly #events: BotEvent[] = []
  readonly #logLevel = log.level
  #terminal: Terminal | undefined
  #editor: LineEditor | undefined
  #timer: NodeJS.Timeout | undefined
  #active = 0
  #scroll = 0
  #showsEvents = false
  #notice: string | undefined

  constructor(options: LiveViewOptions) {
    this.#options = options
  }

  open(): void {
    // A log line would scroll the view.
    if (process.stderr.isTTY) log.level = 'silent'
    this.#terminal = new Terminal(process.stdout, wantsColor())
    if (process.stdin.isTTY) {
      this.#editor = new LineEditor(process.stdin, {
        onKey: (key) => this.#press(key),
        onChange: this.refresh,
        onLine: (line) => this.#send(line),
      })
    }
    process.stdout.on('resize', this.refresh)
    this.#draw()
  }

  /** Gives the terminal back, and leaves the last view on it. */
  close(): void {
    if (!this.#terminal) return
    clearTimeout(this.#timer)
    process.stdout.off('resize', this.refresh)
    this.#editor?.close()
    this.#terminal.close()
    this.#terminal = undefined
    log.level = this.#logLevel
    const snapshot = this.#player?.bot?.snapshot()
    if (snapshot) print(ansiSnapshot(snapshot))
  }

  readonly hear = (event: BotEvent): void => {
    if (this.#events.push(event) > keptEvents) this.#events.shift()
    this.refresh()
  }

  /** Draws soon. However much changes meanwhile, that is one frame. */
  readonly refresh = (): void => {
    if (this.#terminal) this.#timer ??= setTimeout(() => this.#draw(), frameMs)
  }

  get #player(): WatchedPlayer | undefined {
    return this.#options.players[this.#active]
  }

  #draw(): void {
    this.#timer = undefined
    const { players, server, startedAt } = this.#options
    const state = {
      bots: players.map(({ name, bot }) => ({ name: bot?.name ?? name, online: bot?.connected === true })),
      active: this.#active,
      server,
      snapshot: this.#player?.bot?.snapshot(),
      events: this.#showsEvents ? this.#events.map((event) => eventLine(event, startedAt())) : undefined,
      notice: this.#notice ?? this.#player?.trouble,
      input: this.#editor?.state ?? { text: '', cursor: 0 },
      scroll: this.#scroll,
    }
    const screen = liveScreen(state, process.stdout.columns || 80, process.stdout.rows || 24)
    this.#scroll = screen.scroll
    this.#terminal?.draw(screen)
  }

  #press({ name, ctrl, shift }: Key): boolean {
    const { players, quit } = this.#options
    const page = Math.max(1, Math.floor(process.stdout.rows / 2))
    this.#notice = undefined
    if (ctrl && (name === 'c' || (name === 'd' && this.#editor?.state.text === ''))) quit()
    else if (ctrl && name === 'o') this.#showsEvents = !this.#showsEvents
    else if (ctrl && name === 's') this.#save()
    else if (name === 'tab') this.#active = (this.#active + (shift ? players.length - 1 : 1)) % players.length
    else if (name === 'pagedown') this.#scroll += page
    else if (name === 'pageup') this.#scroll -= page
    // Ctrl-Z does nothing: a suspended bot would be timed out, with the terminal left in raw mode.
    else return ctrl === true && name === 'z'
    return true
  }

  #save(): void {
    try {
      this.#notice = `Wrote ${this.#options.save()}.`
    } catch (error) {
      this.#notice = `Not written: ${messageOf(error)}`
    }
  }

  #send(line: string): void {
    if (line.trim() === '') return
    this.#player?.bot?.send(line.trim()).catch((error: unknown) => {
      this.#notice = `Not sent: ${messageOf(error)}`
      this.refresh()
    })
  }
}
