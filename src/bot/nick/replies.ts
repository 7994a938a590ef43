import type { Meaning, Message, Refusal } from '../../events/dialects/dialect.js'
import type { Line } from '../../events/line.js'
import { hasNickCommand } from '../../nick/commands.js'
import type { Actor } from '../actor.js'

/** Why nothing changed: the server's reason, or `cancelled` when a listener denied it. */
export interface NickRefusal {
  readonly ok: false
  readonly reason: Refusal
  readonly message: string
}

/** The chat lines that a bot gets from now until `stop`. */
export class Replies {
  readonly lines: Line[] = []
  readonly stop: () => void

  constructor(private readonly bot: Actor) {
    this.stop = bot.observer.onPacket((_, steps) => {
      for (const { line } of steps) if (line && this.lines.length < 200) this.lines.push(line)
    })
  }

  meaning(...meanings: readonly Meaning[]): Message[] {
    return this.lines.flatMap(({ message }) => (message && meanings.includes(message.means) ? message : []))
  }

  get refusal(): NickRefusal | undefined {
    // Some plugins print their usage help ahead of the true reason.
    const line = this.lines.findLast(({ message }) => message?.means === 'command.refused')
    const reason = line?.message?.fields.refusal
    return reason && { ok: false, reason, message: line.text.plain }
  }

  /** For an error's message. */
  toString(): string {
    const { name } = this.bot
    if (this.lines.length === 0) return `${name} got no reply.`
    const told = [`${name} was told:`, ...this.lines.slice(0, 5).map(({ text }) => text.plain)].join('\n  ')
    if (!hasNickCommand(this.bot.observer.dialects))
      return `${told}\nTo have refusals read, name the plugin with --dialect or "dialects".`
    return this.lines.some(({ message }) => message)
      ? told
      : `${told}\nNo rule of the dialects in use matches that.`
  }
}
