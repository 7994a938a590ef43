import type { Player, Profile } from '../view/index.js'
import type { NickWay } from './events.js'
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
  /** When this viewer first saw it. */
  readonly at: number
  /** The id of the view's latest message by then. */
  readonly lastId: number
}

/** What was true of a player before a change that is still arriving. */
interface Change {
  readonly entry: Player
  readonly at: number
  readonly lastId: number
  readonly cancel: () => void
  readonly awaitsEntity: boolean
}

/** One player as one viewer has followed them, through any change of name or UUID. */
export class Person {
  /** Kept when the entity goes, since a new UUID can be linked to the old one by nothing else. */
  entityId: number | undefined
  nick: WornNick | undefined
  /** Rises with each change of looks that has fully arrived. */
  changes = 0
  /** When the latest one came through the tab entry, and not through chat. */
  entryChangedAt: number | undefined
  change: Change | undefined
  leftAt: number | undefined
  readonly firstUuid: string
  readonly firstProfile: Profile
  #realName: RealName | undefined
  #triedFirstName = false

  /** `entry` is their tab entry, or the last that they had. */
  constructor(public entry: Player) {
    this.firstUuid = entry.uuid
    this.firstProfile = entry.profile
  }

  get shownName(): string {
    return this.nick?.name ?? this.entry.profile.name
  }

  /** Whether one is known already, without trying the UUID. */
  get hasRealName(): boolean {
    return this.#realName !== undefined
  }

  get realName(): RealName | undefined {
    // Hashed on first use: most players on a busy server are never asked about.
    if (!this.#triedFirstName && !this.#realName) this.tryOfflineUuid(this.firstUuid, this.firstProfile.name)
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
