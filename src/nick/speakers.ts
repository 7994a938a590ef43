import type { Line } from '../events/line.js'
import type { Text } from '../text/drawn.js'
import { sliceText } from '../text/runs.js'
import { wordFinder } from '../text/words.js'
import type { Speech } from './group-knowledge.js'
import type { Identities } from './identities.js'
import { knownNameIn, type LabelName, withoutMark } from './label.js'
import type { Person } from './person.js'

/** One player's chat line, and the name that it gives them. */
export interface Spoken {
  readonly person: Person
  /** What the line draws before the message. */
  readonly label: Text
  readonly shown: LabelName
  /** The bot's message that it is, if it is one. */
  readonly speech?: Speech
}

/** With more words than this outside brackets, what precedes a message is a sentence and no label. */
const mostLabelWords = 4

/** Who wrote a chat line: by the packet, by a message that a bot of the group has just sent, or by the name. */
export function spokenIn(identities: Identities, { text, message }: Line, at: number): Spoken | undefined {
  if (message && (message.means !== 'chat.message' || message.fields.channel !== 'chat')) return undefined
  const { people, mark } = identities
  const { uuid, sender, message: said = '' } = message?.fields ?? {}
  const author = uuid === undefined ? undefined : people.withUuid(uuid)
  if (uuid !== undefined && !author) return undefined
  const goingBy = (name: string): Person[] => [
    ...people.named(name),
    ...people.named(withoutMark(name, mark)),
  ]

  const echoes = identities.speechesAt(at).flatMap((speech) => {
    const person = people.ofAccount(speech.speaker)
    const label = person && (author ?? person) === person ? labelBefore(speech.words, text) : undefined
    return person && label && (!message || endsAlike(speech.words, said)) ? { person, label, speech } : []
  })
  const isFresh = ({ speech }: { speech: Speech }): boolean => !speech.heardBy.has(identities)
  const isNamed = ({ person, label }: Pick<Spoken, 'person' | 'label'>): boolean =>
    knownNameIn(label, identities.cluesFor(person, person.chatLabel)) !== undefined
  const named = echoes.filter(isNamed)
  // A name that is not yet known to be the speaker's counts only if it can be nobody else's.
  const isStranger = sender === undefined || goingBy(sender).length === 0
  const isOfOne = echoes.every(({ person }) => person === echoes[0]?.person)
  const possible = named.length > 0 || !(author || (isStranger && isOfOne)) ? named : echoes
  const echo = possible.find(isFresh) ?? possible.at(-1)

  const [bearer, ...others] = new Set(sender === undefined || author ? [] : goingBy(sender))
  const person = echo?.person ?? author ?? (others.length === 0 ? bearer : undefined)
  if (!person || person.leftAt !== undefined) return undefined
  const label = echo?.label ?? sliceText(text, 0, Math.max(0, text.plain.lastIndexOf(said)))
  if (
    !message &&
    (label.plain.replace(/\[[^\]]*\]/g, '').match(/[\p{L}\p{N}_]+/gu) ?? []).length > mostLabelWords
  )
    return undefined

  const found = identities.nameIn(label, person, person.chatLabel)
  const isSure = found !== undefined && (isNamed({ person, label }) || found.mark !== undefined)
  // A chat format tells the name from a rank better than custom does.
  const shown = isSure || sender === undefined ? found : { name: withoutMark(sender, identities.mark) }
  // One message has one line. A second, under a name that nothing ties to the speaker, is someone else's.
  if (!shown || (echo && !isFresh(echo) && !isSure && !author)) return undefined
  echo?.speech.heardBy.add(identities)
  return { person, label, shown, speech: echo?.speech }
}

const endsAlike = (words: string, said: string): boolean => said.length <= words.length + 3

/** What a line draws before these words, if it ends with them. Plugins may add a capital and a full stop. */
function labelBefore(words: string, line: Text): Text | undefined {
  const wanted = words.trim()
  const from = Math.max(0, line.plain.trimEnd().length - wanted.length - 3)
  const span = wordFinder(wanted, { ignoreCase: true })(line, from)
  if (!span || span.start === 0 || /[\p{L}\p{N}]/u.test(line.plain.slice(span.end))) return undefined
  return sliceText(line, 0, span.start)
}
