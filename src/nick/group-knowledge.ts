import type { NickWay } from '../events/dialects/nick-traits.js'
import type { Text } from '../text/drawn.js'

/** A bot, as it knows itself. */
export interface Account {
  readonly name: string
  readonly uuid: string
  readonly entityId: number
}

/** A chat message that a bot sent. */
export interface Speech {
  readonly speaker: Account
  readonly words: string
  readonly at: number
  readonly serial: number
  /** The connections that have had its line. */
  readonly heardBy: WeakSet<object>
}

/** A bot's request for a change of one player's nick. */
export interface Ask {
  readonly by: string
  /** How the nick may be drawn. Empty for an unnick or a random nick. */
  readonly names: readonly string[]
  readonly at: number
  readonly serial: number
  /** The request that a refusal of this one leaves standing. */
  readonly earlier?: Ask
}

/** How long after a message its line can still come. */
const longestEchoMs = 10_000
const mostSpeeches = 256
const mostNames = 2048
const mostWearers = 16

const keyOf = (name: string): string => name.toLowerCase()

function setBounded<Value>(map: Map<string, Value>, key: string, value: Value): void {
  map.delete(key)
  map.set(key, value)
  if (map.size > mostNames) map.delete(map.keys().next().value!)
}

/** What the bots of one group know together: who said what, who asked for which nick, and who wore it. */
export class GroupKnowledge {
  /** Rises with each message and request, to tell which of two came first. */
  serial = 0
  /** Where the latest nick on this server showed. */
  way: NickWay | undefined
  /** What was seen before a nick, if it is not the dialect's mark. */
  mark: string | undefined
  /** The bot behind each chat line that one is known to have written. */
  readonly speakers = new WeakMap<Text, Account>()
  #speeches: Speech[] = []
  readonly #asks = new Map<string, Ask>()
  readonly #wearers = new Map<string, { readonly player: string; readonly at: number }[]>()

  noteSpeech(speaker: Account, words: string, at: number): void {
    const speech = { speaker, words, at, serial: ++this.serial, heardBy: new WeakSet() }
    this.#speeches = [...this.speechesAt(at).slice(1 - mostSpeeches), speech]
  }

  /** The messages whose line may arrive at this time, oldest first. */
  speechesAt(at: number): Speech[] {
    return this.#speeches.filter((speech) => at - speech.at <= longestEchoMs)
  }

  noteAsk(player: string, by: string, names: readonly string[], at: number): void {
    const latest = this.askFor(player)
    const earlier = latest && { ...latest, earlier: undefined }
    setBounded(this.#asks, keyOf(player), { by, names, at, serial: ++this.serial, earlier })
  }

  /** The server refused what this bot has asked for since `serial`. */
  noteRefusal(by: string, serial: number): void {
    for (const [key, ask] of this.#asks) {
      if (ask.by !== by || ask.serial <= serial) continue
      if (ask.earlier) this.#asks.set(key, ask.earlier)
      else this.#asks.delete(key)
    }
  }

  askFor(player: string): Ask | undefined {
    return this.#asks.get(keyOf(player))
  }

  /** The player for whom this nick was last asked. */
  askerOf(name: string): string | undefined {
    return [...this.#asks].findLast(([, { names }]) =>
      names.some((asked) => keyOf(asked) === keyOf(name)),
    )?.[0]
  }

  /** From now on the name, a nick or their own, is this player's. */
  noteWearer(name: string, player: string, at: number): void {
    const earlier = this.#wearers.get(keyOf(name)) ?? []
    if (earlier.at(-1)?.player === player) return
    setBounded(this.#wearers, keyOf(name), [...earlier.slice(1 - mostWearers), { player, at }])
  }

  /** The real name of whoever had last been seen under this name by then. */
  wearerOf(name: string, at = Infinity): string | undefined {
    return this.#wearers.get(keyOf(name))?.findLast((wearer) => wearer.at <= at)?.player
  }
}
