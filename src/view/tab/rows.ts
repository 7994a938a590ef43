import { type Changes, changesBetween } from '../changes.js'
import { entityByUuid } from '../entities/lookup.js'
import { changedKeys, nothing } from '../map-diff.js'
import { keptForClient, memoisedEach } from '../memo.js'
import { topOf } from '../ranking.js'
import { same } from '../same.js'
import { objectiveIn, slots } from '../scoreboard/objectives.js'
import { teamOf } from '../scoreboard/teams.js'
import type { TabRow } from '../snapshot-types.js'
import type { Objective, Score, TabEntry, Team, View } from '../state.js'
import { drawRow } from './draw-row.js'
import { isAbove } from './order.js'

const maxRows = 80

/** A row with all that it was drawn from. */
interface Drawn {
  readonly player: TabEntry
  readonly team: Team['settings'] | undefined
  readonly objective: Objective['settings'] | undefined
  readonly score: Score | undefined
  readonly hat: boolean
  readonly own: boolean
  readonly row: TabRow
}

function teamFor(view: View, { listName, profile }: TabEntry): Drawn['team'] {
  return listName ? undefined : teamOf(view, profile.name)?.settings
}

function hatFor(view: View, { hat, uuid }: TabEntry): boolean {
  return view.client.rules.hatFollowsEntry ? hat : entityByUuid(view, uuid)?.data.hat === true
}

/** Gives `old` back if it was drawn from the same. */
function drawEntry(view: View, player: TabEntry, old?: Drawn, draw = drawRow): Drawn {
  const listObjective = objectiveIn(view, slots.list)
  const team = teamFor(view, player)
  const objective = listObjective?.settings
  const score = listObjective?.scores.get(player.profile.name)
  const hat = hatFor(view, player)
  const own = player.uuid === view.self.uuid
  if (old?.player === player && old.team === team && old.objective === objective) {
    if (old.score === score && old.hat === hat && old.own === own) return old
  }
  const row = draw(view.client, player, team, objective, score, hat, own)
  const isSame = old?.row.text.plain === row.text.plain && same(old.row, row)
  return { player, team, objective, score, hat, own, row: isSame ? old.row : row }
}

/** The rows of the last view that was read, edited in place. */
class Rows {
  readonly live: TabRow[] = []
  #copy: readonly TabRow[] | undefined = []
  #view: View | undefined
  #drawn: Drawn[] = []
  #indexByUuid = new Map<string, number>()

  /** The same array until a row differs. */
  get rows(): readonly TabRow[] {
    return (this.#copy ??= this.live.slice())
  }

  moveTo(view: View): this {
    const before = this.#view
    if (view === before) return this
    this.#view = view
    if (!before) return this.#relist(view)
    const changes = changesBetween(before, view)
    if (view.tabOrder !== before.tabOrder && this.#mayBeReordered(changes)) this.#relist(view)
    for (const [uuid, , entry] of changes.players) this.#redraw(view, uuid, entry)
    for (const uuid of restyledRows(changes) ?? this.#indexByUuid.keys()) this.#redraw(view, uuid)
    return this
  }

  /** False if all who can have moved were past the last row, and still are. */
  #mayBeReordered({ after, players, moved }: Changes): boolean {
    const last = this.#drawn[maxRows - 1]?.player
    const mayShow = (uuid: string): boolean =>
      this.#indexByUuid.has(uuid) || isAbove(after, after.players.get(uuid), last!)
    return (
      !last ||
      players.some(([uuid]) => mayShow(uuid)) ||
      moved.some((name) => after.uuidsByName.get(name)?.some(mayShow))
    )
  }

  /** For when entries may have come, gone or moved. Those that were listed before keep their rows. */
  #relist(view: View): this {
    const [old, uuids] = [this.#drawn, topOf(view.tabOrder, maxRows)]
    if (uuids.length === old.length && uuids.every((uuid, index) => uuid === old[index]!.player.uuid))
      return this
    this.#drawn = uuids.map(
      (uuid) => old[this.#indexByUuid.get(uuid) ?? maxRows] ?? drawEntry(view, view.players.get(uuid)!),
    )
    this.#indexByUuid = new Map(uuids.map((uuid, index) => [uuid, index]))
    this.live.splice(0, maxRows, ...this.#drawn.map(({ row }) => row))
    this.#copy = undefined
    return this
  }

  #redraw(view: View, uuid: string, entry?: TabEntry): void {
    const index = this.#indexByUuid.get(uuid)
    if (index === undefined) return
    const player = entry ?? view.players.get(uuid)!
    const { row } = (this.#drawn[index] = drawEntry(view, player, this.#drawn[index]))
    if (row === this.live[index]) return
    this.live[index] = row
    this.#copy = undefined
  }
}

/** The UUIDs of the entries whose team, score or hat may differ. Undefined if that is all of them. */
function restyledRows(changes: Changes): readonly string[] | undefined {
  const { before, after, restyled } = changes
  const holders = changes.rescoredIn(slots.list)
  if (!holders || before.self.uuid !== after.self.uuid || restyled.length > maxRows) return undefined
  const uuids = after.client.rules.hatFollowsEntry ? [] : hatWearers(changes)
  for (const names of [holders, restyled])
    for (const name of names) for (const uuid of after.uuidsByName.get(name) ?? nothing) uuids.push(uuid)
  return uuids
}

function hatWearers({ before, after, entities }: Changes): string[] {
  const uuids = [...changedKeys(before.entityIdByUuid, after.entityIdByUuid)]
  for (const [, old, next] of entities) if (next?.uuid && old?.data !== next.data) uuids.push(next.uuid)
  if (after.self.uuid && before.self.data !== after.self.data) uuids.push(after.self.uuid)
  return uuids
}

const keptRows = keptForClient(() => new Rows())

/** The drawn rows: the same array until one of them differs. */
export const rowsOf = (view: View): readonly TabRow[] => keptRows(view).moveTo(view).rows

/** The same without the copy, for a reader of every frame. The next call changes the array. */
export const liveRowsOf = (view: View): readonly TabRow[] => keptRows(view).moveTo(view).live

const drawRowOnce = memoisedEach(drawRow)

/** One entry's row, or null if it is absent or unlisted. An entry past the 80th has a row here, but not in `tabOf`. */
export function tabRowOf(view: View, uuid: string): TabRow | null {
  const player = view.players.get(uuid)
  return player?.listed ? drawEntry(view, player, undefined, drawRowOnce).row : null
}
