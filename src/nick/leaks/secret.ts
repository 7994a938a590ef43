import type { Text } from '../../text/drawn.js'
import { type WordFinder, wordFinder } from '../../text/words.js'
import { type Profile, skinIn, type View } from '../../view/index.js'
import { offlineUuidOf } from '../offline-uuid.js'

const longestExcerpt = 120

// A skin is searched in its owner's fields alone, or a player called "textures" would be in every one.
const ownersName = /"profileName"\s*:\s*"([^"]*)"/
const ownersId = /"profileId"\s*:\s*"([^"]*)"/

/** A player's own UUID if anyone can look up its name, which is so in online mode. */
export const accountUuidIn = ({ self, connection }: View): string | undefined =>
  connection.encrypted ? (self.uuid ?? undefined) : undefined

/** The real name that must stay hidden, in each form in which it can travel. */
export class Secret {
  readonly #find: WordFinder
  readonly #uuids: ReadonlySet<string>
  readonly #bareUuids: readonly string[]

  constructor(
    readonly name: string,
    accountUuid?: string,
  ) {
    this.#find = wordFinder(name, { ignoreCase: true })
    this.#uuids = new Set([offlineUuidOf(name), accountUuid ?? []].flat())
    this.#bareUuids = [...this.#uuids].map((uuid) => uuid.replaceAll('-', ''))
  }

  /** In any letter case, and not as part of a longer name. Codes in a raw string do not hide it. */
  isIn(text: Text | string | undefined): boolean {
    return text !== undefined && this.#find(text) !== undefined
  }

  /** The offline UUID is computed from the name, and an account's own can be looked up. */
  isUuid(uuid: string | null | undefined): boolean {
    return this.#uuids.has(uuid?.toLowerCase() ?? '')
  }

  isInSkin(properties: Profile['properties'] | undefined): boolean {
    const value = skinIn(properties)?.value
    if (value === undefined) return false
    const decoded = Buffer.from(value, 'base64').toString()
    const owner = ownersId.exec(decoded)?.[1]?.replaceAll('-', '')
    return (
      this.isIn(ownersName.exec(decoded)?.[1]) || (owner !== undefined && this.#bareUuids.includes(owner))
    )
  }

  /** The text in quotes, cut to the part around the name. */
  excerpt(given: Text | string): string {
    const text = typeof given === 'string' ? given : given.plain
    const start =
      text.length > longestExcerpt ? Math.max(0, (this.#find(given)?.start ?? 0) - longestExcerpt / 2) : 0
    const part = text.slice(start, start + longestExcerpt)
    return JSON.stringify(`${start > 0 ? '…' : ''}${part}${start + part.length < text.length ? '…' : ''}`)
  }
}
