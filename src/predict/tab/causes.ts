import { formatOrigin } from '../../placeholders/pieces.js'
import { showsLayout } from '../../placeholders/players.js'
import type { PlaceholderProvider } from '../../placeholders/provider.js'
import type { PlaceholderSettings } from '../../placeholders/settings.js'
import { Diagnosis } from './diagnosis.js'
import type { PartAddress, Parts } from './parts.js'
import { showsTabObjective } from './platform.js'
import { groupsIn } from './properties.js'
import type { TabCause, TabComparison } from './report.js'

/** Each is tried for each bot. */
const mostGroups = 30
const counts = ['online', 'staffonline', 'nonstaffonline', 'worldonline', 'serveronline']

const wordsOf = (text: TabComparison['seen']): string[] =>
  text?.plain.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []

/** Whether a comparison shows text of the folder's on screen, even if not all of it. A name is there without TAB. */
function showsFolder({ surface, subject, status, expected, seen }: TabComparison): boolean {
  if (surface === 'sorting' || status === 'skipped') return false
  if (status === 'unresolved') return true
  const isByPlayer = surface === 'list' || surface === 'nametags'
  if (status === 'ok')
    return isByPlayer ? !subject.includes(' ') && seen?.plain !== subject : !!seen?.plain.trim()
  const written = wordsOf(expected).filter((word) => word !== subject.toLowerCase())
  const shown = wordsOf(seen)
  return written.filter((word) => shown.includes(word)).length * 2 > written.length
}

function tabNotLoaded(diagnosis: Diagnosis): void {
  const { parts, comparisons, open } = diagnosis
  const hasTraces = parts.sighting.viewers.some(
    ({ view }) =>
      showsLayout(view) ||
      (['sidebar', 'list', 'belowName'] as const).some((slot) => showsTabObjective(view, slot)),
  )
  if (hasTraces || diagnosis.causes.length > 0 || comparisons.some(showsFolder)) return
  const fatal = parts.config.warnings.find(({ rule }) => rule === 'empty-item')
  if (fatal)
    return diagnosis.blame('not-loaded', open, 'TAB has not loaded, because this list item is empty.', fatal)
  // One part that differs is more likely one changed setting.
  if (new Set(open.map(({ surface }) => surface)).size < 2 && open.some(({ seen }) => seen !== null)) return
  const explanation =
    "Nothing of this folder is on screen. TAB is not installed, failed to load, or reads another folder: see the server's log."
  diagnosis.blame('not-loaded', open, explanation)
}

function noMiniMessage(diagnosis: Diagnosis): void {
  const assumed = { tab: { miniMessage: false } }
  const mended = diagnosis.mendedBy(assumed)
  if (mended.length === 0) return
  diagnosis.assume(assumed)
  const explanation =
    'The server has no MiniMessage, so TAB leaves its tags on screen. Use & codes, or pass --no-minimessage to expect that.'
  diagnosis.blame('no-minimessage', mended, explanation)
}

function noBridge(diagnosis: Diagnosis): void {
  if (!diagnosis.behindProxy) return
  const shows = (pattern: RegExp): boolean =>
    diagnosis.open.some(({ seen }) => pattern.test(seen?.plain ?? ''))
  // The proxy may still have the groups, from a permission plugin of its own.
  const assumed = {
    placeholders: { gamemode: 0, ...(shows(/\bN\/A\b|\bNONE\b/) && { world: 'N/A' }) },
    tab: {
      groups: Object.fromEntries(
        shows(/\bNONE\b/) ? diagnosis.parts.bots.map(({ name }) => [name, 'NONE']) : [],
      ),
    },
  }
  const mended = diagnosis.mendedBy(assumed)
  if (mended.length > 0) diagnosis.assume(assumed)
  const unanswered = diagnosis.open.filter(({ note = '' }) => /left %[^:%]+% unresolved/.test(note))
  const explanation =
    mended.length > 0
      ? 'The back end seems to have no TAB-Bridge, so TAB on the proxy knows no world (N/A), group (NONE), game mode or PlaceholderAPI value. Install it, or pass --set world=N/A --group NONE.'
      : 'Nothing answers this placeholder. On a proxy, TAB needs TAB-Bridge on the back end, and PlaceholderAPI there with the right expansion.'
  diagnosis.blame('no-bridge', [...mended, ...unanswered], explanation)
}

