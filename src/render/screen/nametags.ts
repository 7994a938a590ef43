import { rgbOf } from '../../text/color.js'
import type { Nametag, Snapshot } from '../../view/snapshot-types.js'
import type { StyledLine } from '../lines.js'
import { black, box, column, flow, label, type Panel } from '../shapes.js'
import { atMost, linePanel, moreOf, pixelWidth, widestLine, wrappedLines } from './measure.js'
import { figure, figureSize, lookOf } from './sprites.js'

const mostNametags = 24
const rowWidth = 400

function linePlate(line: StyledLine, dim: boolean): Panel {
  const width = pixelWidth(line) + 1
  const text = label(1, 1, line, { shadow: false, alpha: dim ? 0.5 : 1 })
  return { width, height: 10, shapes: [box(0, 0, width, 10, black(dim ? 0.15 : 0.25)), text] }
}

function nametagPanel(nametag: Nametag, { tab, glows }: Snapshot): Panel {
  const { entityId, uuid, entityType, dim } = nametag
  const lines = nametag.lines.slice(0, 100).flatMap((text) => wrappedLines(text, widestLine))
  const plates = column(
    atMost(lines, 16).map((line) => linePlate(line, dim)),
    0,
  )
  const look = lookOf(uuid ?? String(entityId), tab.rows.find((row) => row.uuid === uuid)?.skin)
  const glow = glows.find((each) => each.entityId === entityId)
  // Other entities keep a player's room, so that all tags hang at one height.
  const shapes = entityType === 'player' ? figure(look, dim, glow && rgbOf(glow.color)) : []
  return column([plates, { ...figureSize, shapes }], 3)
}

/** The entities stand in a row: a picture does not show where they are. */
export function nametagsPanel(snapshot: Snapshot): Panel | null {
  const { nametags } = snapshot
  if (nametags.length === 0) return null
  const panels = nametags.slice(0, mostNametags).map((nametag) => nametagPanel(nametag, snapshot))
  if (nametags.length > mostNametags) {
    panels.push(linePanel(moreOf(nametags.length - mostNametags, 'nametags')))
  }
  return flow(panels, rowWidth, 10, 'bottom')
}
