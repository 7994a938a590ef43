import type { ObjectiveSettings, Profile, TeamSettings } from '../../protocol/updates.js'
import { type Component, text } from '../../text/component.js'
import type { Text } from '../../text/drawn.js'
import { memoisedEach } from '../memo.js'
import { formattedScore } from '../scoreboard/number-format.js'
import { objectiveIn, slots } from '../scoreboard/objectives.js'
import { teamFormatted } from '../scoreboard/team-format.js'
import type { Entity, Score, View } from '../state.js'
import { drawFor, drawOnce } from '../text/draw.js'
import { wrap } from '../text/wrap.js'
import { scoreboardName } from './lookup.js'
import { distanceTo, heightOf, positionOf } from './seats.js'
import { showsName, teamOfEntity } from './visibility.js'

/** One line in the world. `y` is the height of its top edge. */
export interface WorldLine {
  readonly text: Text
  readonly y: number
  readonly belowName?: true
}

const belowNameRange = 10
const displayRange = 64
const defaultLineWidth = 200
const maxDisplayLines = 256
const nameLift = 0.5
const nameLineHeight = 0.26
const displayLineHeight = 0.25
const defaultDescription: Component = {
  content: { kind: 'translatable', key: 'entity.minecraft.mannequin.label', fallback: 'NPC', args: [] },
  style: {},
  children: [],
}

/** What outlives an entity's moves and, for a player, its changes of pose too. */
type Bearer = Profile | Entity['data']

const bearerOf = ({ profile, data }: Entity): Bearer => profile ?? data

const drawName = memoisedEach(
  (client, _bearer: Bearer, name: string | Component, team: TeamSettings | undefined) =>
    drawFor(client, teamFormatted(client, team, typeof name === 'string' ? text(name) : name)),
)

const drawScore = memoisedEach(
  (client, _bearer: Bearer, objective: ObjectiveSettings, score: Score | undefined) => {
    const number = formattedScore(objective, score, {})
    return drawFor(client, text('', {}, [number, text(' '), objective.title]))
  },
)

const drawDisplay = memoisedEach((client, source: Component, width: number) =>
  wrap(drawFor(client, source), width, maxDisplayLines),
)

function belowNameOf(view: View, entity: Entity): Text | undefined {
  const { client } = view
  const { data } = entity
  if (entity.type.name === 'mannequin') {
    return data.description === null ? undefined : drawOnce(client, data.description ?? defaultDescription)
  }
  if (!entity.profile && !client.rules.belowNameOnEveryEntity) return undefined
  if (data.sneaking && client.rules.sneakingHidesBelowName) return undefined
  const objective = objectiveIn(view, slots.belowName)
  const holder = scoreboardName(entity)
  if (!objective || holder === null) return undefined
  const score = objective.scores.get(holder)
  if (!score && client.rules.belowNameNeedsScore) return undefined
  return drawScore(client, bearerOf(entity), objective.settings, score)
}

function displayLines(view: View, { data }: Entity, y: number, distance: number): WorldLine[] {
  const scale = data.scale?.y ?? 1
  // Plugins hide a display by shrinking it to nothing.
  if (!data.text || scale === 0 || data.scale?.x === 0) return []
  if (distance >= (data.viewRange ?? 1) * displayRange) return []
  const bottom = y + (data.translation?.y ?? 0)
  const lines = drawDisplay(view.client, data.text, data.lineWidth ?? defaultLineWidth)
  return lines.map((line, index) => ({
    text: line,
    y: bottom + (lines.length - index) * displayLineHeight * scale,
  }))
}

/** The lines that one entity itself draws, without those of its passengers. */
export function linesOf(view: View, entity: Entity): WorldLine[] {
  const { client } = view
  const { data, type, profile } = entity
  if (!profile && !data.customNameVisible && !data.text) return []
  const position = positionOf(view, entity)
  const distance = distanceTo(view, position)
  const lines = displayLines(view, entity, position.y, distance)
  const team = teamOfEntity(view, entity)
  if (!showsName(view, entity, team, distance)) return lines

  const name = drawName(
    client,
    bearerOf(entity),
    profile?.name ?? data.customName ?? type.displayName,
    team?.settings,
  )
  const y = position.y + heightOf(entity, client.rules) + nameLift
  const below = distance < (data.belowNameDistance ?? belowNameRange) ? belowNameOf(view, entity) : undefined
  if (name.plain !== '') lines.push({ text: name, y: below ? y + nameLineHeight : y })
  if (below) lines.push({ text: below, y, belowName: true })
  return lines
}
