import type { Person } from '../../nick/person.js'
import type { Viewer } from '../../observe/viewer.js'
import { nameOf, personOf } from '../../observe/whom.js'
import { showsName } from '../../text/words.js'
import { tabRowOf } from '../../view/index.js'

/** A nick, any nick at all, or the player's own name. */
export type Wanted = { readonly nick: string } | 'random' | 'none'

/** Whether one viewer has seen one player's change. */
export class Sighting {
  readonly #before: { readonly person?: Person; readonly changes?: number; readonly lastId: number }
  readonly #known: ReadonlySet<Person>

  constructor(
    readonly viewer: Viewer,
    readonly target: Viewer | string,
    private readonly wanted: Wanted,
  ) {
    const person = personOf(viewer, target)
    this.#before = { person, changes: person?.changes, lastId: viewer.view.lastId }
    this.#known = new Set(viewer.nicks.people.present)
  }

  get person(): Person | undefined {
    return personOf(this.viewer, this.target)
  }

  /** The change came after the command, and is whole. */
  get isSeen(): boolean {
    const { person } = this
    return (
      person !== undefined &&
      person.changes > (person === this.#before.person ? (this.#before.changes ?? 0) : 0) &&
      this.#fits(person)
    )
  }

  /** It looks right, though no change of this very player was seen: it was so already, or they are out of sight. */
  get isPlausible(): boolean {
    const { person } = this
    if (!person) return this.#newcomer !== undefined
    if (this.wanted === 'random' || person.change) return false
    // A row such as "Shadow (Alice)" is a nick that leaks, and not one that failed.
    const row = tabRowOf(this.viewer.view, person.entry.uuid)
    return (
      this.#fits(person) ||
      (!!row && typeof this.wanted === 'object' && showsName(row.text, this.wanted.nick))
    )
  }

  get shownName(): string | undefined {
    return (this.person ?? this.#newcomer)?.shownName
  }

  /** For chat that names no sender: whether a new line has these words under the wanted name. */
  heard(words: string): boolean {
    const name = typeof this.wanted === 'object' ? this.wanted.nick : nameOf(this.target)
    const isIt = (plain: string): boolean =>
      plain.includes(words) && showsName(plain.slice(0, plain.lastIndexOf(words)), name)
    return this.viewer.view.chat.some(({ id, text }) => id > this.#before.lastId && isIt(text.plain))
  }

  get #newcomer(): Person | undefined {
    const isWanted = (person: Person): boolean => this.wanted === 'random' || this.#fits(person)
    return [...this.viewer.nicks.people.present].find(
      (person) => !this.#known.has(person) && isWanted(person),
    )
  }

  #fits({ change, nick, shownName }: Person): boolean {
    const { wanted } = this
    if (change) return false
    if (wanted === 'random') return nick !== undefined
    return shownName.toLowerCase() === (wanted === 'none' ? nameOf(this.target) : wanted.nick).toLowerCase()
  }
}
