import { createRequire } from 'node:module'
import type { ChatMessage } from 'prismarine-chat'
import { resolveVersion } from '../protocol/versions.js'
import { indexedDataFor } from '../support/game-data/provider.js'
import { onceFor } from '../support/once-for.js'
import type { Component } from '../text/component.js'
import type { Text } from '../text/drawn.js'
import { readComponent } from '../text/json/read.js'
import { writeComponent } from '../text/json/write.js'
import { unflatten } from '../text/unflatten.js'

/** prismarine-chat reads clicks and hovers only by the keys that they had up to this version. */
const lastWithOldKeys = '1.21.4'

const classFor = onceFor((data: ReturnType<typeof indexedDataFor>) => {
  const load = createRequire(import.meta.url)('prismarine-chat') as (registry: object) => unknown
  return load(data) as new (json: unknown) => ChatMessage
})

/** A component, or text from a snapshot or an event, as the prismarine-chat message of a version. */
export function toChatMessage(text: Component | Text, gameVersion = lastWithOldKeys): ChatMessage {
  const Message = classFor(indexedDataFor(resolveVersion(gameVersion)))
  const value = writeComponent('runs' in text ? unflatten(text) : text, { gameVersion })
  return new Message(typeof value === 'string' ? { text: value } : value)
}

/** A message from any copy of prismarine-chat, as a component. */
export function fromChatMessage(message: ChatMessage): Component {
  return readComponent(valueOf(message))
}

/** `append` changes a message's `extra` and not its `json`. */
function valueOf(message: ChatMessage): unknown {
  const json = (message.json ?? message) as Record<string, unknown>
  const { extra, with: args } = message as ChatMessage & { with?: ChatMessage[] }
  const hasContent = ['translate', 'selector', 'keybind', 'score', 'nbt', 'sprite', 'player'].some(
    (key) => key in json,
  )
  const { '': wrapped = '', ...fields } = json
  const own = (json.text ?? wrapped) as string | number
  return {
    ...fields,
    ...(hasContent ? {} : { text: String(own) }),
    ...(args && { with: args.map(valueOf) }),
    extra: extra?.length ? extra.map(valueOf) : undefined,
  }
}
