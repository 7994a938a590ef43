import { verify } from 'node:crypto'

/** What a player signs, from 1.19.3. Signatures are in base64. */
export interface SignedMessage {
  readonly sender: string
  readonly index: number
  readonly signature: string | undefined
  readonly content: string
  readonly sentAtMs: bigint
  readonly salt: bigint
  readonly lastSeen: readonly string[]
}

export type ChatFault = 'chat-chain-broken' | 'chat-signature-invalid'

interface Session {
  readonly id: string
  /** DER, in base64. */
  readonly publicKey: string
  lastIndex?: number
  lastSignature?: string
  /** A client distrusts the rest of a session after one bad message. */
  fault?: ChatFault
}

const cacheSize = 128

/** The chat sessions of other players, and the signatures that later packets may cite by number. */
export class SignedChat {
  private readonly sessions = new Map<string, Session>()
  private cache: string[] = []

  open(player: string, sessionId: string, publicKey: Buffer): void {
    this.sessions.set(player, { id: sessionId, publicKey: publicKey.toString('base64') })
  }

  close(player: string): void {
    this.sessions.delete(player)
  }

  /** A login empties the cache, and keeps the sessions along with the player info. */
  restart(): void {
    this.cache = []
  }

  cached(id: number): string | undefined {
    return this.cache[id]
  }

  /** Moves a message's signatures to the front, newest first, as the server does on its side. */
  remember({ lastSeen, signature }: SignedMessage): void {
    const newest = (signature === undefined ? [...lastSeen] : [...lastSeen, signature]).reverse()
    if (newest.length === 0) return
    this.cache = [...newest, ...this.cache.filter((old) => !newest.includes(old))].slice(0, cacheSize)
  }

  /** The check from 1.19.3. A sender without a session has nothing to be checked against. */
  check(message: SignedMessage): ChatFault | undefined {
    const session = this.sessions.get(message.sender)
    if (!session || session.fault) return session?.fault
    const isRepeat = message.signature === session.lastSignature
    if (!isSignedBy(session, message)) session.fault = 'chat-signature-invalid'
    else if (!isRepeat && message.index <= (session.lastIndex ?? -1)) session.fault = 'chat-chain-broken'
    session.lastIndex = message.index
    session.lastSignature = message.signature
    return session.fault
  }

  /** The check of 1.19.1 and 1.19.2, where each message or header cites the signature before it. */
  checkLink(sender: string, previous: string | undefined, signature: string): ChatFault | undefined {
    const session = this.sessions.get(sender)
    if (!session || session.fault) return session?.fault
    const last = session.lastSignature
    const follows = last === undefined || last === previous || last === signature
    if (signature === '' || !follows) session.fault = 'chat-chain-broken'
    session.lastSignature = signature
    return session.fault
  }
}

function isSignedBy(session: Session, message: SignedMessage): boolean {
  if (message.signature === undefined) return false
  const content = Buffer.from(message.content)
  const signed = Buffer.concat([
    int(1), // the version of this layout
    Buffer.from((message.sender + session.id).replaceAll('-', ''), 'hex'),
    int(message.index),
    long(message.salt),
    long(message.sentAtMs / 1000n),
    int(content.length),
    content,
    int(message.lastSeen.length),
    ...message.lastSeen.map((seen) => Buffer.from(seen, 'base64')),
  ])
  const key = { key: Buffer.from(session.publicKey, 'base64'), format: 'der', type: 'spki' } as const
  try {
    return verify('sha256', signed, key, Buffer.from(message.signature, 'base64'))
  } catch {
    return false
  }
}

function int(value: number): Buffer {
  const bytes = Buffer.alloc(4)
  bytes.writeInt32BE(value)
  return bytes
}

function long(value: bigint): Buffer {
  const bytes = Buffer.alloc(8)
  bytes.writeBigInt64BE(value)
  return bytes
}
