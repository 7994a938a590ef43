import type { Position } from '../../protocol/updates.js'
import type { Text } from '../../text/drawn.js'
import type { Entity, View } from '../state.js'
import { entitiesNear } from './by-place.js'
import { linesOf } from './lines.js'
import { nametagOf } from './nametags.js'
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

function pieceOf(view: View, entity: Entity): Piece | undefined {
  const lines = nametagOf(view, entity.entityId)?.lines ?? []
  if (lines.length === 0 && !isBody(entity)) return undefined
  const position = positionOf(view, entity)
  const own = isBody(entity) ? [] : linesOf(view, entity).map(({ y }) => y)
  const heights =
    own.length > 0 ? own : [position.y, position.y + heightOf(entity, view.client.rules) + nameLift]
  return { entity, position, lines, bottom: Math.min(...heights), top: Math.max(...heights) }
}

/** The pieces of these entities, and all that could be stacked with them. Two bodies never are. */
function piecesAround(view: View, entityIds: readonly number[]): Piece[] {
  const found = new Set(entityIds.flatMap((entityId) => view.entities.get(entityId) ?? []))
  const pieces: Piece[] = []
  for (const entity of found) {
    const piece = pieceOf(view, entity)
    if (!piece) continue
    pieces.push(piece)
    for (const other of entitiesNear(view, piece.position))
      if (!isBody(entity) || !isBody(other)) found.add(other)
  }
  return pieces
}

/** Lines can float as low as a body's head, and still be its own. */
const rankOf = ({ entity, bottom, top }: Piece): number => (isBody(entity) ? (bottom + top) / 2 : top)

const apart = ({ position: a }: Piece, { position: b }: Piece): number => Math.hypot(a.x - b.x, a.z - b.z)

/** The figures that these entities' lines are part of, and maybe some beside them. */
export function figuresAround(view: View, entityIds: readonly number[]): Figure[] {
  const pieces = piecesAround(view, entityIds).sort(
    (a, b) => rankOf(b) - rankOf(a) || a.entity.entityId - b.entity.entityId,
  )
  const stacks: Piece[][] = []
  // A body ends its stack, so two players on one spot stay two.
  const open = new Set<Piece[]>()
  for (const piece of pieces) {
    const over = [...open].find((stack) => {
      const last = stack.at(-1)!
      return apart(last, piece) < sameColumn && last.bottom - piece.top <= widestGap
    })
    if (!over && piece.lines.length === 0) continue
    const stack = over ?? []
    if (!over) stacks.push(stack)
    stack.push(piece)
    if (isBody(piece.entity)) open.delete(stack)
    else open.add(stack)
  }
  return stacks.map((stack) => {
    const { entity, position } = stack.at(-1)!
    return { entityId: entity.entityId, position, lines: stack.flatMap(({ lines }) => lines) }
  })
}
