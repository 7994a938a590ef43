import { Evaluation } from '../../placeholders/evaluation.js'
import type { Origin } from '../../placeholders/pieces.js'
import type { PlaceholderPlayer } from '../../placeholders/provider.js'
import type { Text } from '../../text/drawn.js'
import { splitLines } from '../../text/runs.js'
import { bossBarsOf, sidebarOf, tabOf, tabRowOf, teamOf } from '../../view/index.js'
import type { Comparison } from '../compare/checks.js'
import type { Expected, Field } from '../compare/items.js'
import { plain } from '../compare/plain-text.js'
import { closestAttempt } from '../compare/search.js'
import type { FeatureName } from './config-types.js'
import { showsTabObjective } from './platform.js'
import { sortKeyIn } from './predict-order.js'
import { listNameOf } from './predict-players.js'
import { predictMargin } from './predict-screen.js'
import { Painter, type Scene } from './scene.js'
import { teamNameLimit, teamNameOf } from './sorting.js'

/** Finds what a feature would show. It gets a scene in which the feature is on. */
type Finder = (scene: Scene, target: PlaceholderPlayer, origin: Origin) => Text | null | undefined

/** Whether these lines are the prediction. Wildcards alone would match what any plugin shows. */
function isPredicted(
  lines: readonly Text[],
  predict: (evaluation: Evaluation) => Expected | undefined,
): boolean {
  const { failures, agreed } = closestAttempt(
    predict,
    lines.map((text) => ({ text })),
  )
  return failures === 0 && agreed > 0
}

const oneText = (text: Field | undefined, origin: Origin): Expected | undefined =>
  text && { items: [{ label: '', fields: { text } }], origin }

const margin =
  (which: 'header' | 'footer'): Finder =>
  (scene) => {
    const text = tabOf(scene.view)[which]
    const predict = (evaluation: Evaluation): Expected | undefined =>
      predictMargin(new Painter(scene, evaluation), which)
    return text && isPredicted(splitLines(text), predict) ? text : null
  }

const listName: Finder = (scene, target, origin) => {
  const text =
    scene.view.players.get(target.uuid ?? '')?.listName && tabRowOf(scene.view, target.uuid ?? '')?.text
  const isBare = text?.plain === target.name && text.runs.every(({ color = 'white' }) => color === 'white')
  const predict = (evaluation: Evaluation): Expected | undefined => {
    const name = listNameOf(new Painter(scene, evaluation, target))
    // A rank from another plugin is as likely to be that plugin's own doing.
    return name?.cells.some(({ piece, wildcard }) => wildcard?.shape === 'any' && piece?.suppliedBy)
      ? undefined
      : oneText(name, origin)
  }
  return text && !isBare && isPredicted([text], predict) ? text : null
}

/** TAB names a player's team after the sort key, with one letter to make it unique. */
const team: Finder = (scene, target) => {
  const name = teamOf(scene.view, target.nick ?? target.name)?.name
  const key = sortKeyIn(scene, target, true)
  const start = teamNameOf(key, teamNameLimit - Number(name?.startsWith('\uffff'))).slice(0, -1)
  const isOwn = key.complete && start !== '' && name?.replace(/^\uffff|[A-Z]$/g, '') === start
  return isOwn ? plain("TAB's team") : null
}

const bossBar: Finder = (scene, _, origin) =>
  bossBarsOf(scene.view).find(({ title }) =>
    scene.config.bossBars?.bars.some(({ text }) =>
      isPredicted([title], (evaluation) => oneText(new Painter(scene, evaluation).field(text), origin)),
    ),
  )?.title

const leftovers = {
  header: ['headerFooter', margin('header')],
  footer: ['headerFooter', margin('footer')],
  name: ['listNames', listName],
  scores: ['listScore', ({ view }) => (showsTabObjective(view, 'list') ? plain("TAB's scores") : null)],
  team: ['teams', team],
  line: ['belowName', ({ view }) => (showsTabObjective(view, 'belowName') ? plain("TAB's line") : null)],
  board: ['scoreboards', ({ view }) => (showsTabObjective(view, 'sidebar') ? sidebarOf(view)?.title : null)],
  bar: ['bossBars', bossBar],
} satisfies Record<string, [FeatureName, Finder]>

export type Leftover = keyof typeof leftovers

/** A finding if the viewer has what TAB would show with a feature that the folder switches off for the target. */
export function checkLeftover(scene: Scene, kind: Leftover, target?: PlaceholderPlayer): Comparison[] {
  const { config } = scene
  const [name, find]: [FeatureName, Finder] = leftovers[kind]
  const condition = target && config[name]?.disabledWhen
  const isDisabled =
    condition && new Painter(scene, new Evaluation({ open: true }), target).expansion.judge(condition)
  const origin = isDisabled ? condition.origin : config.switchedOff[name]
  if (!origin) return []
  const feature = { ...config.asIfOn[name], disabledWhen: undefined }
  const switchedOn = { ...scene, config: { ...config, sorting: config.asIfOn.sorting, [name]: feature } }
  const seen = find(switchedOn, target ?? scene.viewer, origin)
  return seen ? [leftover(target ? `${target.name} ${kind}` : 'switched off', seen, origin)] : []
}

/** Real pings are often this low, and all alike. */
const highestLocalPingMs = 4

export function checkLeftoverPing({ config: { unusedPing }, view }: Scene): Comparison[] {
  if (!unusedPing?.origin || Number(unusedPing.text) <= highestLocalPingMs) return []
  const { rows } = tabOf(view)
  const isSpoofed = rows.length > 1 && rows.every(({ ping }) => String(ping) === unusedPing.text)
  return isSpoofed ? [leftover('every ping', plain(unusedPing.text), unusedPing.origin)] : []
}

function leftover(subject: string, seen: Text, origin: Origin): Comparison {
  const note = 'The folder switches this off, but the server shows it. Has TAB been reloaded?'
  return { subject, status: 'unexpected', expected: null, seen, ...origin, via: [], note }
}
