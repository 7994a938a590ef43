import type { NickWay } from '../events/dialects/nick-traits.js'
import type { ReaderContext } from '../events/reader.js'
import { skinIn } from '../view/index.js'
import type { Identities } from './identities.js'
import type { Person, WornNick } from './person.js'

const wayOf = ({ via }: WornNick): NickWay => (via === 'reply' ? 'chat' : via)

/** Notes a nick, or the lack of one, that may have been there all along. It raises no event. */
export function learn({ group }: Identities, person: Person, nick: WornNick | undefined, at: number): void {
  const old = person.nick
  person.nick = old && nick?.name === old.name ? { ...old, via: nick.via } : nick
  if (nick && nick.via !== 'profile') person.realName ??= { name: person.profileName, basis: 'first-seen' }
  if ((nick ?? old) && person.realName) group.noteWearer(person.shownName, person.realName.name, at)
}

/** Puts a nick on a player or takes it off, and raises the event if that is news. */
export function wear(
  context: ReaderContext,
  identities: Identities,
  person: Person,
  nick: WornNick | undefined,
  evidence: string,
  previousUuid = person.entry.uuid,
): void {
  const old = person.nick
  learn(identities, person, nick, nick?.at ?? context.now())
  if (nick) identities.group.way = wayOf(nick)
  if (nick?.name === old?.name) return
  const { uuid, profile } = person.entry
  const common = { uuid, self: uuid === context.view().self.uuid, realName: person.realName?.name }
  if (nick) {
    const skin = (nick.via === 'profile' && skinIn(profile.properties)) || undefined
    const changes = {
      previousNick: old?.name,
      previousUuid: previousUuid === uuid ? undefined : previousUuid,
      skin,
    }
    context.raise('nick.apply', { ...common, nick: nick.name, via: wayOf(nick), ...changes }, evidence)
  } else if (old) context.raise('nick.remove', { ...common, nick: old.name, via: wayOf(old) }, evidence)
}
