import { type Backend, liveBackend } from '../../link/backend.js'
import type { Link, LinkHost } from '../../link/types.js'
import { secrets } from '../../protocol/login-secrets.js'
import { joinText, type Note, type NoteOf } from '../../recording/notes.js'
import type { RecordingWriter } from '../../recording/writer.js'
import { type Clock, wallClock } from '../../support/clock.js'
import { messageOf } from '../../support/errors.js'
import { effectLink } from './effect-link.js'

/** The live backend, writing down all that a replay needs in order to stand in for it. */
export class Recorder implements Backend {
  #effects = 0
  #bots = 0

  constructor(private readonly writer: RecordingWriter) {}

  /** On a busy machine a timer fires late, and packets slip in ahead of it. Noting it keeps that order. */
  readonly clock: Clock = {
    now: () => wallClock.now(),
    schedule: (due, callback) => {
      let pending = true
      const cancel = wallClock.schedule(due, () => {
        pending = false
        this.note({ kind: 'timer', due })
        callback()
      })
      return () => {
        if (pending && wallClock.now() >= due) this.note({ kind: 'timer', due })
        pending = false
        cancel()
      }
    },
  }

  readonly effect: Backend['effect'] = (text, run) => this.#noted({ text }, run)

  readonly open: Backend['open'] = async (options, host) => {
    const bot = this.#bots++
    const note: LinkHost['note'] = (entry) => {
      this.writer.entry(bot, entry)
      host.note(entry)
    }
    for (const kept of [this.writer.secrets, secrets()]) kept.add(options.password ?? '')
    let link: Link | undefined
    const { name, permissions } = options as typeof options & { permissions?: readonly string[] }
    const player = permissions && { name, permissions }
    const identity = await this.#noted({ text: joinText(name), bot, player }, async () => {
      link = await liveBackend.open(options, { ...host, note })
      return { name: link.name, uuid: link.uuid, gameVersion: link.gameVersion }
    })
    return effectLink(options.name, identity, this.effect, link)
  }

  note(note: Note): void {
    this.writer.note(wallClock.now(), note)
  }

  async #noted<Result>(
    effect: Omit<NoteOf<'effect'>, 'kind' | 'id'>,
    run: () => Promise<Result>,
  ): Promise<Result> {
    const id = this.#effects++
    this.note({ kind: 'effect', id, ...effect })
    try {
      const result = await run()
      this.note({ kind: 'effect-end', id, result })
      return result
    } catch (error) {
      this.note({ kind: 'effect-end', id, error: { name: (error as Error).name, message: messageOf(error) } })
      throw error
    }
  }
}
