import type { Line } from '../events/line.js'
import type { Note, Reader, ReaderContext, Step } from '../events/reader.js'
import { quoted } from '../support/quoted.js'
import { showsName } from '../text/words.js'
import type { View } from '../view/index.js'
import { nickCommandsIn } from './commands.js'
import type { Identities } from './identities.js'
import { withoutMark } from './label.js'
import type { Person } from './person.js'
import { type Spoken, spokenIn } from './speakers.js'
import { readingsOf } from './typed-nick.js'
import { learn, wear } from './wear.js'

const replyMs = 10_000

const isInEntry = ({ nick }: Person): boolean => nick?.via === 'profile' || nick?.via === 'list-name'

/** Learns of nicks from chat: what the bot asks for, the name that a player speaks under, and replies to `/realname`. */
export class NickMessageReader implements Reader {
  #askedRealNameAt = -Infinity
  /** The group's serial before this bot's latest message or command. */
  #serialBefore = Infinity
  #spoken: Spoken | undefined

  constructor(
    private readonly context: ReaderContext,
    private readonly identities: Identities,
  ) {}

  note(note: Note): void {
    if (note.kind !== 'action' || note.action.kind !== 'chat') return
    const { text } = note.action
    const { group, dialects } = this.identities
    const { uuid, entityId } = this.context.view().self
    this.#serialBefore = group.serial
    if (!text.startsWith('/'))
      return group.noteSpeech({ name: this.context.viewer, uuid: uuid ?? '', entityId }, text, note.at)
    const realName = dialects.command('realName', { name: '' })
    if (realName !== undefined && text.startsWith(realName)) this.#askedRealNameAt = note.at
    this.#noteAsk(text, note.at)
  }

  /** Called ahead of every reader. A line that holds a bot's message is speech, even in a layout that is not known. */
  attribute(line: Line, at: number): Line {
    const spoken = (this.#spoken = spokenIn(this.identities, line, at))
    if (!spoken?.speech) return line
    const { label, shown, speech } = spoken
    this.identities.group.speakers.set(line.text, speech.speaker)
    if (showsName(line.message?.fields.sender ?? '', shown.name)) return line
    const message = line.text.plain.slice(label.plain.length).trim()
    const fields = { channel: 'chat' as const, sender: shown.name, message, uuid: line.message?.fields.uuid }
    return {
      ...line,
      message: { dialect: 'vanilla', key: "a bot's own words", means: 'chat.message', fields },
    }
  }

  step({ line, after: view }: Step): void {
    if (this.#spoken) this.#readSpeaker(this.#spoken, view)
    this.#spoken = undefined
    if (!line?.message) return
    const { means, fields } = line.message
    if (means === 'command.refused')
      this.identities.group.noteRefusal(this.context.viewer, this.#serialBefore)
    // A reply worded "A is B" could be any line, so only an answer is believed.
    if (this.context.now() - this.#askedRealNameAt > replyMs) return
    if (means === 'nick.real-name' && fields.nick && fields.realName)
      this.#readReply(fields.nick, fields.realName, view)
    if (means === 'nick.not-nicked' && fields.player) this.#readReply(fields.player, fields.player, view)
  }

  #noteAsk(text: string, at: number): void {
    const { people, group, dialects } = this.identities
    const { viewer } = this.context
    for (const { name, player, nick } of nickCommandsIn(dialects, text)) {
      const targets =
        name === 'nickAll' ? [...people.present] : player === undefined ? [] : people.named(player)
      // `/nick Grey Heron` is about another player only if Grey is one.
      if (player !== undefined && targets.length === 0) continue
      const names = nick === undefined ? [] : readingsOf(nick)
      for (const target of targets.length > 0 ? targets.map(({ likelyName }) => likelyName) : [viewer])
        group.noteAsk(target, viewer, names, at)
      return
    }
  }

  #readSpeaker({ person, label, shown, speech }: Spoken, view: View): void {
    const { identities, context } = this
    const { name, isGuess } = shown
    person.chatLabel = label
    if (person.change) return
    if (name !== person.shownName) {
      if (isInEntry(person) || this.#couldBeRealName(name, person, view, speech?.speaker.name)) return
      const nick = { name, isGuess, via: 'chat' as const, at: context.now(), lastId: view.lastId - 1 }
      const evidence = `${quoted(person.profileName)} spoke in chat as ${quoted(name)}`
      wear(context, identities, person, name === person.profileName ? undefined : nick, evidence)
    }
    person.checked = speech?.serial ?? identities.group.serial
    person.sightings++
  }

  /** Under a disguise that leaves chat alone, the chat name is the real one and the profile is the nick. */
  #couldBeRealName(name: string, person: Person, view: View, account: string | undefined): boolean {
    if (this.identities.dialects.nicks.shows?.includes('profile')) return true
    if (account !== undefined) return account !== person.profileName
    const isOnlineMode = view.connection.encrypted || view.self.uuid?.[14] === '4'
    return (
      !person.realName &&
      !isOnlineMode &&
      !showsName(person.chatLabel ?? '', `${this.identities.mark || '~'}${name}`)
    )
  }

  /** A reply tells of a nick that was already there, so it raises nothing. */
  #readReply(marked: string, realName: string, view: View): void {
    const { identities } = this
    const { people, group, mark } = identities
    const shown = marked === realName ? marked : withoutMark(marked, mark)
    const byRealName = [...people.present].filter(({ likelyName }) => likelyName === realName)
    const [person, ...others] = byRealName.length > 0 ? byRealName : people.named(shown)
    if (!person || others.length > 0) return
    if (!person.realName || person.realName.basis === 'first-seen')
      person.realName = { name: realName, basis: 'reply' }
    // What the tab list shows outranks what a plugin says.
    if (person.change || isInEntry(person)) return
    person.checked = group.serial
    if (shown === person.nick?.name) return
    const at = this.context.now()
    const via = person.profileName === shown ? 'profile' : 'reply'
    learn(
      identities,
      person,
      shown === realName ? undefined : { name: shown, via, at, lastId: view.lastId },
      at,
    )
  }
}
