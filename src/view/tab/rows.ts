import { entityByUuid } from '../entities/lookup.js'
import { changedKeys, differencesIn } from '../map-diff.js'
import { keptForClient, memoisedEach } from '../memo.js'
import { swapsBetween, topOf } from '../ranking.js'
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

/** The rows of the last view that was read. Only `rows` is handed out, so the other lists are edited in place. */
class Rows {
  rows: readonly TabRow[] = []
  #view: View | undefined
  #players: TabEntry[] = []
  #drawn: Drawn[] = []

  moveTo(view: View): this {
    const before = this.#view
    if (view === before) return this
    this.#view = view
    if (view.tabOrder !== before?.tabOrder) this.#reorder(view, before)
    const isStale = before && staleTest(before, view)
    if (isStale) this.#players.forEach((player, index) => isStale(player) && this.#redraw(view, index))
    return this
  }

  #reorder(view: View, before: View | undefined): void {
    const swaps = before && swapsBetween(before.tabOrder, view.tabOrder)
    if (!swaps) return this.#relist(view)
    for (const [old, next] of swaps) {
      const index = this.#players.indexOf(old)
      if (index < 0) continue
      this.#players[index] = next
      this.#redraw(view, index)
    }
  }

  /** For when entries may have come, gone or moved. Each keeps its row if it is still the same object. */
  #relist(view: View): void {
    const [old, players] = [this.#players, topOf(view.tabOrder, maxRows)]
    if (players.length === old.length && players.every((player, index) => player === old[index])) return
    this.#players = players
    this.#drawn = players.map(
      (player, index) => this.#drawn[old.indexOf(player)] ?? drawEntry(view, player, this.#drawn[index]),
    )
    const rows = this.#drawn.map(({ row }) => row)
    if (rows.length !== old.length || rows.some((row, index) => row !== this.rows[index])) this.rows = rows
  }

  #redraw(view: View, index: number): void {
    const { row } = (this.#drawn[index] = drawEntry(view, this.#players[index]!, this.#drawn[index]))
    if (row !== this.rows[index]) this.rows = this.rows.with(index, row)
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

const drawRowOnce = memoisedEach(drawRow)

/** One entry's row, or null if it is absent or unlisted. An entry past the 80th has a row here, but not in `tabOf`. */
export function tabRowOf(view: View, uuid: string): TabRow | null {
  const player = view.players.get(uuid)
  return player?.listed ? drawEntry(view, player, undefined, drawRowOnce).row : null
}
