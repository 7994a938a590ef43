import { BoundedCache } from '../bounded-cache.js'
import { readBySchema } from '../bytes/schema.js'
import type { Handlers, Packet } from '../packet.js'
import { perRelease } from '../release.js'
import type { Update } from '../updates.js'

interface CommandNode {
  readonly children: readonly number[]
  readonly extraNodeData?: { readonly name?: string }
}

/** Players of one rank are sent the same tree, and it has thousands of nodes. */
const treesOf = perRelease(() => new BoundedCache<Update>(512 * 1024))

export const commandHandlers: Handlers = {
  declare_commands(packet) {
    const trees = treesOf(packet.release)
    const start = packet.skip(packet.remaining)
    const key = packet.keySince(start)
    const known = trees.get(key)
    if (known) return known
    packet.offset = start
    return trees.set(key, { kind: 'commands', names: readRootNames(packet) })
  },

  tab_complete(packet) {
    if (!packet.rules.suggestionRanges) {
      return { kind: 'suggestions', matches: packet.list(() => ({ text: packet.string() })) }
    }
    const requestId = packet.varint()
    packet.varint() // start of the replaced text
    packet.varint() // its length
    const matches = packet.list(() => {
      const text = packet.string()
      return packet.bool() ? { text, tooltip: packet.component() } : { text }
    })
    return { kind: 'suggestions', requestId, matches }
  },

  chat_suggestions: (packet) => ({
    kind: 'chat-completions',
    action: packet.choice(['add', 'remove', 'set'] as const, 'the action'),
    entries: packet.list(() => packet.string()),
  }),
}

function readRootNames(packet: Packet): string[] {
  const nodes = packet.list(() => readBySchema(packet, 'command_node') as CommandNode)
  const root = nodes[packet.varint()]
  return (root?.children ?? []).flatMap((child) => nodes[child]?.extraNodeData?.name ?? [])
}
