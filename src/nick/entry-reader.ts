import type { Reader, ReaderContext, Step } from '../events/reader.js'
import { confirmMs } from '../events/readers/announcements.js'
import { quoted } from '../support/quoted.js'
import { draw, entityByUuid, type Player, type View } from '../view/index.js'
import { learnRealName, nickIn } from './infer.js'
import type { People } from './people.js'
import type { Person } from './person.js'
import { wear } from './wear.js'

/** A list name may be only the first step of a nick. This is how long the new profile gets to follow. */
const profileFollowsMs = 1000
/** Nicked sends the profile after up to two skin requests of five seconds each. */
const nickedProfileFollowsMs = 11_000

/** Layouts fill their slots with names that no account can have. */
const couldBePlayer = ({ profile }: Player): boolean => /^[.*]?\w{1,16}$/.test(profile.name)

/** Follows players through their tab entries and entities, and raises `nick.apply` and `nick.remove` once for each change. */
export class NickEntryReader implements Reader {
  constructor(
    private readonly context: ReaderContext,
    private readonly people: People,
  ) {}

  step({ update, before, after, at }: Step): void {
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

  #readEntry(earlier: Player | undefined, entry: Player | undefined, view: View): void {
    if (!entry || !couldBePlayer(entry)) return
    const person = this.people.withUuid(entry.uuid)
    const isBack = person?.leftAt !== undefined && this.#justLeft(person)
    if (!person || (!earlier && !isBack)) return this.#meet(entry, view)

    const previous = person.entry
    this.people.resume(person, entry)
    if (!earlier || entry.profile !== earlier.profile) {
      const awaitsEntity = person.entityId !== undefined && !entityByUuid(view, entry.uuid)
      this.#await(person, previous, awaitsEntity ? confirmMs : 0, awaitsEntity)
    } else if (entry.listName !== earlier.listName && !person.change) {
      const nick = nickIn(person, previous, view)
      if (nick?.name !== person.nick?.name || this.#dropsNickedListName(person, previous)) {
        this.#await(person, previous, this.#patienceFor(person, view), false)
      }
    }
  }

  #justLeft({ leftAt = -Infinity }: Person): boolean {
    return this.context.now() - leftAt <= confirmMs
  }

  /** Nothing has changed before this viewer's eyes, so there is no event. */
  #meet(entry: Player, view: View): void {
    const person = this.people.arrive(entry)
    if (entry.uuid === view.self.uuid) person.realName = { name: view.self.profile.name, basis: 'account' }
    this.people.embody(person, entityByUuid(view, entry.uuid)?.entityId)
    const nick = nickIn(person, undefined, view)
    person.nick = nick && { ...nick, at: this.context.now(), lastId: view.lastId }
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
    const { names } = this.context.dialects
    if (names.includes('nicked') && person.entry.uuid !== view.self.uuid) return nickedProfileFollowsMs
    const { listName } = person.entry
    const isMarked = listName !== null && draw(view, listName).plain.includes('~')
    return isMarked || names.includes('essentialsx') || person.nick?.via === 'list-name'
      ? 0
      : profileFollowsMs
  }

  /** Nicked's unnick begins by clearing the list name. */
  #dropsNickedListName({ entry, nick }: Person, previous: Player): boolean {
    return nick?.via === 'profile' && entry.listName === null && previous.listName !== null
  }

  #await(person: Person, previous: Player, ms: number, awaitsEntity: boolean): void {
    const { context } = this
    const earlier = person.change
    earlier?.cancel()
    const cancel = ms > 0 ? context.after(ms, () => this.#conclude(person)) : (): void => {}
    const start = earlier ?? { entry: previous, at: context.now(), lastId: context.view().lastId }
    person.change = { ...start, cancel, awaitsEntity }
    if (ms === 0) this.#conclude(person)
  }

  #conclude(person: Person): void {
    const change = person.change
    person.change = undefined
    change?.cancel()
    if (!change || person.leftAt !== undefined) return
    const { entry } = person
    const view = this.context.view()
    const oldName = person.nick?.name ?? change.entry.profile.name
    if (entry.profile.name !== change.entry.profile.name) learnRealName(person, change.entry, view, change.at)
    // A player who was nicked before the viewer came is only now known to have been.
    if (!person.nick && person.realName && oldName !== person.realName.name) {
      person.nick = { name: oldName, via: 'profile', at: change.at, lastId: change.lastId }
    }
    const nick = nickIn(person, change.entry, view)
    const evidence =
      entry.profile.name === change.entry.profile.name
        ? `the tab entry ${quoted(entry.profile.name)} changed its list name`
        : `the profile ${quoted(change.entry.profile.name)} became ${quoted(entry.profile.name)}, ` +
          (entry.uuid === change.entry.uuid ? 'under the same UUID' : 'with a new UUID on the same entity')
    wear(
      this.context,
      person,
      nick && { ...nick, at: change.at, lastId: change.lastId },
      evidence,
      change.entry.uuid,
    )
  }
}
