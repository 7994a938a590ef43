import { withoutCodes } from '../../text/words.js'
import { entityByUuid, type TabEntry, tabOf, type View } from '../../view/index.js'
import type { Line } from '../line.js'
import { couldBePlayer } from '../players.js'
import type { Hold, Note, Reader, ReaderContext, Step } from '../reader.js'
import { Announcements, confirmMs, isSame, type Who } from './announcements.js'
import { Arrival } from './arrival.js'
import { evidenceOf } from './evidence.js'

/** An entry that came or went, while it could still turn out to be a change of looks. */
interface Pending {
  readonly who: Required<Who>
  readonly at: number
  readonly hold: Hold
  readonly entityId?: number
}

const added = 'a tab entry was added'
const removed = 'a tab entry was removed'
/** A remove and add that are closer than this were sent together, so no login lies between. */
const quickestRejoinMs = 25

const whoIs = ({ profile, uuid }: TabEntry): Required<Who> => ({ name: withoutCodes(profile.name), uuid })

/** Joins and quits, told apart from nicks, skin changes, layouts and server switches. */
export class PresenceReader implements Reader {
  readonly #context: ReaderContext
  readonly #arrival = new Arrival()
  readonly #joins: Announcements
  readonly #quits: Announcements
  /** Each by UUID. */
  readonly #leaving = new Map<string, Pending>()
  readonly #coming = new Map<string, Pending>()
  /** Entries that were never listed, as an NPC's is not. */
  readonly #unlisted = new Set<string>()
  /** The players whose entities have just gone: a quit or a nick removes the entity before the entry. */
  readonly #despawned = new Map<string, number>()
  #despawnedAt = 0

  constructor(context: ReaderContext) {
    this.#context = context
    this.#joins = new Announcements(context, 'player.join')
    this.#quits = new Announcements(context, 'player.quit')
  }

  note(note: Note): void {
    this.#arrival.note(note)
  }

  step(step: Step): void {
    const { at, update, before, after, line } = step
    if (this.#arrival.step(step)) return this.#switchServer()
    switch (update.kind) {
      case 'players':
        for (const { uuid, profile, listed } of update.changes) {
          const isNew = profile ? !before.players.has(uuid) : listed === true && this.#unlisted.has(uuid)
          const player = isNew && after.players.get(uuid)
          if (player) this.#add(player, after, at)
        }
        return
      case 'players-remove':
        for (const uuid of new Set(update.uuids)) {
          const player = before.players.get(uuid)
          if (player) this.#remove(player, before, at)
        }
        return
      case 'entities-remove':
        return this.#despawn(update.entityIds, before, at)
      case 'entity-spawn':
        return this.#spawn(update.uuid ?? '', update.entityId)
      default:
        if (line) this.#readLine(line, after, at)
    }
  }

  #isOther({ profile, uuid }: TabEntry, view: View): boolean {
    return uuid !== view.self.uuid && couldBePlayer(profile.name, uuid)
  }

  #add(player: TabEntry, view: View, at: number): void {
    if (!this.#isOther(player, view)) return
    const who = whoIs(player)
    const left = this.#leaving.get(who.uuid)
    if (left) {
      const couldBeRejoin = left.entityId !== undefined && at - left.at >= quickestRejoinMs
      return couldBeRejoin ? this.#awaitEntity(who, at) : this.#forget(this.#leaving, who.uuid)
    }
    const wasUnlisted = this.#unlisted.delete(who.uuid)
    // Behind a layout every real player is unlisted.
    if (!player.listed && tabOf(view).rows.every((row) => couldBePlayer(row.profileName, row.uuid))) {
      if (!this.#joins.isWaiting) return void this.#unlisted.add(who.uuid)
    }
    if (this.#joins.awaits(who)) return this.#joins.entry(who, added)
    if (this.#arrival.covers(at) || (!wasUnlisted && entityByUuid(view, who.uuid))) return
    const couldBeDisguise = [...this.#leaving.values()].some(({ entityId }) => entityId !== undefined)
    const isUnsure = couldBeDisguise || this.#arrival.mayTrail(at, 'entries')
    if (isUnsure && !this.#joins.isWaiting) this.#awaitEntity(who, at)
    else this.#joins.entry(who, added)
  }

  /**
   * Only the entity's id shows whether this is someone who has just been removed.
   * In a list that comes late, only an entity or a line shows a join.
   */
  #awaitEntity(who: Required<Who>, at: number): void {
    const wasThere = this.#leaving.has(who.uuid) || this.#arrival.mayTrail(at, 'entries')
    const hold = this.#context.hold(confirmMs, () => {
      if (wasThere) this.#coming.delete(who.uuid)
      else this.#confirmJoin(who.uuid)
    })
    this.#coming.set(who.uuid, { who, at, hold })
  }

  #remove(player: TabEntry, before: View, at: number): void {
    const who = whoIs(player)
    if (!this.#isOther(player, before) || this.#unlisted.delete(who.uuid) || this.#arrival.covers(at)) return
    if (this.#leaving.has(who.uuid)) this.#forget(this.#coming, who.uuid)
    this.#confirmJoin(who.uuid)
    this.#forget(this.#leaving, who.uuid)
    if (this.#quits.isWaiting) return this.#quits.entry(who, removed)
    const recently = at - this.#despawnedAt <= confirmMs ? this.#despawned.get(who.uuid) : undefined
    const hold = this.#context.hold(confirmMs, () => {
      const view = this.#context.view()
      // Someone who still stands there has only been hidden from the list.
      if (view.players.has(who.uuid) || entityByUuid(view, who.uuid)) this.#leaving.delete(who.uuid)
      else this.#confirmQuit(who.uuid)
    })
    this.#leaving.set(who.uuid, {
      who,
      at,
      hold,
      entityId: entityByUuid(before, who.uuid)?.entityId ?? recently,
    })
  }

