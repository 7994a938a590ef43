import type { Person } from '../../nick/person.js'
import type { Viewer } from '../../observe/viewer.js'
import { nameOf, personOf } from '../../observe/whom.js'
import { quoted } from '../../support/quoted.js'

/** One of these names, any new nick, or the player's own name. */
export type Wanted = readonly string[] | 'random' | 'none'

/** Whether one viewer has been sent, since this was made, something that shows one player under the wanted name. */
export class Sighting {
  readonly #before: {
    readonly person?: Person
    readonly sightings: number
    readonly shownName?: string
    readonly changeAt?: number
  }
  readonly #known: ReadonlySet<Person>

  constructor(
    readonly viewer: Viewer,
    readonly target: Viewer | string,
    private readonly wanted: Wanted,
  ) {
    const person = personOf(viewer, target)
    this.#before = {
      person,
      sightings: person?.sightings ?? 0,
      shownName: person?.shownName,
      changeAt: person?.change?.at,
    }
    this.#known = new Set(viewer.nicks.people.present)
  }

  get person(): Person | undefined {
    return personOf(this.viewer, this.target) ?? this.#newcomer
  }

  get isSeen(): boolean {
    const { person } = this
    const isNew = person !== this.#before.person || person?.sightings !== this.#before.sightings
    return person !== undefined && isNew && this.#fits(person) && this.#isTelling(person)
  }

  /** Whether the viewer takes the player to have the wanted name already, on old evidence or on none. */
  get isBelieved(): boolean {
    const { person } = this
    return person !== undefined && this.wanted !== 'random' && this.#fits(person)
  }

  /** Whether a change of the player's entry has begun to arrive. One from before, such as a quick rejoin, is not this one. */
  get isArriving(): boolean {
    const change = this.person?.change
    return change !== undefined && change.at !== this.#before.changeAt
  }

  /** For an error's message. */
  toString(): string {
    const { viewer, person } = this
    const target = nameOf(this.target)
    if (!person) return `${viewer.name} has no tab entry for ${target}.`
    if (person.change) return `${viewer.name} was sent a new list name for ${target}, but no new profile.`
    if (this.isBelieved)
      return `${viewer.name} was sent nothing new that shows ${target} as ${quoted(person.shownName)}.`
    const still = person.shownName === this.#before.shownName ? 'still' : 'now'
    return `${viewer.name} ${still} sees ${target} as ${quoted(person.shownName)}.`
  }

  /** Out of sight, a new UUID cannot be tied to the player. The entry that takes the place of theirs stands in. */
  get #newcomer(): Person | undefined {
    if (this.wanted === 'random' && !this.#before.person) return undefined
    return [...this.viewer.nicks.people.present].find(
      (person) => !this.#known.has(person) && (this.wanted === 'random' || this.#fits(person)),
    )
  }

  /** A plain entry that comes afresh, as in a proxy's switch, says nothing of a nick in chat. */
  #isTelling(person: Person): boolean {
    return person.profileName !== nameOf(this.target) || !this.viewer.nicks.identities.mayHaveMissed(person)
  }

  #fits({ change, nick, shownName }: Person): boolean {
    const { wanted } = this
    if (change) return false
    if (wanted === 'random')
      return (
        shownName !== nameOf(this.target) && (nick?.via !== 'chat' || shownName !== this.#before.shownName)
      )
    // A plugin may spell a nick as its account does, but a name that has not changed at all must be the very one.
    const spelt = (name: string): string => (shownName === this.#before.shownName ? name : name.toLowerCase())
    return (wanted === 'none' ? [nameOf(this.target)] : wanted).some(
      (name) => spelt(name) === spelt(shownName),
    )
  }
}
