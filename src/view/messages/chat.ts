import type { MessageUpdate } from '../../protocol/updates.js'
import { tickMs } from '../../support/duration.js'
import type { Component, Style } from '../../text/component.js'
import { edited } from '../edit.js'
import type { ChatLine, View } from '../state.js'
import { drawFor } from '../text/draw.js'

const keptLines = 100
const youngestDeletionMs = 60 * tickMs

export function translatable(key: string, style: Style, args: readonly Component[] = []): Component {
  return { content: { kind: 'translatable', key, args }, style, children: [] }
}

const deletedMarker = translatable('chat.deleted_marker', { color: 'gray', italic: true })

export function addLine(view: View, line: Omit<ChatLine, 'id' | 'at' | 'text'>, at: number): View {
  const id = view.lastId + 1
  const added = { id, at, text: drawFor(view.client, line.source), ...line }
  return edited(view, { lastId: id, chat: [...view.chat.slice(1 - keptLines), added] })
}

export function addSystemChat(
  view: View,
  update: Extract<MessageUpdate, { kind: 'system-chat' }>,
  at: number,
): View {
  const { text: source, senderUuid, fromPlayer = false } = update
  return addLine(view, { kind: 'system', source, fromPlayer, ...(senderUuid && { senderUuid }) }, at)
}

function markDeleted(view: View, lineId: number): View {
  const chat = view.chat.map((line): ChatLine => {
    if (line.id !== lineId) return line
    const { id, at, kind, fromPlayer } = line
    return {
      id,
      at,
      kind,
      fromPlayer,
      source: deletedMarker,
      text: drawFor(view.client, deletedMarker),
      deleted: true,
    }
  })
  return edited(view, { chat, chatDeletions: view.chatDeletions.delete(lineId) })
}

export function deleteChat(view: View, signature: string, at: number): View {
  const line = view.chat.find(({ message }) => message?.signature === signature)
  if (!line || view.chatDeletions.has(line.id)) return view
  const dueAt = line.at + youngestDeletionMs
  return at >= dueAt
    ? markDeleted(view, line.id)
    : edited(view, { chatDeletions: view.chatDeletions.set(line.id, dueAt) })
}

export function expireDeletions(view: View, at: number): View {
  if (view.chatDeletions.size === 0) return view
  return view.chatDeletions.reduce((next, dueAt, id) => (at >= dueAt ? markDeleted(next, id) : next), view)
}

/** The last 100 lines, oldest first. */
export const chatOf = (view: View): readonly ChatLine[] => view.chat
