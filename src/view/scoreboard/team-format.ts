import type { TeamSettings } from '../../protocol/updates.js'
import { colorNames } from '../../text/color.js'
import { text, type Color, type Component, type Style } from '../../text/component.js'
import type { Client } from '../client.js'
import { unstyled } from '../text/draw.js'

const stylesByColorId: readonly Style[] = [
  ...colorNames.map((color) => ({ color })),
  { obfuscated: true },
  { bold: true },
  { strikethrough: true },
  { underlined: true },
  { italic: true },
]

/** Undefined for the ids past 15, which are formats or nothing. */
export const teamColor = (team: TeamSettings | undefined): Color | undefined =>
  team && colorNames[team.colorId]

/** A name with its team's prefix, colour and suffix. */
export function teamFormatted(client: Client, team: TeamSettings | undefined, name: Component): Component {
  if (!team) return name
  const parts = [team.prefix, name, team.suffix]
  if (client.rules.teamTextsAreOneString) return text(parts.map((part) => unstyled(client, part)).join(''))
  return text('', stylesByColorId[team.colorId], parts)
}
