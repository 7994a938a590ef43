import type { Dialects } from '../events/dialects/dialects.js'
import type { Text } from '../text/drawn.js'
import { hasNickCommand } from './commands.js'
import type { Ask, GroupKnowledge, Speech } from './group-knowledge.js'
import { type LabelClues, type LabelName, nameIn } from './label.js'
import { People } from './people.js'
import type { Person } from './person.js'

/** All that one connection has to go on: the people it has seen, its group's knowledge, and the dialects' word. */
export class Identities {
  readonly people = new People()
  readonly #joinedAfter: number

  constructor(
    readonly dialects: Dialects,
    readonly group: GroupKnowledge,
  ) {
    this.#joinedAfter = group.serial
  }

  /** The messages whose line may reach this connection now. One from before it began never will. */
  speechesAt(at: number): Speech[] {
    return this.group.speechesAt(at).filter(({ serial }) => serial > this.#joinedAfter)
  }

  get mark(): string | undefined {
    return this.group.mark ?? this.dialects.nicks.mark
  }

  /** Whether every nick is a new profile: by the dialect, or else by what has been seen. */
  get nicksAreProfiles(): boolean {
    return this.dialects.nicks.shows?.includes('profile') ?? this.group.way === 'profile'
  }

  askFor(person: Person): Ask | undefined {
    return this.group.serial === 0 ? undefined : this.group.askFor(person.likelyName)
  }

  cluesFor(person: Person, earlier: Text | undefined): LabelClues {
    const asked = this.askFor(person)?.names
    return { own: person.profileName, nick: person.nick?.name, asked, earlier, mark: this.mark }
  }

  nameIn(label: Text, person: Person, earlier: Text | undefined): LabelName | undefined {
    const found = nameIn(label, this.cluesFor(person, earlier))
    if (found?.mark) this.group.mark = found.mark
    return found
  }

  /** Whether a change of this player's nick could have passed unseen, as one in chat does until they speak. */
  mayHaveMissed(person: Person): boolean {
    const { nick, checked } = person
    if (nick?.via === 'profile' || nick?.via === 'list-name') return false
    if (!nick && (this.nicksAreProfiles || this.group.way === 'list-name')) return false
    const ask = this.askFor(person)
    if (checked !== undefined) return checked < (ask?.serial ?? 0)
    // With no nick dialect, nicks are taken to show in the tab list until something suggests otherwise.
    const { dialects, group } = this
    return !!nick || !!ask || group.way === 'chat' || hasNickCommand(dialects) || !!dialects.nicks.shows
  }
}
