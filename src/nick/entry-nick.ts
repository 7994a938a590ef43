import type { Text } from '../text/drawn.js'
import { showsName, withoutCodes } from '../text/words.js'
import { draw, drawListName, type TabEntry, type View } from '../view/index.js'
import type { Identities } from './identities.js'
import { knownNameIn, saysAway } from './label.js'
import type { Person, WornNick } from './person.js'

/** Called when a profile has changed its name. */
export function learnRealName(person: Person, previous: TabEntry, view: View, at: number): void {
  const { entry, profileName } = person
  person.tryOfflineUuid(entry.uuid, profileName)
  if (person.realName) return
  const previousName = withoutCodes(previous.profile.name)
  // Some plugins give a nick a list name of the same letters, and take it away with the nick.
  const wasListedAsNick = previous.listName !== null && draw(view, previous.listName).plain === previousName
  const isUnnick = wasListedAsNick && entry.listName === null
  // An offline UUID that is not this name's own shows that the name was a nick too.
  if (isUnnick || previous.uuid[14] !== '3')
    person.realName = { name: isUnnick ? profileName : previousName, basis: 'first-seen' }
  else person.nick ??= { name: previousName, via: 'profile', at, lastId: 0 }
}

/** Whether the list name says only that its player is away, and so nothing about their nick. */
export function isAwayLabel(identities: Identities, person: Person, view: View): boolean {
  const label = person.entry.listName && drawListName(view.client, person.entry.listName)
  if (!label || !saysAway(label)) return false
  const name = knownNameIn(label, identities.cluesFor(person, earlierLabel(person, view)))
  return name === person.shownName || !identities.askFor(person)?.names.includes(name ?? '')
}

/** The answer for nearly every frame of an animated list, which is far cheaper than working out `nickIn`. */
export function keepsListedNick(identities: Identities, person: Person, view: View): boolean {
  const { listName } = person.entry
  if (!listName || person.nick?.via !== 'list-name' || identities.askFor(person)) return false
  return person.isNickAloneIn(drawListName(view.client, listName))
}

export const earlierLabel = ({ listName }: Person, view: View): Text | undefined =>
  listName ? draw(view, listName) : undefined

/** The nick that a player's entry shows now. One that only chat has shown outlasts a plain entry. */
export function nickIn(
  identities: Identities,
  person: Person,
  view: View,
): Pick<WornNick, 'name' | 'via' | 'isGuess'> | undefined {
  const { entry, nick, profileName } = person
  const isFromChat = nick?.via === 'chat' || nick?.via === 'reply'
  const label = entry.listName && drawListName(view.client, entry.listName)
  if (label && isAwayLabel(identities, person, view)) {
    if (nick?.via === 'list-name') return nick
  } else if (label && (nick || identities.askFor(person) || !person.isOwnNameIn(label))) {
    // A new profile outranks a list name that still holds the nick before it.
    const isProfileNick = person.realName?.name !== profileName && showsName(label, profileName)
    const found = isProfileNick ? undefined : identities.nameIn(label, person, earlierLabel(person, view))
    if (found && found.name === nick?.name && isFromChat) return nick
    if (found && found.name !== profileName)
      return { name: found.name, via: 'list-name', isGuess: found.isGuess }
  }
  // Checked before the real name is worked out, which costs a hash.
  if (!nick && person.firstProfile === entry.profile && !person.hasRealName) return undefined
  const realName = person.realName?.name
  if (realName === undefined ? nick?.via === 'profile' : profileName !== realName)
    return { name: profileName, via: 'profile' }
  return isFromChat ? nick : undefined
}