function hiddenPlayers(diagnosis: Diagnosis): void {
  const anyNumber: PlaceholderProvider = { scope: 'server', resolve: () => ({ shape: 'number' }) }
  const assuming = (names: readonly string[]): PlaceholderSettings => ({
    placeholders: Object.fromEntries(names.map((name) => [name, anyNumber])),
  })
  const mended = diagnosis.mendedBy(assuming(counts))
  if (mended.length === 0) return
  const needed = counts.filter(
    (name) => diagnosis.mendedBy(assuming(counts.filter((other) => other !== name))).length < mended.length,
  )
  const names = needed.length > 0 ? needed : counts
  diagnosis.assume(assuming(names))
  const why = diagnosis.behindProxy
    ? 'On a proxy it counts the whole network'
    : 'It leaves out vanished players'
  const staff = names.some((name) => name.includes('staff'))
    ? ', and staff are those with tab.staff (see --permission)'
    : ''
  diagnosis.blame(
    'count',
    mended,
    `TAB counts other players than the bots can see. ${why}${staff}. Pass --unchecked ${names.join()}.`,
  )
}

function otherGroups(diagnosis: Diagnosis): void {
  const { parts } = diagnosis
  const groups = [...new Set(['default', ...groupsIn(parts.config).slice(0, mostGroups), 'NONE'])]
  for (const { name } of parts.bots) {
    const taken = parts.sceneOf(name).viewer.group
    const best = groups
      .filter((group) => group !== taken && diagnosis.open.length > 0)
      .map((group) => ({ group, assumed: { tab: { groups: { [name]: group } } } }))
      .map((guess) => ({ ...guess, mended: diagnosis.mendedBy(guess.assumed) }))
      // Many groups would mend an order alone, and so would a changed sorting type.
      .filter(({ mended }) => mended.some(({ surface }) => surface !== 'sorting'))
      .sort((one, other) => other.mended.length - one.mended.length)
      .find(({ assumed }) => !diagnosis.spoils(assumed))
    if (!best) continue
    diagnosis.assume(best.assumed)
    const source = diagnosis.behindProxy ? 'TAB-Bridge or a permission plugin' : 'a permission plugin'
    const why = best.group === 'NONE' ? ` That is every player's group without ${source}.` : ''
    const explanation = `${name} seems to be in the group ${best.group}, not ${taken}.${why} If so, pass --group ${name}=${best.group}.`
    diagnosis.blame('group', best.mended, explanation)
  }
}

function foreignHeader(diagnosis: Diagnosis): void {
  const isMargin = ({ surface }: TabComparison): boolean => surface === 'header' || surface === 'footer'
  const margins = diagnosis.comparisons.filter(isMargin)
  const isForeign = (name: string): boolean => {
    const own = margins.filter(({ viewer }) => viewer === name)
    // One line in place of one other is as likely to be a changed line.
    return own.length > 1 && own.some(({ seen }) => seen?.plain) && !own.some(showsFolder)
  }
  const sender = diagnosis.behindProxy ? 'The back end' : 'Another plugin'
  const explanation = `${sender} seems to send a header and footer of its own, which replace TAB's. Switch them off there.`
  diagnosis.blame(
    'foreign-header',
    diagnosis.open.filter((one) => isMargin(one) && isForeign(one.viewer)),
    explanation,
  )
}

/** What is left goes by the line of the folder. So do all the lines of a surface that is wholly absent or unwanted. */
function sharedLines(diagnosis: Diagnosis): void {
  const present = new Set(
    diagnosis.comparisons
      .filter(({ seen }) => seen !== null)
      .map(({ viewer, surface }) => `${viewer} ${surface}`),
  )
  const byCause = new Map<string, TabComparison[]>()
  for (const one of diagnosis.open) {
    const key = present.has(`${one.viewer} ${one.surface}`) ? formatOrigin(one) : one.surface
    if (!byCause.get(key)?.push(one)) byCause.set(key, [one])
  }
  const groups = [...byCause].sort(([, [a]], [, [b]]) => a!.file.localeCompare(b!.file) || a!.line - b!.line)
  for (const [key, findings] of groups) {
    const { surface, note = 'The screen differs from this line.' } = findings[0]!
    diagnosis.blame(
      'setting',
      findings,
      key === surface && !findings[0]!.note ? `Nothing shows for ${surface}.` : note,
    )
  }
}

export function causesOf(
  parts: Parts,
  comparisons: readonly TabComparison[],
  addresses: ReadonlyMap<TabComparison, PartAddress>,
): TabCause[] {
  const diagnosis = new Diagnosis(parts, comparisons, addresses)
  const steps = [
    noMiniMessage,
    noBridge,
    hiddenPlayers,
    tabNotLoaded,
    otherGroups,
    foreignHeader,
    sharedLines,
  ]
  for (const step of steps) if (diagnosis.open.length > 0) step(diagnosis)
  return diagnosis.causes
}
