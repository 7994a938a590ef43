import { entityByUuid } from '../entities/lookup.js'
import { changedKeys, differencesIn } from '../map-diff.js'
import { keptForClient, memoisedEach } from '../memo.js'
import { topOf } from '../ranking.js'
import { same } from '../same.js'
import { rescoredIn, restyledMembers } from '../scoreboard/changes.js'
import { objectiveIn, slots } from '../scoreboard/objectives.js'
import { teamOf } from '../scoreboard/teams.js'
import type { TabRow } from '../snapshot-types.js'
import type { Objective, Score, TabEntry, Team, View } from '../state.js'
import { drawRow } from './draw-row.js'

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
    if (view.tabOrder !== before?.tabOrder) this.#relist(view)
    if (!before) return this
    for (const [uuid, , player] of differencesIn(before.players, view.players)) {
      const index = this.#indexByUuid.get(uuid)
      if (player && index !== undefined) this.#redraw(view, index, player)
    }
    const isStale = staleTest(before, view)
    if (isStale)
      this.#drawn.forEach(({ player }, index) => isStale(player) && this.#redraw(view, index, player))
    return this
  }

  /** For when entries may have come, gone or moved. Those that were listed before keep their rows. */
  #relist(view: View): void {
    const [old, uuids] = [this.#drawn, topOf(view.tabOrder, maxRows)]
    if (uuids.length === old.length && uuids.every((uuid, index) => uuid === old[index]!.player.uuid)) return
    this.#drawn = uuids.map(
      (uuid) => old[this.#indexByUuid.get(uuid) ?? maxRows] ?? drawEntry(view, view.players.get(uuid)!),
    )
    this.#indexByUuid = new Map(uuids.map((uuid, index) => [uuid, index]))
    this.live.splice(0, maxRows, ...this.#drawn.map(({ row }) => row))
    this.#copy = undefined
  }

  #redraw(view: View, index: number, player: TabEntry): void {
    const { row } = (this.#drawn[index] = drawEntry(view, player, this.#drawn[index]))
    if (row === this.live[index]) return
    this.live[index] = row
    this.#copy = undefined
  }
}

/** Tells the entries whose team, score or hat may differ. Undefined if there are none. */
function staleTest(before: View, after: View): ((player: TabEntry) => boolean) | undefined {
  const holders = rescoredIn(slots.list, before, after)
  if (!holders || before.self.uuid !== after.self.uuid) return () => true
  const members = restyledMembers(before, after)
  const wearers = after.client.rules.hatFollowsEntry ? [] : hatWearers(before, after)
  if (holders.length + members.length + wearers.length === 0) return undefined
  const names = holders.concat(members)
  if (names.length + wearers.length > maxRows) return () => true
  return ({ uuid, profile }) => names.includes(profile.name) || wearers.includes(uuid)
}

function hatWearers(before: View, after: View): (string | null | undefined)[] {
  const wearers = differencesIn(before.entities, after.entities).flatMap(([, old, next]) =>
    old?.data === next?.data ? [] : [old?.uuid, next?.uuid],
  )
  if (before.self.data !== after.self.data) wearers.push(after.self.uuid)
  return wearers.concat(changedKeys(before.entityIdByUuid, after.entityIdByUuid))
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
