export interface Sanction {
  readonly issuer: string
  readonly reason: string | undefined
  /** Absent for a permanent one. */
  readonly term?: Term
}

export interface Term {
  /** In words: `5 minutes`. */
  readonly length: string
  readonly endsAt: number
}

const units = new Map([
  ['s', { word: 'second', ms: 1000 }],
  ['m', { word: 'minute', ms: 60_000 }],
  ['h', { word: 'hour', ms: 3_600_000 }],
  ['d', { word: 'day', ms: 86_400_000 }],
])

/** Reads `30s`, `5m`, `2h` or `7d` as a term that starts now. */
export function parseTerm(typed: string | undefined): Term | undefined {
  const [, digits, letter = ''] = /^(\d{1,6})([smhd])$/.exec(typed ?? '') ?? []
  const unit = units.get(letter)
  if (!unit) return undefined
  const amount = Number(digits)
  return { length: `${amount} ${unit.word}${amount === 1 ? '' : 's'}`, endsAt: Date.now() + amount * unit.ms }
}

/** Reads `[term] [reason…]`. */
export function parseSanction(issuer: string, words: readonly string[]): Sanction {
  const term = parseTerm(words[0])
  return { issuer, term, reason: words.slice(term ? 1 : 0).join(' ') || undefined }
}

/** Sanctions by name or address, in any letter case. One whose term is over is gone. */
class SanctionList {
  readonly #sanctions = new Map<string, Sanction>()

  get(key: string): Sanction | undefined {
    const sanction = this.latest(key)
    return (sanction?.term?.endsAt ?? Infinity) > Date.now() ? sanction : undefined
  }

  /** Also one whose term is over, unless it was lifted. */
  latest(key: string): Sanction | undefined {
    return this.#sanctions.get(key.toLowerCase())
  }

  add(key: string, sanction: Sanction): void {
    this.#sanctions.set(key.toLowerCase(), sanction)
  }

  /** Whether there was one to lift. */
  lift(key: string): boolean {
    return this.get(key) !== undefined && this.#sanctions.delete(key.toLowerCase())
  }
}

/** What moderation remembers, across rejoins. */
export class Sanctions {
  readonly bans = new SanctionList()
  readonly addressBans = new SanctionList()
  readonly mutes = new SanctionList()
  readonly warnings = new SanctionList()
  /** The last address of each name, in lower case. */
  readonly addresses = new Map<string, string>()
  readonly lastMessages = new Map<string, { readonly typed: string; readonly at: number }>()
  isChatMuted = false
  cooldown: { readonly length: string; readonly ms: number } | undefined

  readonly #blocks = new Set<string>()

  isBlocking(name: string, other: string): boolean {
    return this.#blocks.has(`${name} ${other}`)
  }

  setBlocking(name: string, other: string, isBlocking: boolean): void {
    if (isBlocking) this.#blocks.add(`${name} ${other}`)
    else this.#blocks.delete(`${name} ${other}`)
  }
}
