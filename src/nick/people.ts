import type { TabEntry } from '../view/index.js'
import type { Account } from './group-knowledge.js'
import { Person } from './person.js'

/** So that a player who rejoins under a nick is still known. */
const mostDeparted = 256

/** The players whom one viewer has seen, by UUID and by entity. */
export class People {
  readonly #present = new Map<string, Person>()
  /** Oldest first. */
  readonly #departed = new Map<string, Person>()
  readonly #byEntity = new Map<number, Person>()

  get present(): Iterable<Person> {
    return this.#present.values()
  }

  withUuid(uuid: string): Person | undefined {
    return this.#present.get(uuid) ?? this.#departed.get(uuid)
  }

  withEntity(entityId: number): Person | undefined {
    return this.#byEntity.get(entityId)
  }

  /** A bot, if it is present: a plugin can give it another UUID, but its entity id stays. */
  ofAccount({ uuid, entityId }: Pick<Account, 'uuid' | 'entityId'>): Person | undefined {
    const byEntity = this.withEntity(entityId)
    return (
      this.#present.get(uuid) ??
      [...this.present].find(({ firstUuid }) => firstUuid === uuid) ??
      (byEntity?.leftAt === undefined ? byEntity : undefined)
    )
  }

  /** Everyone who had this UUID first or has it now, or goes or went by this name in any letter case. */
  named(nameOrUuid: string): Person[] {
    const wanted = nameOrUuid.toLowerCase()
    const present = [...this.present]
    const searches: ((person: Person) => string | undefined)[] = [
      ({ entry }) => entry.uuid,
      ({ firstUuid }) => firstUuid,
      ({ shownName }) => shownName,
      ({ realName }) => realName?.name,
    ]
    for (const keyOf of searches) {
      const found = present.filter((person) => keyOf(person)?.toLowerCase() === wanted)
      if (found.length > 0) return found
    }
    const departed = this.#departed.get(wanted)
    return departed ? [departed] : []
  }

  /** Someone who is new or back. Whoever was known by that UUID keeps their real name. */
  arrive(entry: TabEntry, at: number): Person {
    const person = new Person(entry, at)
    const known = this.withUuid(entry.uuid)
    if (known) {
      person.realName = known.realName
      this.#forget(known)
    }
    this.#present.set(entry.uuid, person)
    return person
  }

  /** The entry is that person's, under their old UUID or a new one. */
  resume(person: Person, entry: TabEntry): void {
    if (person.leftAt === undefined && person.entry.uuid === entry.uuid) return void (person.entry = entry)
    const stranger = this.withUuid(entry.uuid)
    if (stranger && stranger !== person) this.#forget(stranger)
    this.#departed.delete(person.entry.uuid)
    person.entry = entry
    person.leftAt = undefined
    this.#present.set(entry.uuid, person)
  }

  depart(person: Person, at: number): void {
    person.leftAt = at
    this.#present.delete(person.entry.uuid)
    this.#departed.set(person.entry.uuid, person)
    if (this.#departed.size <= mostDeparted) return
    const [oldest] = this.#departed.values()
    if (oldest) this.#forget(oldest)
  }

  embody(person: Person, entityId: number | undefined): void {
    if (person.entityId !== undefined && this.#byEntity.get(person.entityId) === person)
      this.#byEntity.delete(person.entityId)
    person.entityId = entityId
    if (entityId !== undefined) this.#byEntity.set(entityId, person)
  }

  /** Another server numbers its entities afresh. */
  forgetEntities(): void {
    for (const person of this.#byEntity.values()) person.entityId = undefined
    this.#byEntity.clear()
  }

  #forget(person: Person): void {
    this.embody(person, undefined)
    this.#present.delete(person.entry.uuid)
    this.#departed.delete(person.entry.uuid)
  }
}
