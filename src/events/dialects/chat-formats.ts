import type { Message } from './dialect.js'
import { type Crowd, cutDisplayName, isDecoration, isKnown, isName } from './names.js'
import { cutTemplate, drawTemplate, matchTemplate, type Template } from './template.js'

/** How a server lays out what players say. */
export interface ChatFormat {
  readonly dialect: string
  readonly template: Template
  readonly senderSlot: number
  readonly messageSlot: number
  /** The owner stated it, where the others are only customary. */
  readonly declared: boolean
  /** Players on other servers are known to speak in it. */
  readonly relayed: boolean
}

/** `certain` outranks any plugin message; `likely` stands when none fits; `possible` needs the packet's word. */
export type Confidence = 'certain' | 'likely' | 'possible'

const senderNames = /^(sender|displayname|display_name|name|username|nickname|player|player_name)$/i
const messageNames = /^(message|msg)$/i
const longestHead = 128
const account = /^\w{3,16}$/
const unlikeAWord = /^(?=.*[A-Z])(?=.*[a-z])(?=.*(_|\d\d))\w{3,16}$/

/** Undefined unless the format has a sender and a message, with fixed text between them. */
export function chatFormatOf(
  source: string,
  dialect: string,
  declared: boolean,
  relayed = declared,
): ChatFormat | undefined {
  const template = cutTemplate(drawTemplate(source, { syntax: 'braces' }))
  const slotOf = (names: RegExp): number =>
    template.slots.findIndex((slot) => slot.some((n) => names.test(n)))
  const [senderSlot, messageSlot] = [slotOf(senderNames), slotOf(messageNames)]
  if (senderSlot < 0 || messageSlot <= senderSlot) return undefined
  return { dialect, template, senderSlot, messageSlot, declared, relayed }
}

export function matchChatFormat(
  { dialect, template, senderSlot, messageSlot, declared, relayed }: ChatFormat,
  line: string,
  crowd: Crowd,
): { confidence: Confidence; message: Message } | undefined {
  const values = matchTemplate(template, line)
  if (!values) return undefined
  const shown = values[senderSlot]!
  if (values.slice(0, messageSlot).join('').length > longestHead) return undefined
  const speaker = cutDisplayName(shown, crowd)
  if (!isName(speaker.name, crowd)) return undefined
  const prefix = joined(...values.slice(0, senderSlot), speaker.prefix)
  const suffix = joined(speaker.suffix, ...values.slice(senderSlot + 1, messageSlot))

  const message = values[messageSlot]!
  const known = isKnown(speaker.name, crowd)
  const listed = crowd.shows(shown)
  // A channel's tag, such as [#global], is not a marked nick.
  const ranks = crowd.mark === undefined ? prefix.replaceAll('[#', '[') : prefix
  const decorated = listed || (isDecoration(ranks, crowd) && isDecoration(suffix, crowd))
  const enclosed = template.literals[0] !== '' && senderSlot === 0
  const distinctive = declared && template.literals.join('').trim() !== ':'
  // Without the plugin's word for it, only a name that is no English word can be from another server.
  const isElsewhere =
    crowd.behindProxy === true && !/^\s/.test(line) && (relayed ? account : unlikeAWord).test(speaker.name)
  let confidence: Confidence = 'possible'
  if (enclosed || (known && (decorated || declared)) || ((distinctive || isElsewhere) && decorated))
    confidence = 'likely'
  // An indented "Reason: spam" is a plugin's, even while a player called Reason is online.
  if (known && !line.startsWith(' ') && (prefix + suffix === '' || (declared && decorated)))
    confidence = 'certain'
  // No player can say a command, so that is a spy's report.
  const isSpied = message.startsWith('/') && !enclosed && (!known || (prefix !== '' && !listed))
  // The game tells operators of commands as "[Alice: Set the time to 1000]".
  const isOverheard = prefix === '[' && suffix === '' && !declared
  if (isSpied || isOverheard) confidence = 'possible'

  const fields = {
    channel: 'chat' as const,
    sender: speaker.name,
    message,
    ...(prefix && { prefix }),
    ...(suffix && { suffix }),
  }
  return { confidence, message: { dialect, key: 'chat format', means: 'chat.message', fields } }
}

const joined = (...parts: string[]): string => parts.filter(Boolean).join(' ')
