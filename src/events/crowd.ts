import { tabOf, teamOf, draw, type View } from '../view/index.js'
import { type Crowd, cutDisplayName } from './dialects/names.js'

/** The players that a view knows of. */
export function crowdIn(view: View): Crowd {
  const rows = (): string[] => tabOf(view).rows.map(({ text }) => text.plain.trim())
  const hasProfile = (name: string): boolean => name === view.self.profile.name || view.uuidsByName.has(name)
  let listNames: Set<string> | undefined
  return {
    has: (name) =>
      hasProfile(name) ||
      (listNames ??= new Set(rows().map((row) => cutDisplayName(row, hasProfile).name))).has(name),
    shows: (text) =>
      rows().includes(text) || teamFormatted(view, cutDisplayName(text, hasProfile).name) === text,
  }
}

function teamFormatted(view: View, name: string): string | undefined {
  const team = teamOf(view, name)?.settings
  return team && (draw(view, team.prefix).plain + name + draw(view, team.suffix).plain).trim()
}
