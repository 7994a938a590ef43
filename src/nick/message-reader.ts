import type { Note, Reader, ReaderContext, Step } from '../events/reader.js'
import { quoted } from '../support/quoted.js'
import type { View } from '../view/index.js'
import { withoutMark } from './list-name.js'
import type { People } from './people.js'
import { wear } from './wear.js'

const replyMs = 10_000

/** Learns of nicks from chat: the name that a player speaks under, and the replies to `/realname`. */
export class NickMessageReader implements Reader {
  #askedRealNameAt = -Infinity

  constructor(
    private readonly context: ReaderContext,
    private readonly people: People,
  ) {}

  note(note: Note): void {
    if (note.kind !== 'action' || note.action.kind !== 'chat') return
    const command = this.context.dialects.command('realName', { name: '' })
    if (command !== undefined && note.action.text.startsWith(command)) this.#askedRealNameAt = note.at
  }

  step({ line, after: view }: Step): void {
    if (!line?.message) return
    const { means, fields } = line.message
    if (means === 'chat.message' && fields.channel === 'chat' && fields.uuid && fields.sender) {
      this.#readSpeaker(fields.uuid, fields.sender, view)
    }
    // EssentialsX words its reply "A is B", which any line could be, so only an answer is believed.
    if (this.context.now() - this.#askedRealNameAt > replyMs) return
    if (means === 'nick.real-name' && fields.nick && fields.realName)
      this.#readReply(withoutMark(fields.nick), fields.realName, view)
    if (means === 'nick.not-nicked' && fields.player) this.#readReply(fields.player, fields.player, view)
  }

  #readSpeaker(uuid: string, sender: string, view: View): void {
    const person = this.people.withUuid(uuid)
    const via = person?.nick?.via
    if (!person || person.leftAt !== undefined || person.change || via === 'profile' || via === 'list-name')
      return
    const name = withoutMark(sender)
    if (name.toLowerCase() === person.shownName.toLowerCase()) return
    // Under a disguise that leaves chat alone, the chat name is the real one and the profile is the nick.
    const isOnlineMode = view.connection.encrypted || view.self.uuid?.[14] === '4'
    if (!person.realName && name === sender && !isOnlineMode) return
    const isOwn = name.toLowerCase() === person.entry.profile.name.toLowerCase()
    const nick = isOwn
      ? undefined
      : { name, via: 'chat' as const, at: this.context.now(), lastId: view.lastId - 1 }
    wear(
      this.context,
      person,
      nick,
      `${quoted(person.entry.profile.name)} spoke in chat as ${quoted(sender)}`,
    )
  }

  /** A reply tells of a nick that was already there, so it raises nothing. */
  #readReply(shown: string, realName: string, view: View): void {
    const byRealName = [...this.people.present].filter(
      (person) => (person.realName ?? person.entry.profile).name === realName,
    )
    const [person, ...others] = byRealName.length > 0 ? byRealName : this.people.named(shown)
    if (!person || others.length > 0) return
    if (!person.realName || person.realName.basis === 'first-seen')
      person.realName = { name: realName, basis: 'reply' }
    if (person.change || shown === (person.nick?.name ?? realName)) return
    const via = person.entry.profile.name === shown ? 'profile' : 'reply'
    if (shown !== realName) person.nick = { name: shown, via, at: this.context.now(), lastId: view.lastId }
    else if (person.nick?.via === 'chat' || person.nick?.via === 'reply') person.nick = undefined
  }
}
