import type { ReaderContext } from '../events/reader.js'
import { skinIn } from '../view/index.js'
import type { NickWay } from './events.js'
import type { Person, WornNick } from './person.js'

/** Puts a nick on a player or takes it off, and raises the event if that is news. */
export function wear(
  context: ReaderContext,
  person: Person,
  nick: WornNick | undefined,
  evidence: string,
  previousUuid = person.entry.uuid,
): void {
  const old = person.nick
  person.changes++
  if ((nick ?? old)?.via !== 'chat') person.entryChangedAt = context.now()
  if (old && nick?.name === old.name) return void (person.nick = { ...old, via: nick.via })
  person.nick = nick
  const { uuid, profile } = person.entry
  if (nick && nick.via !== 'profile') person.realName ??= { name: profile.name, basis: 'first-seen' }
  const common = { uuid, self: uuid === context.view().self.uuid, realName: person.realName?.name }
  const wayOf = ({ via }: WornNick): NickWay => (via === 'reply' ? 'chat' : via)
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
