import { entityByUuid } from '../entities/lookup.js'
import { memoisedEach } from '../memo.js'
import { swapsBetween, topOf } from '../ranking.js'
import { same } from '../same.js'
import { objectiveIn, slots } from '../scoreboard/objectives.js'
import { teamOf } from '../scoreboard/teams.js'
import type { TabRow } from '../snapshot-types.js'
import type { Objective, TabEntry, Score, Team, View } from '../state.js'
import { drawRow } from './draw-row.js'
import { emptyTabOrder } from './order.js'

const maxRows = 80

/** A row with all that it was drawn from. */
interface Drawn {
  readonly player: TabEntry
  readonly team: Team['settings'] | undefined
  readonly objective: Objective['settings'] | undefined
  readonly score: Score | undefined
  readonly hat: boolean
  readonly row: TabRow
}

/** The parts of the view that rows draw on, beside their own entries. */
interface Sources {
  readonly teams: View['teams']
  readonly objective: Objective | undefined
  readonly hatWearers: View['entities'] | undefined
  readonly self: View['self']
}

function sourcesOf(view: View): Sources {
  const { teams, entities, self, client } = view
  const hatWearers = client.rules.hatFollowsEntry ? undefined : entities
  return { teams, objective: objectiveIn(view, slots.list), hatWearers, self }
}

function teamFor(view: View, { listName, profile }: TabEntry): Drawn['team'] {
  return listName ? undefined : teamOf(view, profile.name)?.settings
}

function hatFor(view: View, { hat, uuid }: TabEntry): boolean {
  return view.client.rules.hatFollowsEntry ? hat : entityByUuid(view, uuid)?.data.hat === true
}

function drawEntry(
  view: View,
  player: TabEntry,
  listObjective: Objective | undefined,
  draw = drawRow,
): Drawn {
  const team = teamFor(view, player)
  const objective = listObjective?.settings
  const score = listObjective?.scores.get(player.profile.name)
  const hat = hatFor(view, player)
  const row = draw(view.client, player, team, objective, score, hat, player.uuid === view.self.uuid)
  return { player, team, objective, score, hat, row }
}

/** A wait reads all 80 rows after every packet, so this looks a thing up only if its source has changed. */
function stillHolds(view: View, old: Drawn, before: Sources, now: Sources): boolean {
  const { player } = old
  if (now.teams !== before.teams && teamFor(view, player) !== old.team) return false
  if (now.objective !== before.objective) {
    if (now.objective?.settings !== old.objective) return false
    if (now.objective?.scores.get(player.profile.name) !== old.score) return false
  }
  if (now.hatWearers === before.hatWearers && now.self === before.self) return true
  return now.self.uuid === before.self.uuid && hatFor(view, player) === old.hat
}

/** The last rows that were read. Only `rows` is handed out, so the other lists are edited in place. */
interface Memo {
  order: View['tabOrder']
  sources: Sources
  players: TabEntry[]
  drawn: Drawn[]
  rows: readonly TabRow[]
}

const sameSources = (a: Sources, b: Sources): boolean =>
  a.teams === b.teams && a.objective === b.objective && a.hatWearers === b.hatWearers && a.self === b.self

const sameRow = (old: TabRow | undefined, row: TabRow): boolean =>
  old?.text.plain === row.text.plain && same(old, row)

function memoOf({ client }: View, sources: Sources): Memo {
  const kept = client.memos.get(rowsOf) as Memo | undefined
  if (kept) return kept
  const memo: Memo = { order: emptyTabOrder, sources, players: [], drawn: [], rows: [] }
  client.memos.set(rowsOf, memo)
  return memo
}

function redraw(view: View, memo: Memo, index: number): void {
  const { row } = (memo.drawn[index] = drawEntry(view, memo.players[index]!, memo.sources.objective))
  if (!sameRow(memo.rows[index], row)) memo.rows = memo.rows.with(index, row)
}

/** For when entries may have come, gone or moved. Each keeps its row if it is still the same object. */
function relist(view: View, memo: Memo): void {
  const players = topOf(view.tabOrder, maxRows)
  const drawn = players.map(
    (player, index) =>
      memo.drawn[player === memo.players[index] ? index : memo.players.indexOf(player)] ??
      drawEntry(view, player, memo.sources.objective),
  )
  const rows = drawn.map(({ row }) => row)
  const unchanged =
    rows.length === memo.rows.length && rows.every((row, index) => sameRow(memo.rows[index], row))
  Object.assign(memo, { players, drawn, rows: unchanged ? memo.rows : rows })
}

/** The drawn rows: the same array until one of them differs. */
export function rowsOf(view: View): readonly TabRow[] {
  const sources = sourcesOf(view)
  const memo = memoOf(view, sources)
  const { order, sources: earlier } = memo
  memo.order = view.tabOrder
  memo.sources = sources

  const swaps = order === view.tabOrder ? [] : swapsBetween(order, view.tabOrder)
  if (!swaps) relist(view, memo)
  for (const [old, next] of swaps ?? []) {
    const index = memo.players.indexOf(old)
    if (index < 0) continue
    memo.players[index] = next
    redraw(view, memo, index)
  }
  if (sameSources(earlier, sources)) return memo.rows
  memo.drawn.forEach((old, index) => {
    if (!stillHolds(view, old, earlier, sources)) redraw(view, memo, index)
  })
  return memo.rows
}

const drawRowOnce = memoisedEach(drawRow)

/** One entry's row, or null if it is absent or unlisted. An entry past the 80th has a row here, but not in `tabOf`. */
export function tabRowOf(view: View, uuid: string): TabRow | null {
  const player = view.players.get(uuid)
  return player?.listed ? drawEntry(view, player, objectiveIn(view, slots.list), drawRowOnce).row : null
}
