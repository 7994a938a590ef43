import type { Action } from '../protocol/trace.js'
import type { Position, View } from '../view/index.js'

const statisticsRequests: unknown[] = [1, 'request_stats']
const plainClick = 0
const attack = 1
const startDigging = 0
const noFace = -1

function clickOn(location: unknown, button: 'left' | 'right'): Action {
  const { x, y, z } = location as Position
  return { kind: 'click-block', position: { x, y, z }, button }
}

/** The action that a packet from a mineflayer bot amounts to, if any. */
export function actionOfPacket(
  name: string,
  params: Readonly<Record<string, unknown>>,
  view: () => View,
): Action | undefined {
  switch (name) {
    case 'chat':
    case 'chat_message':
      return { kind: 'chat', text: String(params.message) }
    case 'chat_command':
    case 'chat_command_signed':
      return { kind: 'chat', text: `/${String(params.command)}` }
    case 'tab_complete':
      return { kind: 'complete', text: String(params.text), requestId: Number(params.transactionId ?? 0) }
    case 'client_command':
      // Answers are matched to requests by their order, so every request must be known.
      return statisticsRequests.includes(params.actionId ?? params.payload)
        ? { kind: 'round-trip' }
        : undefined
    case 'close_window':
      // Closing a menu on our behalf goes through mineflayer, and has been noted already.
      return params.windowId === 0 || !view().menu ? undefined : { kind: 'close-menu' }
    case 'window_click':
      if (params.windowId === 0 || params.mode !== plainClick || Number(params.slot) < 0) return undefined
      return { kind: 'click-slot', slot: Number(params.slot), button: params.mouseButton ? 'right' : 'left' }
    case 'held_item_slot':
      // mineflayer also echoes a slot that the server chose.
      return params.slotId === view().inventory.hotbarSlot
        ? undefined
        : { kind: 'select-slot', slot: Number(params.slotId) }
    case 'use_item':
      return { kind: 'use-item', button: 'right' }
    case 'use_entity':
      return {
        kind: 'click-entity',
        entityId: Number(params.target),
        button: params.mouse === attack ? 'left' : 'right',
      }
    case 'attack':
      return { kind: 'click-entity', entityId: Number(params.entityId), button: 'left' }
    case 'block_place':
      return params.direction === noFace
        ? { kind: 'use-item', button: 'right' }
        : clickOn(params.location, 'right')
    case 'block_dig':
      return params.status === startDigging ? clickOn(params.location, 'left') : undefined
    case 'name_item':
      return { kind: 'name-item', name: String(params.name) }
    case 'update_sign':
      return {
        kind: 'answer-sign',
        lines: [params.text1, params.text2, params.text3, params.text4].map(String),
      }
    default:
      return undefined
  }
}
