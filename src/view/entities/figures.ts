import type { Position } from '../../protocol/updates.js'
import type { Text } from '../../text/drawn.js'
import { memoised } from '../memo.js'
import type { Entity, View } from '../state.js'
import { linesOf } from './lines.js'
import { nametagsOf } from './nametags.js'
import { heightOf, positionOf } from './seats.js'

/** What a player takes for one thing: a hologram, or an NPC or player with the lines that float over it. */
export interface Figure {
  /** Its body, or else the holder of its lowest line. */
  readonly entityId: number
  readonly position: Position
  /** Top first. */
  readonly lines: readonly Text[]
}

interface Piece {
  readonly entity: Entity
  readonly position: Position
  readonly lines: readonly Text[]
  readonly bottom: number
  readonly top: number
}

// In blocks. Plugins stack a hologram's lines about a quarter of a block apart, and may leave one blank.
const sameColumn = 0.25
const widestGap = 0.8
const nameLift = 0.5

function isBody({ type, data }: Entity): boolean {
  if (type.name === 'armor_stand') return !data.invisible && !data.marker
  return type.living || type.name === 'interaction'
}

function piecesOf(view: View): Piece[] {
  const tags = new Map(nametagsOf(view).map(({ entityId, lines }) => [entityId, lines]))
  return [...view.entities.values()].flatMap((entity) => {
    const lines = tags.get(entity.entityId) ?? []
    if (lines.length === 0 && !isBody(entity)) return []
    const position = positionOf(view, entity)
    const own = isBody(entity) ? [] : linesOf(view, entity).map(({ y }) => y)
    const heights =
      own.length > 0 ? own : [position.y, position.y + heightOf(entity, view.client.rules) + nameLift]
    return { entity, position, lines, bottom: Math.min(...heights), top: Math.max(...heights) }
  })
}

/** Lines can float as low as a body's head, and still be its own. */
const rankOf = ({ entity, bottom, top }: Piece): number => (isBody(entity) ? (bottom + top) / 2 : top)

const apart = ({ position: a }: Piece, { position: b }: Piece): number => Math.hypot(a.x - b.x, a.z - b.z)

/** Every figure that shows a line. */
export const figuresOf = memoised(
  (view) => [view.entities, nametagsOf(view)],
  (view): readonly Figure[] => {
    const pieces = piecesOf(view).sort(
      (a, b) => rankOf(b) - rankOf(a) || a.entity.entityId - b.entity.entityId,
    )
    const stacks: Piece[][] = []
    for (const piece of pieces) {
      // A body ends its stack, so two players on one spot stay two.
      const over = stacks.find((stack) => {
        const last = stack.at(-1)!
        return !isBody(last.entity) && apart(last, piece) < sameColumn && last.bottom - piece.top <= widestGap
      })
      if (over) over.push(piece)
      else if (piece.lines.length > 0) stacks.push([piece])
    }
    return stacks.map((stack) => {
      const { entity, position } = stack.at(-1)!
      return { entityId: entity.entityId, position, lines: stack.flatMap(({ lines }) => lines) }
    })
  },
)
