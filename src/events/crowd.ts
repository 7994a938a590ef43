import type { Text } from '../text/drawn.js'
import { withoutCodes, wordFinder } from '../text/words.js'
import { draw, type TabRow, tabOf, teamOf, type View } from '../view/index.js'
import { type Crowd, cutDisplayName, undecorated } from './dialects/names.js'

export interface CrowdOptions {
  /** The line that is being read, whose styles and links say more than its letters. */
  readonly line: Text
  /** Knows the nicks that the view lacks. */
  readonly goesBy?: (name: string) => boolean
  readonly mark?: string
}

const proxyBrand = /\((Velocity|Gate)\b|BungeeCord|Waterfall| <- /
const longestListName = 192
const whisperLink = /^\/(?:msg|tell|w|whisper|message) (\S+) ?$/

export const isBehindProxy = (view: View): boolean => proxyBrand.test(view.connection.brand ?? '')

/** The players that a view knows of. */
export function crowdIn(view: View, { line, goesBy, mark }: CrowdOptions): Crowd {
  let linked: ReadonlySet<string | undefined> | undefined
  let names: ReadonlySet<string> | undefined
  const profileNames = (): ReadonlySet<string> =>
    (names ??= new Set(
      [view.self, ...view.players.values()].map(({ profile }) => withoutCodes(profile.name)),
    ))
  const hasProfile = (name: string): boolean => view.uuidsByName.has(name) || profileNames().has(name)
  const listsAs = (row: TabRow, name: string): boolean => {
    if (row.text.plain.length > longestListName || !row.text.plain.includes(name)) return false
    const listed = cutDisplayName(row.text.plain, { has: hasProfile, mark }).name
    return name === listed || (!hasProfile(listed) && name === nickInRow(row, view))
  }
  return {
    mark,
    behindProxy: isBehindProxy(view),
    has: (name) =>
      hasProfile(name) ||
      goesBy?.(name) === true ||
      (linked ??= namesLinkedIn(line)).has(name) ||
      tabOf(view).rows.some((row) => listsAs(row, name)),
    shows: (shown) =>
      tabOf(view).rows.some(({ text }) => text.plain.trim() === shown) ||
      teamFormatted(view, cutDisplayName(shown, { has: hasProfile, mark }).name) === shown,
    find(shown) {
      const from = line.plain.indexOf(shown)
      const spans = [...profileNames()].flatMap(
        (name) => (shown.includes(name) && wordFinder(name)(line, from)) || [],
      )
      const last = spans.filter(({ end }) => end <= from + shown.length).sort((a, b) => b.end - a.end)[0]
      return from < 0 || !last ? undefined : { start: last.start - from, end: last.end - from }
    },
  }
}

/** Chat plugins make a speaker's name a link, also when the speaker is on another server. */
const namesLinkedIn = ({ runs }: Text): Set<string | undefined> =>
  new Set(
    runs.flatMap(({ insertion, click }) => [
      insertion,
      click?.action === 'suggest_command' ? whisperLink.exec(click.value)?.[1] : undefined,
    ]),
  )

/** A list name without its ranks. A team's prefix is one, and so is a word that has a run to itself. */
function nickInRow({ text, profileName }: TabRow, view: View): string {
  const team = teamOf(view, profileName)?.settings
  const [prefix = '', suffix = ''] = team
    ? [team.prefix, team.suffix].map((part) => draw(view, part).plain)
    : []
  let shown = text.plain
  if (shown.startsWith(prefix)) shown = shown.slice(prefix.length)
  if (shown.endsWith(suffix)) shown = shown.slice(0, shown.length - suffix.length)
  const words = undecorated(shown).split(' ')
  const rank = words.slice(0, -1).findLastIndex((word) => text.runs.some((run) => run.text.trim() === word))
  return words.slice(rank + 1).join(' ')
}

function teamFormatted(view: View, name: string): string | undefined {
  const team = teamOf(view, name)?.settings
  return team && (draw(view, team.prefix).plain + name + draw(view, team.suffix).plain).trim()
}
