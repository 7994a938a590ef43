import { showsName } from '../text/words.js'
import { draw, drawListName, type Player, type View } from '../view/index.js'
import { nameShownIn } from './list-name.js'
import type { Person, WornNick } from './person.js'

/** Called when a profile has changed its name. */
export function learnRealName(person: Person, previous: Player, view: View, at: number): void {
  const { entry } = person
  person.tryOfflineUuid(entry.uuid, entry.profile.name)
  if (person.realName) return
  // Nicked gives a nick a list name of the same letters, and takes it away with the nick.
  const wasListedAsNick =
    previous.listName !== null && draw(view, previous.listName).plain === previous.profile.name
  const isUnnick = wasListedAsNick && entry.listName === null
  const name = isUnnick ? entry.profile.name : previous.profile.name
  person.realName = { name, basis: 'first-seen' }
  // An offline UUID that is not this name's own shows that the name was a nick too.
  if (!isUnnick && previous.uuid[14] === '3') person.realName = undefined
  if (!person.realName) person.nick ??= { name, via: 'profile', at, lastId: 0 }
}

/** The nick that a player's entry shows now. One that only chat has shown outlasts a plain entry. */
export function nickIn(
  person: Person,
  previous: Player | undefined,
  view: View,
): Pick<WornNick, 'name' | 'via'> | undefined {
  const { entry, nick } = person
  const { name } = entry.profile
  const listName = entry.listName && drawListName(view.client, entry.listName)
  if (listName && !showsName(listName, name)) {
    if (nick && showsName(listName, nick.name)) return { name: nick.name, via: 'list-name' }
    const shown = nameShownIn(listName, (previous?.listName && draw(view, previous.listName)) ?? undefined)
    if (shown !== undefined) return { name: shown, via: 'list-name' }
  }
  // Checked before the real name is worked out, which costs a hash.
  if (!nick && !previous && person.firstProfile === entry.profile && !person.hasRealName) return undefined
  const realName = person.realName?.name
  if (realName === undefined ? nick?.via === 'profile' : name !== realName) return { name, via: 'profile' }
  return nick?.via === 'chat' || nick?.via === 'reply' ? nick : undefined
}
