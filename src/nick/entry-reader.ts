import { couldBePlayer } from '../events/players.js'
import type { Note, Reader, ReaderContext, Step } from '../events/reader.js'
import { confirmMs } from '../events/readers/announcements.js'
import { Arrival } from '../events/readers/arrival.js'
import { toMs } from '../support/duration.js'
import { quoted } from '../support/quoted.js'
import { showsName, withoutCodes } from '../text/words.js'
import { entityByUuid, type TabEntry, tabRowOf, type View } from '../view/index.js'
import { earlierLabel, isAwayLabel, keepsListedNick, learnRealName, nickIn } from './entry-nick.js'
import type { Identities } from './identities.js'
import type { People } from './people.js'
import type { Person } from './person.js'
import { learn, wear } from './wear.js'

/** A list name may be only the first step of a nick. Unless a dialect says, the new profile gets this long to follow. */
const profileFollowsMs = 1000

/** Follows players through their tab entries and entities, and raises `nick.apply` and `nick.remove` once for each change. */
export class NickEntryReader implements Reader {
  readonly #arrival = new Arrival()
  private readonly people: People

  constructor(
    private readonly context: ReaderContext,
    private readonly identities: Identities,
  ) {
    this.people = identities.people
  }

  note(note: Note): void {
    this.#arrival.note(note)
  }

  step(step: Step): void {
    const { update, before, after, at } = step
    this.#arrival.step(step)
    switch (update.kind) {
      case 'players':
        for (const { uuid } of update.changes)
          this.#readEntry(before.players.get(uuid), after.players.get(uuid), after)
        return
      case 'players-remove':
        for (const uuid of update.uuids) {
          const person = before.players.has(uuid) ? this.people.withUuid(uuid) : undefined
          if (person) this.people.depart(person, at)
        }
        return
      case 'entity-spawn':
        if (after.entities.get(update.entityId)?.profile) this.#readSpawn(update.uuid ?? '', update.entityId)
        return
      case 'reconfigure':
        for (const person of [...this.people.present]) this.people.depart(person, -Infinity)
        return
      case 'login':
        return this.people.forgetEntities()
    }
  }

  #readEntry(earlier: TabEntry | undefined, entry: TabEntry | undefined, view: View): void {
    if (!entry) return
    const person = this.people.withUuid(entry.uuid)
    // A known player stays one under any nick.
    if (!person && (earlier || !couldBePlayer(entry.profile.name, entry.uuid))) return
    const isBack = person?.leftAt !== undefined && this.#justLeft(person)
    if (!person || (!earlier && !isBack)) return this.#meet(entry, view)

