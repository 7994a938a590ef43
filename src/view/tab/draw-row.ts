import type { ObjectiveSettings, TeamSettings } from '../../protocol/updates.js'
import { type Component, text } from '../../text/component.js'
import type { Text } from '../../text/drawn.js'
import { textOfRuns } from '../../text/runs.js'
import type { Client } from '../client.js'
import { formattedScore } from '../scoreboard/number-format.js'
import { teamFormatted } from '../scoreboard/team-format.js'
import type { TabRow } from '../snapshot-types.js'
import type { Score, TabEntry } from '../state.js'
import { drawFor, drawItalic } from '../text/draw.js'
import { skinIn } from './skin.js'

const pingLimitsMs = [150, 300, 600, 1000]

/** From 1 to 5, or 0 for the "unknown" icon. */
export function pingBarsFor(ping: number): number {
  if (ping < 0) return 0
  let bars = 1
  for (const limit of pingLimitsMs) if (ping < limit) bars++
  return bars
}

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

/** The nick reader and then the row each draw a new list name. A weak map for all of them would tax every collection. */
export function drawListName(client: Client, listName: Component): Text {
  const last = client.memos.get(drawListName) as { listName: Component; drawn: Text } | undefined
  if (last?.listName === listName) return last.drawn
  const drawn = drawFor(client, listName)
  client.memos.set(drawListName, { listName, drawn })
  return drawn
}

export function drawRow(
  client: Client,
  player: TabEntry,
  team: TeamSettings | undefined,
  objective: ObjectiveSettings | undefined,
  score: Score | undefined,
  hat: boolean,
  own: boolean,
): TabRow {
  const name = player.listName ?? teamFormatted(client, team, text(player.profile.name))
  const spectator = player.gameMode === 'spectator'
  const skin = skinIn(player.profile.properties)
  const cell = objective && !spectator ? scoreCell(client, objective, score) : undefined
  const row: TabRow = {
    uuid: player.uuid,
    profileName: player.profile.name,
    text: spectator ? drawItalic(client, name) : drawListName(client, name),
    score: cell?.score ?? null,
    ping: player.ping,
    pingBars: pingBarsFor(player.ping),
    gameMode: player.gameMode,
    skin: skin?.signed || own || !client.rules.skinsNeedSignature ? skin : null,
    hat,
  }
  return cell?.hearts === undefined ? row : { ...row, hearts: cell.hearts }
}
