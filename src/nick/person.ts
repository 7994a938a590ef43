import type { Text } from '../text/drawn.js'
import { type WordFinder, withoutCodes, wordFinder } from '../text/words.js'
import type { TabEntry, Profile } from '../view/index.js'
import type { NickWay } from './events.js'
import { withoutMark } from './label.js'
import { isOfflineUuidOf } from './offline-uuid.js'

/** What a real name rests on, from the surest to the weakest. */
export type RealNameBasis = 'account' | 'offline-uuid' | 'reply' | 'first-seen'

export interface RealName {
  readonly name: string
  readonly basis: RealNameBasis
}

export interface WornNick {
  readonly name: string
  readonly via: NickWay | 'reply'
  /** It was one of several words, and only custom says which are the nick. */
  readonly isGuess?: boolean
  /** When this viewer first saw it. */
  readonly at: number
  /** The id of the view's latest message by then. */
  readonly lastId: number
}

/** What was true of a player before a change that is still arriving. */
export interface Change {
  readonly entry: TabEntry
  readonly at: number
  readonly lastId: number
  readonly cancel: () => void
  readonly awaitsEntity: boolean
  /** It is how the player looked all along, which a proxy has only now told. */
  readonly isLate: boolean
}

/** One player as one viewer has followed them, through any change of name or UUID. */
export class Person {
  /** Kept when the entity goes, since a new UUID can be linked to the old one by nothing else. */
  entityId: number | undefined
  nick: WornNick | undefined
  /** Rises each time that their entry or a line of theirs shows the name that they go by. */
  sightings = 0
  /** The group's serial when chat last told their name, or -1 if the tab list has since put that in doubt. */
  checked: number | undefined
  /** The latest list name that was not merely a sign of being away. */
  listName: TabEntry['listName'] = null
  /** What preceded their latest message. */
  chatLabel: Text | undefined
  change: Change | undefined
  leftAt: number | undefined
  readonly firstUuid: string
  readonly firstProfile: Profile
  #realName: RealName | undefined
  #triedFirstName = false
  #ownName: { readonly of: Profile; readonly find: WordFinder } | undefined
  #nickName: { readonly of: string; readonly find: WordFinder } | undefined

  /** `entry` is their tab entry, or the last that they had. */
  constructor(
    public entry: TabEntry,
    readonly metAt: number,
  ) {
    this.firstUuid = entry.uuid
    this.firstProfile = entry.profile
  }

  /** As it is drawn: some plugins colour it with codes. */
  get profileName(): string {
    return withoutCodes(this.entry.profile.name)
  }

  get shownName(): string {
    return this.nick?.name ?? this.profileName
  }

  /** The real name, or else the name that stands in for it. */
  get likelyName(): string {
    return this.realName?.name ?? this.profileName
  }

  /** An animated list asks this for every frame. A Bedrock player is often drawn without their prefix. */
  isOwnNameIn(label: Text): boolean {
    const of = this.entry.profile
    if (this.#ownName?.of !== of)
      this.#ownName = { of, find: wordFinder(withoutMark(this.profileName), { ignoreCase: true }) }
    return this.#ownName.find(label) !== undefined
  }

  /** Whether the label shows their nick as it was spelt before, and not their own name. */
  isNickAloneIn(label: Text): boolean {
    const of = this.nick?.name
    if (of === undefined) return false
    if (this.#nickName?.of !== of) this.#nickName = { of, find: wordFinder(of) }
    return this.#nickName.find(label) !== undefined && !this.isOwnNameIn(label)
  }

  /** Whether one is known already, without trying the UUID. */
  get hasRealName(): boolean {
    return this.#realName !== undefined
  }

  get realName(): RealName | undefined {
    // Hashed on first use: most players on a busy server are never asked about.
    if (!this.#triedFirstName && !this.#realName)
      this.tryOfflineUuid(this.firstUuid, withoutCodes(this.firstProfile.name))
    this.#triedFirstName = true
    return this.#realName
  }

  set realName(realName: RealName | undefined) {
    this.#realName = realName
  }

  tryOfflineUuid(uuid: string, name: string): void {
    if (this.#realName?.basis !== 'account' && isOfflineUuidOf(uuid, name))
      this.#realName = { name, basis: 'offline-uuid' }
  }
}
