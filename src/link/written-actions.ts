import type { Action } from '../protocol/trace.js'

const statisticsRequests: unknown[] = [1, 'request_stats']
const plainClick = 0

/** The action that a packet from a user's own mineflayer bot amounts to, if any. */
export function actionOfPacket(name: string, params: Readonly<Record<string, unknown>>): Action | undefined {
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
      return params.windowId === 0 ? undefined : { kind: 'close-menu' }
    case 'window_click':
      if (params.windowId === 0 || params.mode !== plainClick || Number(params.slot) < 0) return undefined
      return { kind: 'click-slot', slot: Number(params.slot), button: params.mouseButton ? 'right' : 'left' }
    default:
      return undefined
  }
}
