import type { Text } from '../text/drawn.js'
import { type ChatLine, draw, type Update, type View } from '../view/index.js'
import { crowdIn } from './crowd.js'
import type { Message } from './dialects/dialect.js'
import type { Dialects } from './dialects/dialects.js'
import { cutDisplayName } from './dialects/names.js'
import { readTranslated, speakerIn } from './translated.js'

/** A chat line or disconnect screen, and what the dialects made of it. */
export interface Line {
  readonly text: Text
  readonly message?: Message
}

const nobody = '00000000-0000-0000-0000-000000000000'

/** The line that an update put on the screen, if any. */
export function lineOf(update: Update, before: View, after: View, dialects: Dialects): Line | undefined {
  if (update.kind === 'kick') {
    const text = draw(after, update.reason)
    const translated = readTranslated(update.reason, after, dialects)
    const isScreen = translated && dialects.ruleFor(translated.key)?.screen
    return { text, message: isScreen ? translated : dialects.readScreen(text.plain, crowdIn(after)) }
  }
  if (update.kind !== 'system-chat' && update.kind !== 'player-chat') return undefined
  const line = after.chat.at(-1)
  if (!line || line.id <= before.lastId) return undefined
  const authored = line.kind !== 'system' || (line.senderUuid ?? nobody) !== nobody
  return { text: line.text, message: (authored ? readAuthored : readSystem)(line, after, dialects) }
}

function readSystem({ source, text }: ChatLine, view: View, dialects: Dialects): Message | undefined {
  const translated = readTranslated(source, view, dialects)
  if (translated) return dialects.ruleFor(translated.key)?.screen ? undefined : translated
  const crowd = crowdIn(view)
  return dialects.readChat(text.plain, crowd) ?? readNotice(text.plain, view, dialects)
}

/** A notice of several lines can come as one message. */
function readNotice(drawn: string, view: View, dialects: Dialects): Message | undefined {
  const [first = '', ...others] = drawn.split('\n', 16).filter((line) => line.trim() !== '')
  if (others.length === 0) return undefined
  const crowd = crowdIn(view)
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
function readAuthored(line: ChatLine, view: View, dialects: Dialects): Message | undefined {
  const translated = readTranslated(line.source, view, dialects)
  const isSpeech = translated?.means === 'chat.message' || translated?.means === 'chat.private'
  if (translated && !isSpeech && line.kind === 'system') return translated
  const message = isSpeech
    ? translated
    : (dialects.readSpeech(line.text.plain, crowdIn(view)) ?? fromParts(line, view))
  const uuid = line.senderUuid ?? message?.fields.uuid
  return message && { ...message, fields: { ...message.fields, uuid } }
}

/** For a layout that no format fits: the packet still holds the sender, and usually the bare message. */
function fromParts(
  { sender, content, message, senderUuid, text }: ChatLine,
  view: View,
): Message | undefined {
  const profileName = view.players.get(senderUuid ?? '')?.profile.name
  const name = sender?.plain ? speakerIn(sender, view).name : profileName
  if (name === undefined) return undefined
  const signed = message && draw(view, message.content).plain
  const said =
    signed && text.plain.includes(signed) ? signed : (content?.plain ?? wordsAfter(name, text.plain))
  if (said === undefined) return undefined
  const head = text.plain.slice(0, Math.max(0, text.plain.lastIndexOf(said)))
  const { prefix } = cutDisplayName(head, (word) => word === name)
  const fields = { channel: 'chat' as const, sender: name, message: said, ...(prefix && { prefix }) }
  return { dialect: 'vanilla', key: 'player chat packet', means: 'chat.message', fields }
}

/** What follows a name and the marks that set it off. */
function wordsAfter(name: string, line: string): string | undefined {
  const start = line.indexOf(name)
  return start < 0 ? undefined : line.slice(start + name.length).replace(/^\S*\s+([^\p{L}\p{N}\s]+\s+)?/u, '')
}
