import type { PlayerChat } from '../../protocol/updates.js'
import { quoted } from '../../support/quoted.js'
import { text, type Component } from '../../text/component.js'
import { edited } from '../edit.js'
import { withProblem, type Fault } from '../problems.js'
import type { View } from '../state.js'
import { drawFor } from '../text/draw.js'
import { addLine, translatable } from './chat.js'

const validationError = translatable('chat.validation_error', { color: 'red', italic: true })
const filtered = {
  color: 'dark_gray',
  hover: { action: 'show_text', text: translatable('chat.filtered', {}) },
} as const

/** A mask covers the signed text, so whatever the server added to it is lost. */
function masked(view: View, signed: Component, indexes: readonly number[]): Component {
  const plain = signed.content.kind === 'text' ? signed.content.text : drawFor(view.client, signed).plain
  const hidden = new Set(indexes)
  const pieces: { hidden: boolean; text: string }[] = []
  for (let index = 0; index < plain.length; index++) {
    const isHidden = hidden.has(index)
    if (pieces.at(-1)?.hidden !== isHidden) pieces.push({ hidden: isHidden, text: '' })
    pieces.at(-1)!.text += isHidden ? '#' : plain[index]
  }
  return text(
    '',
    {},
    pieces.map((piece) => text(piece.text, piece.hidden ? filtered : {})),
  )
}

function show(view: View, message: PlayerChat, content: Component, at: number): View {
  const { client } = view
  const { decoration, senderUuid, senderName, targetName } = message
  const parts = { sender: senderName, target: targetName ?? text(''), content }
  const args = decoration.parameters.map((parameter) => parts[parameter])
  const line = {
    kind: senderUuid === undefined ? 'disguised' : 'player',
    source: translatable(decoration.key, decoration.style, args),
    fromPlayer: senderUuid !== undefined,
    ...(senderUuid && { senderUuid }),
    ...(decoration.name && { chatType: decoration.name }),
    sender: drawFor(client, senderName),
    ...(targetName && { target: drawFor(client, targetName) }),
    content: drawFor(client, content),
    message,
  } as const
  return addLine(view, line, at)
}

function countMessage(view: View, { globalIndex }: PlayerChat, at: number): View {
  if (globalIndex === undefined || !view.client.rules.chatIsIndexed) return view
  const expected = view.connection.nextChatIndex
  // Counting on from the sent index makes one gap one problem.
  const next = edited(view, { connection: { ...view.connection, nextChatIndex: globalIndex + 1 } })
  if (globalIndex === expected) return next
  const message = `A player chat message has the index ${globalIndex}, but the client expects ${expected}. Number them from 0 for each viewer; a plugin that drops or adds chat packets must renumber the rest.`
  return withProblem(next, { rule: 'chat-index-out-of-order', failure: 'disconnect', message }, at)
}

/** Why the client would refuse the message, as far as that shows without checking signatures. */
function validationFault(view: View, chat: PlayerChat, senderUuid: string): Fault | undefined {
  const { rules } = view.client
  const sender = view.players.get(senderUuid)
  const who = (): string => `${quoted(drawFor(view.client, chat.senderName).plain)} (${senderUuid})`
  if (!sender) {
    if (!rules.unknownSenderDisconnects && !rules.unknownSenderShowsError) return undefined
    const message = `Player chat came from ${who()}, who has no player info. Keep a hidden player's entry and unlist it, or send the line as system chat.`
    return {
      rule: 'chat-unknown-sender',
      failure: rules.unknownSenderDisconnects ? 'disconnect' : 'error',
      message,
    }
  }
  if (rules.secureChatNeedsSession && view.connection.enforcesSecureChat && !sender.hasChatSession) {
    const message = `Player chat came from ${who()}, whose player info has no chat session, while the server enforces secure chat. Send the session again when the entry is re-added, or send the line as system chat.`
    return {
      rule: 'chat-no-session',
      failure: rules.invalidChatDisconnects ? 'disconnect' : 'error',
      message,
    }
  }
  return undefined
}

export function addPlayerChat(view: View, message: PlayerChat, at: number): View {
  const { senderUuid, filter, content, unsignedContent } = message
  const counted = countMessage(view, message, at)
  const fault = senderUuid === undefined ? undefined : validationFault(counted, message, senderUuid)
  if (fault) {
    const noted = withProblem(counted, fault, at)
    return fault.failure === 'disconnect' ? noted : show(noted, message, validationError, at)
  }
  if (message.invalid) return show(counted, message, validationError, at)
  if (filter === 'all') return counted
  return show(
    counted,
    message,
    filter?.length ? masked(view, content, filter) : (unsignedContent ?? content),
    at,
  )
}