  #despawn(entityIds: readonly number[], before: View, at: number): void {
    for (const entityId of entityIds) {
      const entity = before.entities.get(entityId)
      if (!entity?.profile || !entity.uuid) continue
      if (at - this.#despawnedAt > confirmMs) this.#despawned.clear()
      this.#despawnedAt = at
      this.#despawned.set(entity.uuid, entityId)
    }
  }

  #spawn(uuid: string, entityId: number): void {
    this.#despawned.delete(uuid)
    if (!this.#coming.has(uuid)) return
    const former = [...this.#leaving.values()].find((left) => left.entityId === entityId)
    if (former) {
      this.#forget(this.#leaving, former.who.uuid)
      return this.#forget(this.#coming, uuid)
    }
    this.#confirmQuit(uuid)
    this.#confirmJoin(uuid)
  }

  #readLine(line: Line, view: View, at: number): void {
    const { means, fields } = line.message ?? {}
    if ((means !== 'player.join' && means !== 'player.quit') || fields?.player === undefined) return
    const who = { name: fields.player, uuid: fields.uuid }
    const isJoin = means === 'player.join'
    const ownEntry = view.players.get(view.self.uuid ?? '')
    if (
      who.name === this.#context.viewer ||
      (ownEntry && isSame(who, whoIs(ownEntry))) ||
      who.uuid === view.self.uuid
    )
      return

    const pending = [...(isJoin ? this.#coming : this.#leaving).values()]
    const known = pending.find((other) => isSame(other.who, who))
    const announcements = isJoin ? this.#joins : this.#quits
    if (!known && announcements.repeats(who)) return
    const uuid = (known ?? pending.at(-1))?.who.uuid
    // On arrival, a line that names nobody in the list is the bot's own, under a display name.
    const couldBeOwn =
      isJoin && this.#arrival.covers(at) && who.uuid === undefined && !view.uuidsByName.has(who.name)
    if (uuid === undefined) return announcements.line(who, evidenceOf(line), !couldBeOwn)
    this.#confirmQuit(uuid)
    if (isJoin) this.#confirmJoin(uuid)
    announcements.repeats({ ...who, uuid })
  }

  #confirmJoin(uuid: string): void {
    const coming = this.#coming.get(uuid)
    if (coming) this.#joins.entry(coming.who, added, coming.hold.raise)
    this.#forget(this.#coming, uuid)
  }

  #confirmQuit(uuid: string): void {
    const leaving = this.#leaving.get(uuid)
    if (leaving) this.#quits.entry(leaving.who, removed, leaving.hold.raise)
    this.#forget(this.#leaving, uuid)
  }

  /** A proxy empties the list just before it moves the bot. */
  #switchServer(): void {
    for (const uuid of this.#leaving.keys()) this.#forget(this.#leaving, uuid)
    this.#unlisted.clear()
    this.#despawned.clear()
  }

  #forget(pending: Map<string, Pending>, uuid: string): void {
    pending.get(uuid)?.hold.drop()
    pending.delete(uuid)
  }
}
