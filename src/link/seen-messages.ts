const windowSize = 20

export interface Acknowledgement {
  /** How far the window has moved since the server was last told. */
  readonly offset: number
  readonly acknowledged: Buffer
  readonly signatures: Buffer[]
  readonly checksum: number
}

/**
 * The signed messages that a client must acknowledge, from 1.19.3. minecraft-protocol's own record sums
 * them in the wrong order once twenty have passed, and forgets its offset on an unsigned command. Either
 * gets the bot kicked.
 */
export class SeenMessages {
  /** Oldest first. */
  readonly #window: Buffer[] = []
  #offset = 0

  get unacknowledged(): number {
    return this.#offset
  }

  add(signature: Buffer): void {
    if (this.#window.at(-1)?.equals(signature)) return
    this.#window.push(signature)
    if (this.#window.length > windowSize) this.#window.shift()
    this.#offset++
  }

  takeOffset(): number {
    const offset = this.#offset
    this.#offset = 0
    return offset
  }

  acknowledge(): Acknowledgement {
    const count = this.#window.length
    const acknowledged = Buffer.alloc(3)
    // The newest message has the highest bit.
    acknowledged.writeUIntLE((2 ** count - 1) * 2 ** (windowSize - count), 0, 3)
    const checksum = javaHash(this.#window.map(javaHash)) & 0xff
    // A checksum of 0 would mean "do not check".
    return { offset: this.takeOffset(), acknowledged, signatures: [...this.#window], checksum: checksum || 1 }
  }
}

/** `Arrays.hashCode`. Only its lowest byte is used, so the sign of a byte makes no difference. */
function javaHash(values: Iterable<number>): number {
  let hash = 1
  for (const value of values) hash = (Math.imul(hash, 31) + value) | 0
  return hash
}
