import type { Action } from '../protocol/trace.js'
import { OnlookerError } from '../support/errors.js'
import type { FieldsOf } from './bus-types.js'
import type { BotBus, Requests } from './catalogue.js'

/** A listener denied something that a bot was about to do. Nothing was sent. */
export class DeniedError extends OnlookerError {
  override name = 'DeniedError'

  constructor(
    readonly request: string,
    readonly reason: string,
  ) {
    super(`A listener denied ${request}: ${reason}`)
  }
}

/** The fields as the listeners left them. Throws `DeniedError` when they refuse. */
export async function approve<Type extends keyof Requests>(
  events: BotBus,
  type: Type,
  fields: Requests[Type],
): Promise<Requests[Type]> {
  const decision = await events.decide(type, fields as FieldsOf<Requests, Type>)
  if (!decision.allowed) throw new DeniedError(type, decision.reason)
  return decision.fields as Requests[Type]
}

/** The action to perform in place of this one. Throws `DeniedError` when a listener refuses. */
export async function approveAction(events: BotBus, action: Action): Promise<Action> {
  switch (action.kind) {
    case 'chat': {
      if (action.text.startsWith('/')) {
        const { command } = await approve(events, 'request.command', { command: action.text.slice(1) })
        return { ...action, text: `/${command}` }
      }
      const { message } = await approve(events, 'request.chat', { message: action.text })
      // A message that was rewritten into a command must not slip past the command listeners.
      const rewritten = { ...action, text: message }
      return message.startsWith('/') ? approveAction(events, rewritten) : rewritten
    }
    case 'settings':
      return { ...action, settings: await approve(events, 'request.settings', action.settings) }
    case 'channels': {
      const type = action.register ? 'request.channel-register' : 'request.channel-unregister'
      return { ...action, ...(await approve(events, type, { channels: action.channels })) }
    }
    default:
      return action
  }
}
