import type { Message } from './dialect.js'
import { type Crowd, cutDisplayName, isBareName, isDecoration, isKnown } from './names.js'
import { cutTemplate, drawTemplate, matchTemplate, type Template } from './template.js'

/** How a server lays out what players say. */
export interface ChatFormat {
  readonly dialect: string
  readonly template: Template
  readonly senderSlot: number
  readonly messageSlot: number
  /** The owner stated it, where the others are only customary. */
  readonly declared: boolean
}

/** `certain` outranks any plugin message; `likely` stands when none fits; `possible` needs the packet's word. */
export type Confidence = 'certain' | 'likely' | 'possible'

const senderNames = /^(sender|displayname|display_name|name|username|nickname|player|player_name)$/i
const messageNames = /^(message|msg)$/i
const longestHead = 128

/** Undefined unless the format has a sender and a message, with fixed text between them. */
export function chatFormatOf(source: string, dialect: string, declared: boolean): ChatFormat | undefined {
  const template = cutTemplate(drawTemplate(source, { syntax: 'braces' }))
  const slotOf = (names: RegExp): number =>
    template.slots.findIndex((slot) => slot.some((n) => names.test(n)))
  const [senderSlot, messageSlot] = [slotOf(senderNames), slotOf(messageNames)]
  if (senderSlot < 0 || messageSlot <= senderSlot) return undefined
  return { dialect, template, senderSlot, messageSlot, declared }
}

export function matchChatFormat(
  { dialect, template, senderSlot, messageSlot, declared }: ChatFormat,
  line: string,
  crowd: Crowd,
): { confidence: Confidence; message: Message } | undefined {
  const values = matchTemplate(template, line)
  if (!values) return undefined
  const shown = values[senderSlot]!
  if (values.slice(0, messageSlot).join('').length > longestHead) return undefined
  const speaker = cutDisplayName(shown, (word) => isKnown(word, crowd))
  if (!isBareName(speaker.name)) return undefined
  const prefix = joined(...values.slice(0, senderSlot), speaker.prefix)
  const suffix = joined(speaker.suffix, ...values.slice(senderSlot + 1, messageSlot))

  const known = isKnown(speaker.name, crowd)
  const decorated = crowd.shows(shown) || (isDecoration(prefix, crowd) && isDecoration(suffix, crowd))
  const enclosed = template.literals[0] !== '' && senderSlot === 0
  const distinctive = declared && template.literals.join('').trim() !== ':'
  let confidence: Confidence = 'possible'
  if (enclosed || (known && (decorated || declared)) || (distinctive && decorated)) confidence = 'likely'
  // An indented "Reason: spam" is a plugin's, even while a player called Reason is online.
  if (known && !line.startsWith(' ') && (prefix + suffix === '' || (declared && decorated)))
    confidence = 'certain'

  const fields = {
    channel: 'chat' as const,
    sender: speaker.name,
    message: values[messageSlot]!,
    ...(prefix && { prefix }),
    ...(suffix && { suffix }),
  }
  return { confidence, message: { dialect, key: 'chat format', means: 'chat.message', fields } }
}

const joined = (...parts: string[]): string => parts.filter(Boolean).join(' ')
