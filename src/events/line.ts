import type { Text } from '../text/drawn.js'
import { withoutCodes, wordFinder } from '../text/words.js'
import { type ChatLine, draw, type Update, type View } from '../view/index.js'
import { crowdIn } from './crowd.js'
import type { Message } from './dialects/dialect.js'
import type { Dialects } from './dialects/dialects.js'
import { type Crowd, cutDisplayName, isBareName, isDecoration, isKnown } from './dialects/names.js'
import { readTranslated, speakerIn } from './translated.js'

/** A chat line or disconnect screen, and what the dialects made of it. */
export interface Line {
  readonly text: Text
  readonly message?: Message
}

const nobody = '00000000-0000-0000-0000-000000000000'

/** The line that an update put on the screen, if any. `goesBy` knows the nicks that show in chat alone. */
export function lineOf(
  update: Update,
  before: View,
  after: View,
  dialects: Dialects,
  goesBy?: (name: string) => boolean,
): Line | undefined {
  const crowdFor = (line: Text): Crowd => crowdIn(after, { line, goesBy, mark: dialects.nicks.mark })
  if (update.kind === 'kick') {
    const text = draw(after, update.reason)
    const translated = readTranslated(update.reason, after, dialects)
    const isScreen = translated && dialects.ruleFor(translated.key)?.screen
    return { text, message: isScreen ? translated : dialects.readScreen(text.plain, crowdFor(text)) }
  }
  if (update.kind !== 'system-chat' && update.kind !== 'player-chat') return undefined
  const line = after.chat.at(-1)
  if (!line || line.id <= before.lastId) return undefined
  const author = line.senderUuid ?? nobody
  let read = line.kind === 'system' && author === nobody ? readSystem : readAuthored
  if (line.kind === 'system' && author === after.self.uuid) read = readOwn
  return { text: line.text, message: read(line, after, dialects, crowdFor(line.text)) }
}

/** From 1.16 to 1.18 a proxy can give a notice's recipient as its author, as Gate does. */
function readOwn(line: ChatLine, view: View, dialects: Dialects, crowd: Crowd): Message | undefined {
  const authored = readAuthored(line, view, dialects, crowd)
  if (!crowd.behindProxy && isKnown(authored?.fields.sender ?? '', crowd)) return authored
  const unauthored = readSystem(line, view, dialects, crowd)
  if (unauthored) return unauthored.means === authored?.means ? authored : unauthored
  // A sentence before a colon is no rank.
  const { sender = '', prefix = '' } = authored?.fields ?? {}
  const isSpeaker = crowd.behindProxy
    ? isKnown(sender, crowd) && isDecoration(prefix, crowd)
    : !/\p{Ll} +\p{Ll}/u.test(prefix)
  return isSpeaker ? authored : undefined
}

function readSystem(
  { source, text }: ChatLine,
  view: View,
  dialects: Dialects,
  crowd: Crowd,
): Message | undefined {
  const translated = readTranslated(source, view, dialects, crowd)
  if (translated) return dialects.ruleFor(translated.key)?.screen ? undefined : translated
  return dialects.readChat(text.plain, crowd) ?? readNotice(text.plain, dialects, crowd)
}

/** A notice of several lines can come as one message. */
function readNotice(drawn: string, dialects: Dialects, crowd: Crowd): Message | undefined {
  const [first = '', ...others] = drawn.split('\n', 16).filter((line) => line.trim() !== '')
  if (others.length === 0) return undefined
  const opening = dialects.readChat(first, crowd)
  if (!opening?.more) return undefined
  const details = others.map((line) => dialects.readChat(line, crowd)).filter((m) => m?.means === 'detail')
  const fields = details.reduce((all, detail) => ({ ...detail?.fields, ...all }), opening.fields)
  return { ...opening, fields, more: false }
}

/**
 * The packet names an author, so the line is speech whatever it says. Until 1.18 the game also names the
 * player behind a command's feedback, which its translation key shows.
 */
function readAuthored(line: ChatLine, view: View, dialects: Dialects, crowd: Crowd): Message | undefined {
  const translated = readTranslated(line.source, view, dialects, crowd)
  const isSpeech = translated?.means === 'chat.message' || translated?.means === 'chat.private'
  if (translated && !isSpeech && line.kind === 'system') return translated
  const message = isSpeech ? translated : readLayout(line, view, dialects, crowd)
  const uuid = line.senderUuid ?? message?.fields.uuid
  return message && { ...message, fields: { ...message.fields, uuid } }
}

/** A plugin drew the line. The packet still holds the sender, and from 1.19 the words as typed. */
function readLayout(line: ChatLine, view: View, dialects: Dialects, crowd: Crowd): Message | undefined {
  const drawn = line.text.plain
  const typed = line.message?.senderUuid ? draw(view, line.message.content).plain : ''
  const start = typed === '' ? -1 : drawn.lastIndexOf(typed)
  // The typed words are kept from the formats, so that they cannot pass for a sender.
  const formatted = dialects.readSpeech(start < 0 ? drawn : `${drawn.slice(0, start)}…`, crowd)
  if (formatted)
    return start < 0 ? formatted : { ...formatted, fields: { ...formatted.fields, message: typed } }

  const profile = view.players.get(line.senderUuid ?? '')?.profile
  const sender = line.sender?.plain
    ? speakerIn(line.sender, view, crowd).name
    : profile && withoutCodes(profile.name)
  if (sender === undefined) return undefined
  const message = start >= 0 ? typed : (wordsAfter(sender, line.text) ?? line.content?.plain)
  if (message === undefined) return undefined
  const head = drawn.slice(0, Math.max(0, drawn.lastIndexOf(message)))
  const { prefix, name } = cutDisplayName(head, { ...crowd, has: (word) => word === sender })
  const isShown = name === sender || (isBareName(name) && (isKnown(name, crowd) || !wordFinder(sender)(head)))
  const fields = {
    channel: 'chat' as const,
    sender: isShown ? name : sender,
    message,
    ...(isShown && prefix && { prefix }),
  }
  return { dialect: 'vanilla', key: 'player chat packet', means: 'chat.message', fields }
}

/** What follows a name and the marks that set it off. */
function wordsAfter(name: string, line: Text): string | undefined {
  const span = wordFinder(name)(line)
  return span && line.plain.slice(span.end).replace(/^\S*\s+([^\p{L}\p{N}\s]+\s+)?/u, '')
}