    const previous = person.entry
    this.people.resume(person, entry)
    if (!earlier || entry.profile !== earlier.profile) {
      const awaitsEntity = person.entityId !== undefined && !entityByUuid(view, entry.uuid)
      this.#await(person, previous, awaitsEntity ? confirmMs : 0, awaitsEntity)
    } else if (entry.listName !== earlier.listName && !person.change)
      this.#readListName(person, previous, view)
  }

  #readListName(person: Person, previous: TabEntry, view: View): void {
    const { identities } = this
    const { entry, nick } = person
    if (isAwayLabel(identities, person, view)) return
    // An unnick can begin by clearing the list name.
    const beginsUnnick = nick?.via === 'profile' && entry.listName === null && person.listName !== null
    const keepsNick =
      keepsListedNick(identities, person, view) || nickIn(identities, person, view)?.name === nick?.name
    if (beginsUnnick || !keepsNick) {
      const isAsked = (identities.askFor(person)?.at ?? -Infinity) >= person.metAt
      const isLate =
        person.listName === null && !isAsked && this.#arrival.mayTrail(this.context.now(), 'names')
      return this.#await(person, previous, isLate ? 0 : this.#patienceFor(person, view), false, isLate)
    }
    // Some plugins list a nick from chat only for a while, so its going may or may not be an unnick.
    if (nick?.via === 'chat' && showsName(earlierLabel(person, view) ?? '', nick.name)) {
      if (!showsName(tabRowOf(view, entry.uuid)?.text ?? '', nick.name)) person.checked = -1
    }
    person.listName = entry.listName
  }

  #justLeft({ leftAt = -Infinity }: Person): boolean {
    return this.context.now() - leftAt <= confirmMs
  }

  /** Nothing has changed before this viewer's eyes, so there is no event. */
  #meet(entry: TabEntry, view: View): void {
    const { identities } = this
    const at = this.context.now()
    const person = this.people.arrive(entry, at)
    if (entry.uuid === view.self.uuid) person.realName = { name: view.self.profile.name, basis: 'account' }
    this.people.embody(person, entityByUuid(view, entry.uuid)?.entityId)
    const nick = nickIn(identities, person, view)
    learn(identities, person, nick && { ...nick, at, lastId: view.lastId }, at)
    if (!isAwayLabel(identities, person, view)) person.listName = entry.listName
  }

  #readSpawn(uuid: string, entityId: number): void {
    const person = this.people.withUuid(uuid)
    if (!person) return
    const former = this.people.withEntity(entityId)
    if (former && former !== person && this.#justLeft(former)) {
      const previous = former.entry
      this.people.resume(former, person.entry)
      return this.#await(former, previous, 0, false)
    }
    const change = person.change
    if (change?.awaitsEntity && person.entityId !== entityId) {
      // Another entity under the same UUID: the player quit and joined again at once.
      change.cancel()
      person.change = undefined
      return this.#meet(person.entry, this.context.view())
    }
    this.people.embody(person, entityId)
    if (change?.awaitsEntity) this.#conclude(person)
  }

  #patienceFor(person: Person, view: View): number {
    const { shows, profileWithin = profileFollowsMs } = this.context.dialects.nicks
    // A player's own profile does not wait for a skin that only others need.
    if (shows?.includes('profile'))
      return person.entry.uuid === view.self.uuid ? profileFollowsMs : toMs(profileWithin)
    const isMarked = tabRowOf(view, person.entry.uuid)?.text.plain.includes(this.identities.mark || '~')
    return shows || isMarked || person.nick?.via === 'list-name' ? 0 : toMs(profileWithin)
  }

  #await(person: Person, previous: TabEntry, ms: number, awaitsEntity: boolean, isLate = false): void {
    const { context } = this
    const earlier = person.change
    earlier?.cancel()
    const cancel = ms > 0 ? context.after(ms, () => this.#conclude(person)) : (): void => {}
    const start = earlier ?? { entry: previous, at: context.now(), lastId: context.view().lastId }
    person.change = { ...start, cancel, awaitsEntity, isLate }
    if (ms === 0) this.#conclude(person)
  }

  #conclude(person: Person): void {
    const change = person.change
    person.change = undefined
    change?.cancel()
    if (!change || person.leftAt !== undefined) return
    const { identities } = this
    const { entry } = person
    const view = this.context.view()
    const oldName = person.nick?.name ?? withoutCodes(change.entry.profile.name)
    if (person.profileName !== withoutCodes(change.entry.profile.name))
      learnRealName(person, change.entry, view, change.at)
    // A player who was nicked before the viewer came is only now known to have been.
    if (!person.nick && person.realName && oldName !== person.realName.name) {
      person.nick = { name: oldName, via: 'profile', at: change.at, lastId: change.lastId }
    }
    const found = nickIn(identities, person, view)
    const nick = found && { ...found, at: change.at, lastId: change.lastId }
    if (!isAwayLabel(identities, person, view)) person.listName = entry.listName
    // A new skin or rank says nothing of a nick that chat has shown.
    const isTelling = nick ? nick.via === 'profile' || nick.via === 'list-name' : person.nick !== undefined
    if (isTelling || identities.nicksAreProfiles) person.sightings++
    if (change.isLate) return learn(identities, person, nick, change.at)
    const evidence =
      entry.profile.name === change.entry.profile.name
        ? `the tab entry ${quoted(entry.profile.name)} changed its list name`
        : `the profile ${quoted(change.entry.profile.name)} became ${quoted(entry.profile.name)}, ` +
          (entry.uuid === change.entry.uuid ? 'under the same UUID' : 'with a new UUID on the same entity')
    wear(this.context, identities, person, nick, evidence, change.entry.uuid)
  }
}
