import { entityByUuid } from '../entities/lookup.js'
import { memoisedEach } from '../memo.js'
import { topOf } from '../ranking.js'
import { same } from '../same.js'
import { objectiveIn, slots } from '../scoreboard/objectives.js'
import { teamOf } from '../scoreboard/teams.js'
import type { TabRow } from '../snapshot-types.js'
import type { Objective, Player, Score, Team, View } from '../state.js'
import { drawRow } from './draw-row.js'

const maxRows = 80

/** A row with all that it was drawn from. */
interface Drawn {
  readonly player: Player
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

function teamFor(view: View, { listName, profile }: Player): Drawn['team'] {
  return listName ? undefined : teamOf(view, profile.name)?.settings
}

function hatFor(view: View, { hat, uuid }: Player): boolean {
  return view.client.rules.hatFollowsEntry ? hat : entityByUuid(view, uuid)?.data.hat === true
}

function drawEntry(view: View, player: Player, listObjective: Objective | undefined, draw = drawRow): Drawn {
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

interface Memo {
  readonly order: View['tabOrder']
  readonly sources: Sources
  readonly players: readonly Player[]
  readonly drawn: readonly Drawn[]
  readonly rows: readonly TabRow[]
}

const sameSources = (a: Sources, b: Sources): boolean =>
  a.teams === b.teams && a.objective === b.objective && a.hatWearers === b.hatWearers && a.self === b.self

/** The drawn rows: the same array until one of them differs. */
export function rowsOf(view: View): readonly TabRow[] {
  const { tabOrder: order, client } = view
  const sources = sourcesOf(view)
  const last = (client.memos.get(rowsOf) ?? {
    order: null,
    sources,
    players: [],
    drawn: [],
    rows: [],
  }) as Memo
  const undisturbed = sameSources(last.sources, sources)
  if (undisturbed && last.order === order) return last.rows

  const players = last.order === order ? last.players : topOf(order, maxRows)
  const drawn = last.drawn.slice(0, players.length)
  const rows = last.rows.slice(0, players.length)
  let differs = rows.length !== last.rows.length
  for (let index = 0; index < players.length; index++) {
    const player = players[index]!
    const stays = player === last.players[index]
    if (stays && undisturbed) continue
    const old = last.drawn[stays ? index : last.players.indexOf(player)]
    const holds = old !== undefined && (undisturbed || stillHolds(view, old, last.sources, sources))
    if (stays && holds) continue
    const { row } = (drawn[index] = holds ? old : drawEntry(view, player, sources.objective))
    differs ||= rows[index]?.text.plain !== row.text.plain || !same(rows[index], row)
    rows[index] = row
  }
  const memo: Memo = { order, sources, players, drawn, rows: differs ? rows : last.rows }
  client.memos.set(rowsOf, memo)
  return memo.rows
}

const drawRowOnce = memoisedEach(drawRow)

/** One entry's row, or null if it is absent or unlisted. An entry past the 80th has a row here, but not in `tabOf`. */
export function tabRowOf(view: View, uuid: string): TabRow | null {
  const player = view.players.get(uuid)
  return player?.listed ? drawEntry(view, player, objectiveIn(view, slots.list), drawRowOnce).row : null
}
