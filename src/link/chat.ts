import { randomBytes, randomUUID } from 'node:crypto'
import { UsageError } from '../support/errors.js'
import { log } from '../support/log.js'
import type { ClientConnection } from './client-connection.js'
import { secureChatAdvice } from './kick-advice.js'
import { library } from './library.js'
import type { Rules } from './rules.js'
import { SeenMessages } from './seen-messages.js'
import { type CommandTree, signedArgumentOf } from './signed-arguments.js'
import { readVarInt } from './varint.js'

export type Say = (text: string) => void

const uuidSize = 16
const signatureSize = 256
const mostUnacknowledged = 64

/** Refuses what the game's chat box cannot hold, since a server kicks for it. */
export function checkChat(text: string, rules: Rules): void {
  const limit = rules.bareCommands && text.startsWith('/') ? 32_767 : rules.shortChat ? 100 : 256
  if (text.trim() === '') throw new UsageError('A bot cannot send an empty message.')
  if (text.length > limit) {
    throw new UsageError(`The message has ${text.length} characters, and this game version allows ${limit}.`)
  }
  // eslint-disable-next-line no-control-regex -- These are the characters that the game refuses.
  if (/[\0-\x1f\x7f§]/.test(text)) {
    throw new UsageError(
      'Chat cannot hold §, a line break or a control character. Most plugins take & for colours.',
    )
  }
}

/** Sets up the version's way of sending chat and commands. */
export function startChat(connection: ClientConnection): Say {
  const { wire, rules, plan } = connection
  const { world } = plan.options
  if (!rules.signedChat) {
    if (world)
      wire.on('chat', (packet: { message: string; position: number; sender?: string }) => {
        const { message, position, sender } = packet
        wire.tell(position === 0 ? 'playerChat' : 'systemChat', {
          formattedMessage: message,
          positionId: position,
          sender,
        })
      })
    return (message) => wire.send('chat', { message })
  }

  if (world || wire.profileKeys || !rules.chatSessions) {
    library.clientPart('chat')(wire, {})
    const unneeded = ['hide_message']
    if (!world) unneeded.push('player_info', 'player_remove', 'system_chat', 'profileless_chat')
    if (!world && rules.chatSessions) unneeded.push('player_chat')
    if (!wire.profileKeys || rules.chatSessions) unneeded.push('declare_commands')
    for (const name of unneeded) wire.removeAllListeners(name)
  }
  return rules.chatSessions ? startSessionChat(connection) : (text) => wire._signedChat(text)
}

function startSessionChat(connection: ClientConnection): Say {
  const { wire, rules } = connection
  let seen = new SeenMessages()
  let commands: CommandTree | undefined

  wire.muted.add('message_acknowledgement')
  warnOfRefusedChat(connection)
  // Each backend behind a proxy starts its own count, and needs a new session.
  wire.watch('login', () => {
    seen = new SeenMessages()
    announceSession(connection)
  })
  wire.watch('player_chat', (frame, start) => {
    const signature = signatureOf(frame.bytes(), start, rules)
    if (signature) seen.add(signature)
    if (seen.unacknowledged > mostUnacknowledged)
      wire.send('message_acknowledgement', { count: seen.takeOffset() })
  })
  if (wire.profileKeys) wire.on('declare_commands', (tree: CommandTree) => (commands = tree))

  return (text) => {
    const command = text.startsWith('/') ? text.slice(1) : undefined
    const argument = command && commands && wire._session ? signedArgumentOf(commands, command) : undefined
    if (command !== undefined && !argument && rules.bareCommands)
      return wire.send('chat_command', { command })

    const { offset, acknowledged, signatures, checksum } = seen.acknowledge()
    const timestamp = BigInt(Date.now())
    const salt = randomBytes(8).readBigInt64BE()
    const sign = (part: string): Buffer | undefined =>
      wire._session && wire.signMessage(part, timestamp, salt, undefined, signatures)
    const fields = { timestamp, salt, acknowledged, checksum }
    if (command === undefined)
      return wire.send('chat_message', { ...fields, message: text, signature: sign(text), offset })

    wire.send(rules.bareCommands ? 'chat_command_signed' : 'chat_command', {
      ...fields,
      checksum: rules.commandChecksumIsSigned ? (checksum << 24) >> 24 : checksum,
      command,
      argumentSignatures: argument ? [{ argumentName: argument.name, signature: sign(argument.text) }] : [],
      messageCount: offset,
    })
  }
}

/** A server that enforces secure chat lets a bot without keys join, and refuses each message in a chat line. */
function warnOfRefusedChat({ wire, plan }: ClientConnection): void {
  let warned = false
  wire.watch('system_chat', (frame) => {
    if (warned || !frame.bytes().includes('chat.disabled.missingProfileKey')) return
    warned = true
    log.warn(`${plan.options.name}'s chat was refused. ${secureChatAdvice}`)
  })
}

function announceSession({ wire }: ClientConnection): void {
  const { profileKeys, session } = wire
  if (
    !profileKeys ||
    !wire.channel?.encrypted ||
    session?.selectedProfile.id !== wire.uuid.replaceAll('-', '')
  )
    return
  wire._session = { index: 0, uuid: randomUUID() }
  wire.send('chat_session_update', {
    sessionUUID: wire._session.uuid,
    expireTime: BigInt(profileKeys.expiresOn.getTime()),
    publicKey: profileKeys.public.export({ type: 'spki', format: 'der' }),
    signature: profileKeys.signatureV2,
  })
}

/** Reads only the packet's fixed start, so that a fault in its text costs nothing here. */
function signatureOf(packet: Buffer, start: number, rules: Rules): Buffer | undefined {
  try {
    const senderAt = rules.chatHasGlobalIndex ? readVarInt(packet, start)?.end : start
    const flagAt = senderAt === undefined ? undefined : readVarInt(packet, senderAt + uuidSize)?.end
    if (flagAt === undefined || !packet[flagAt]) return undefined
    const signature = packet.subarray(flagAt + 1, flagAt + 1 + signatureSize)
    return signature.length === signatureSize ? Buffer.from(signature) : undefined
  } catch {
    return undefined
  }
}
