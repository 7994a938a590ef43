import type { ObjectiveSettings, TeamSettings } from '../../protocol/updates.js'
import { text, type Component } from '../../text/component.js'
import type { Text } from '../../text/drawn.js'
import { textOfRuns } from '../../text/runs.js'
import type { Client } from '../client.js'
import { entityByUuid } from '../entities/lookup.js'
import { memoised, memoisedEach } from '../memo.js'
import { topOf } from '../ranking.js'
import { formattedScore } from '../scoreboard/number-format.js'
import { objectiveIn, slots } from '../scoreboard/objectives.js'
import { teamFormatted } from '../scoreboard/team-format.js'
import { teamOf } from '../scoreboard/teams.js'
import type { Tab, TabRow } from '../snapshot-types.js'
import type { Objective, Player, Score, View } from '../state.js'
import { drawFor, drawItalic } from '../text/draw.js'
import { skinIn } from './skin.js'

const maxRows = 80
const rowsPerColumn = 20
const pingLimitsMs = [150, 300, 600, 1000]

const pingBars = (ping: number): number =>
  ping < 0 ? 0 : 1 + pingLimitsMs.filter((limit) => ping < limit).length

function scoreCell(
  client: Client,
  objective: ObjectiveSettings,
  score: Score | undefined,
): Pick<TabRow, 'score' | 'hearts'> {
  if (!objective.hearts)
    return { score: drawFor(client, formattedScore(objective, score, { color: 'yellow' })) }
  const points = score?.value ?? 0
  if (points <= 0) return { score: null }
  // The hearts share 86 pixels, and become text once each would get 3 or fewer.
  const mostPoints = client.rules.heartsHaveWholePixels ? 43 : 57
  if (points > mostPoints)
    return { score: textOfRuns([{ text: `${(points / 2).toFixed(1)}hp`, color: '#00ff00' }]) }
  return { score: drawFor(client, text(String(points))), hearts: points }
}

const drawRow = memoisedEach(
  (
    client,
    player: Player,
    team: TeamSettings | undefined,
    objective: ObjectiveSettings | undefined,
    score: Score | undefined,
    hat: boolean,
    own: boolean,
  ): TabRow => {
    const name = player.listName ?? teamFormatted(client, team, text(player.profile.name))
    const spectator = player.gameMode === 'spectator'
    const skin = skinIn(player.profile.properties)
    return {
      uuid: player.uuid,
      profileName: player.profile.name,
      text: spectator ? drawItalic(client, name) : drawFor(client, name),
      ...(objective && !spectator ? scoreCell(client, objective, score) : { score: null }),
      ping: player.ping,
      pingBars: pingBars(player.ping),
      gameMode: player.gameMode,
      skin: skin?.signed || own || !client.rules.skinsNeedSignature ? skin : null,
      hat,
    }
  },
)

function rowOf(view: View, player: Player, objective: Objective | undefined): TabRow {
  const { client } = view
  const { name } = player.profile
  const team = player.listName ? undefined : teamOf(view, name)?.settings
  const hat = client.rules.hatFollowsEntry ? player.hat : entityByUuid(view, player.uuid)?.data.hat === true
  const own = player.uuid === view.self.uuid
  return drawRow(client, player, team, objective?.settings, objective?.scores.get(name), hat, own)
}

/** One entry's row, or null if it is absent or unlisted. An entry past the 80th has a row here, but not in `tabOf`. */
export function tabRowOf(view: View, uuid: string): TabRow | null {
  const player = view.players.get(uuid)
  return player?.listed ? rowOf(view, player, objectiveIn(view, slots.list)) : null
}

const drawnPlacesOf = memoised(
  (view) => [view.tabOrder],
  (view) => topOf(view.tabOrder, maxRows),
)

const rowsOf = memoised(
  (view) => [
    view.players,
    view.teams,
    objectiveIn(view, slots.list),
    view.self,
    view.client.rules.hatFollowsEntry || view.entities,
  ],
  (view): readonly TabRow[] => {
    const objective = objectiveIn(view, slots.list)
    return drawnPlacesOf(view).map(({ uuid }) => rowOf(view, view.players.get(uuid)!, objective))
  },
)

const drawMargin = memoisedEach((client, margin: Component): Text | null => {
  const drawn = drawFor(client, margin)
  return drawn.plain === '' && client.rules.emptyHeaderIsRemoved ? null : drawn
})

export const headerOf = (view: View): Text | null => view.header && drawMargin(view.client, view.header)
export const footerOf = (view: View): Text | null => view.footer && drawMargin(view.client, view.footer)

export const tabOf = memoised(
  (view) => [rowsOf(view), view.header, view.footer, view.connection.encrypted],
  (view): Tab => {
    const rows = rowsOf(view)
    return {
      header: headerOf(view),
      footer: footerOf(view),
      columns: Math.max(1, Math.ceil(rows.length / rowsPerColumn)),
      rows,
      heads: view.connection.encrypted,
    }
  },
)
