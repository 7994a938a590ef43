import type { Text } from '../text/drawn.js'
import { draw, tabOf, teamOf, type View } from '../view/index.js'
import { type Crowd, cutDisplayName } from './dialects/names.js'

/** The players that a view knows of, and those that `goesBy` knows under a nick that the view lacks. */
export function crowdIn(view: View, goesBy: (name: string) => boolean = () => false): Crowd {
  const hasProfile = (name: string): boolean => name === view.self.profile.name || view.uuidsByName.has(name)
  const isNameIn = (row: Text, name: string): boolean =>
    row.plain.includes(name) && cutDisplayName(row.plain, hasProfile).name === name
  return {
    has: (name) =>
      hasProfile(name) || goesBy(name) || tabOf(view).rows.some(({ text }) => isNameIn(text, name)),
    shows: (shown) =>
      tabOf(view).rows.some(({ text }) => text.plain.trim() === shown) ||
      teamFormatted(view, cutDisplayName(shown, hasProfile).name) === shown,
  }
}

function teamFormatted(view: View, name: string): string | undefined {
  const team = teamOf(view, name)?.settings
  return team && (draw(view, team.prefix).plain + name + draw(view, team.suffix).plain).trim()
}
