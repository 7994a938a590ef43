import type { Text } from '../../text/drawn.js'
import { textOfRuns } from '../../text/runs.js'
import type { EventType } from '../catalogue.js'
import type { BlockCause, Message, MessageFields } from '../dialects/dialect.js'
import { isAddress } from '../dialects/names.js'
import type { Line } from '../line.js'
import type { Hold, Note, Raise, Reader, ReaderContext, Step } from '../reader.js'
import { evidenceOf } from './evidence.js'
import { Unanswered } from './unanswered.js'

type ModerationType = Extract<EventType, `moderation.${string}`>
type Audience = 'target' | 'issuer' | 'staff'

/** One punishment or refusal, gathered from the lines that tell of it. */
interface Notice {
  readonly type: ModerationType | 'chat.blocked'
  readonly dialect: string
  readonly at: number
  readonly standing: boolean
  /** A plugin tells each audience once, so a second line for the same one is a new happening. */
  readonly audiences: Set<Audience>
  fields: MessageFields
  text: Text
  evidence: string
}

/** How long further lines of a notice are waited for. */
const gatherMs = 100
/** How long after a notice another audience's line is taken as the same happening. */
const repeatMs = 500

/** Punishments and blocked messages. */
export class ModerationReader implements Reader {
  readonly #context: ReaderContext
  readonly #unanswered = new Unanswered()
  /** The punishments that the bot is known not to have, so that their notice is news and not an answer. */
  readonly #freeOf = new Set<BlockCause>()
  #last: Notice | undefined
  #hold: Hold | undefined

  constructor(context: ReaderContext) {
    this.#context = context
  }

  note(note: Note): void {
    if (note.kind === 'action' && note.action.kind === 'chat')
      this.#unanswered.sent(note.action.text, note.at)
  }

  step(step: Step): void {
    const { line, after } = step
    if (!line || line.text.plain.trim() === '') return
    const { message } = line
    if (message?.means === 'detail') return this.#addDetail(line, message)
    if (message?.means === 'chat.blocked' || message?.means.startsWith('moderation.')) {
      return this.#read(step, line, message)
    }
    this.#release()
    const { sender, uuid, direction, message: said } = message?.fields ?? {}
    const fromViewer = sender === this.#context.viewer || uuid === after.self.uuid || direction === 'outgoing'
    if (fromViewer) this.#freeOf.add('MUTED').add('WARNED')
    if (message?.means === 'chat.undelivered') this.#unanswered.take(step.at)
    else if (said !== undefined) this.#unanswered.echoed(said, fromViewer)
  }

  #read({ at, update }: Step, line: Line, message: Message): void {
    const { viewer } = this.#context
    const { dialect, means, fields: told } = message
    const evidence = evidenceOf(line, update.kind === 'kick' ? 'disconnect screen' : 'chat line')
    const said = this.#answeredBy(message, at)
    const type = said === undefined ? (means as Notice['type']) : 'chat.blocked'
    const aboutViewer = isAboutViewer(told)
    const audience = aboutViewer ? 'target' : told.toIssuer ? 'issuer' : 'staff'
    const fields = {
      ...(aboutViewer && { target: viewer }),
      ...(told.toIssuer && { issuer: viewer }),
      ...told,
      message: said,
    }

    const last = this.#last
    if (last?.type === type && at - last.at <= repeatMs && tellsOfSame(last, audience, fields)) {
      last.audiences.add(audience)
      last.fields = { ...fields, ...last.fields }
      last.evidence += `; ${evidence}`
      if (!message.more) this.#release()
      return
    }
    this.#release()
    const atLogin = told.standing ?? (update.kind === 'kick' && update.phase !== 'play')
    const standing = atLogin && type !== 'moderation.kick'
    const audiences = new Set<Audience>([audience])
    this.#last = { type, dialect, at, standing, audiences, fields, text: line.text, evidence }
    if (message.more) this.#hold = this.#context.hold(gatherMs, () => this.#release())
    else raiseNotice(this.#context.raise, this.#last)
  }

  /** The bot's own message, if this line is the refusal of one. */
  #answeredBy({ means, fields }: Message, at: number): string | undefined {
    if (isAboutViewer(fields) && means === 'moderation.unmute') this.#freeOf.add('MUTED')
    if (isAboutViewer(fields) && means === 'moderation.unwarn') {
      this.#freeOf.add('WARNED')
      // The acknowledgement was typed in chat, and gets no echo.
      this.#unanswered.take(at)
    }
    if (!fields.blocked) return undefined
    const isNews = this.#freeOf.delete(fields.blocked) && means !== 'chat.blocked'
    return isNews ? undefined : this.#unanswered.take(at)
  }

  #addDetail(line: Line, { fields, more }: Message): void {
    const notice = this.#hold && this.#last
    const { text } = line
    if (!notice) return this.#context.raise('chat.system', { message: text.plain, text }, evidenceOf(line))
    notice.fields = { ...fields, ...notice.fields }
    notice.text = textOfRuns([...notice.text.runs, { text: '\n' }, ...text.runs])
    if (!more) this.#release()
  }

  #release(): void {
    if (this.#hold && this.#last) raiseNotice(this.#hold.raise, this.#last)
    this.#hold = undefined
  }
}

const isAboutViewer = ({ target, shownTarget, ip }: MessageFields): boolean =>
  (target ?? shownTarget ?? ip) === undefined

function tellsOfSame(
  { type, audiences, fields: known }: Notice,
  audience: Audience,
  told: MessageFields,
): boolean {
  if (type === 'chat.blocked' || audiences.has(audience)) return false
  const [first, second] = [known, told].map(({ target, shownTarget }) =>
    (target ?? shownTarget)?.toLowerCase(),
  )
  if (first === second) return true
  // A display name need not equal the account's name, but both lines then have one issuer.
  return (known.shownTarget ?? told.shownTarget) !== undefined && known.issuer === told.issuer
}

function raiseNotice(raise: Raise, { type, dialect, standing, fields, text, evidence }: Notice): void {
  const { issuer, reason, duration, durationMs, until, permanent, blocked, message } = fields
  const term = { duration, durationMs, until, permanent }
  if (type === 'chat.blocked') {
    return raise(
      type,
      { reason: blocked ?? 'MUTED', detail: reason, message, ...term, dialect, text },
      evidence,
    )
  }
  const named = fields.target ?? fields.shownTarget
  const [target, ip] = named && isAddress(named) ? [undefined, named] : [named, fields.ip]
  const infraction = { target, ip, issuer, reason, ...term, standing: standing || undefined, dialect, text }
  raise(type, infraction, evidence)
}
