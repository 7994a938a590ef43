import type { BotBus } from '../events/catalogue.js'
import type { Dialects } from '../events/dialects/dialects.js'
import type { Line } from '../events/line.js'
import type { Reader, ReaderContext, ReaderFactory } from '../events/reader.js'
import { type Skin, skinIn } from '../view/index.js'
import { NickEntryReader } from './entry-reader.js'
import type { GroupKnowledge } from './group-knowledge.js'
import { Identities } from './identities.js'
import { withoutMark } from './label.js'
import { NickMessageReader } from './message-reader.js'
import type { People } from './people.js'
import type { Person, RealNameBasis, WornNick } from './person.js'

/** What an answer rests on. */
export type Basis = RealNameBasis | WornNick['via'] | 'listener' | 'not-seen' | 'ambiguous' | 'no-evidence'

/** What one client can tell. "Unknown" is an answer too. */
export type Answer<Value> =
  | { readonly known: true; readonly value: Value; readonly basis: Basis }
  | { readonly known: false; readonly value?: undefined; readonly basis: Basis }

/** Nicked's `NickInfo`. Its `cause` never reaches a client. */
export interface NickInfo {
  readonly nickedName: string
  readonly nickedSkin: Skin | null
  /** As the viewer has it now. */
  readonly uuid: string
  readonly realName?: string
  /** The UUID that the viewer saw with the real name. */
  readonly realUuid?: string
  /** When the viewer first saw the nick, in milliseconds since 1970. */
  readonly timestamp: number
}

/** A bot, a UUID, or a nick or real name in any letter case. */
export type Someone = string | { readonly uuid: string }

const unknown = (basis: Basis): Answer<never> => ({ known: false, basis })

/** Who is who, as far as one bot can tell from what it was sent. */
export class Nicks {
  /** @internal A new connection starts afresh. */
  identities: Identities
  readonly #events: BotBus
  #messages: NickMessageReader | undefined

  /** @internal For the bot's observer. */
  readonly readers: readonly ReaderFactory[] = [
    (context: ReaderContext): Reader =>
      new NickEntryReader(
        context,
        (this.identities = new Identities(context.dialects, this.identities.group)),
      ),
    (context: ReaderContext): Reader => (this.#messages = new NickMessageReader(context, this.identities)),
  ]

  /** @internal */
  constructor(events: BotBus, dialects: Dialects, group: GroupKnowledge) {
    this.#events = events
    this.identities = new Identities(dialects, group)
  }

  /** @internal */
  get people(): People {
    return this.identities.people
  }

  /** @internal Whether a player goes by this nick, or a bot has asked to, though no tab entry may show it. */
  readonly goesBy = (shown: string): boolean => {
    const { group, mark } = this.identities
    return [shown, withoutMark(shown, mark)].some(
      (name) => (group.wearerOf(name) ?? group.askerOf(name)) !== undefined,
    )
  }

  /** @internal The chat line, with what the group knows of its speaker. */
  attribute(line: Line, at: number): Line {
    return this.#messages?.attribute(line, at) ?? line
  }

  /** The nick, or else the profile name. Listeners of `request.nick-resolve` can change it. */
  getDisplayName(player: Someone): Answer<string> {
    const found = this.#find(player)
    const seen = this.#askOfNick<string>(player, ({ nick, shownName }) =>
      nick?.isGuess ? unknown('ambiguous') : { known: true, value: shownName, basis: nick?.via ?? 'profile' },
    )
    const fields = {
      uuid: found.value?.entry.uuid,
      realName: found.value?.realName?.name,
      resolvedName: seen.value,
    }
    const decision = this.#events.decideNow('request.nick-resolve', fields)
    const resolved = decision.allowed ? decision.fields.resolvedName : seen.value
    return resolved === undefined || resolved === seen.value
      ? seen
      : { known: true, value: resolved, basis: 'listener' }
  }

  getRealName(player: Someone): Answer<string> {
    return this.#ask<string>(player, ({ realName }) =>
      realName ? { known: true, value: realName.name, basis: realName.basis } : unknown('no-evidence'),
    )
  }

  /** Unknown for a player who may have been nicked before this bot came, or whose nick shows only when they speak. */
  isNicked(player: Someone): Answer<boolean> {
    const info = this.getNickInfo(player)
    return info.known ? { ...info, value: info.value !== null } : info
  }

  /** `null` for a player who is known to have no nick. */
  getNickInfo(player: Someone): Answer<NickInfo | null> {
    return this.#askOfNick<NickInfo | null>(player, ({ nick, realName, entry, firstUuid, firstProfile }) => {
      if (!nick)
        return realName ? { known: true, value: null, basis: realName.basis } : unknown('no-evidence')
      const value = {
        nickedName: nick.name,
        nickedSkin: nick.via === 'profile' ? skinIn(entry.profile.properties) : null,
        uuid: entry.uuid,
        ...(realName && { realName: realName.name }),
        ...(realName?.name === firstProfile.name && { realUuid: firstUuid }),
        timestamp: nick.at,
      }
      return { known: true, value, basis: nick.via }
    })
  }

  #askOfNick<Value>(player: Someone, read: (person: Person) => Answer<Value>): Answer<Value> {
    return this.#ask(player, (person) =>
      this.identities.mayHaveMissed(person) ? unknown('no-evidence') : read(person),
    )
  }

  #ask<Value>(player: Someone, read: (person: Person) => Answer<Value>): Answer<Value> {
    const found = this.#find(player)
    return found.known ? read(found.value) : found
  }

  #withMarkedNick(shown: string): Person[] {
    return this.people.named(withoutMark(shown, this.identities.mark)).filter(({ nick }) => nick)
  }

  #find(player: Someone): Answer<Person> {
    const name = typeof player === 'string' ? player : player.uuid
    const exact = this.people.named(name)
    const [value, ...others] = exact.length > 0 ? exact : this.#withMarkedNick(name)
    if (others.length > 0) return unknown('ambiguous')
    return value ? { known: true, value, basis: 'profile' } : unknown('not-seen')
  }
}
