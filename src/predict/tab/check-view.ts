import { Evaluation } from '../../placeholders/evaluation.js'
import type { PlaceholderPlayer } from '../../placeholders/provider.js'
import { onceFor } from '../../support/once-for.js'
import type { Text } from '../../text/drawn.js'
import { splitLines } from '../../text/runs.js'
import { distanceTo } from '../../view/entities/seats.js'
import {
  bossBarsOf,
  entityByUuid,
  nametagOf,
  positionOf,
  sidebarOf,
  tabOf,
  type TabRow,
  teamOf,
} from '../../view/index.js'
import { type Compared, comparePart, type Comparison, isFinding, skipped } from '../compare/checks.js'
import type { SeenItem } from '../compare/items.js'
import { plain } from '../compare/plain-text.js'
import { closestAttempt, type Predict } from '../compare/search.js'
import { barNotches } from './bar-values.js'
import { checkLayoutChoice } from './check-layout.js'
import { checkLeftover, checkLeftoverPing } from './check-leftovers.js'
import { checkOrder } from './check-order.js'
import type { Feature } from './config-types.js'
import { predictSlot } from './predict-layout.js'
import {
  heartsMark,
  predictBelowName,
  predictNametag,
  predictRow,
  predictTeamRules,
} from './predict-players.js'
import { percentOf, predictBossBars, predictMargin, predictSidebar } from './predict-screen.js'
import { slotsInLayout } from './read-features.js'
import { Painter, type Scene } from './scene.js'
import type { TabSurface } from './surfaces.js'

/** One comparison that is yet to be made. */
export interface Part {
  /** What the viewer has there, as plain data. */
  readonly seen: readonly SeenItem[]
  readonly predict?: Predict
  readonly compare: (explain: boolean) => Compared
}

/** Names a part of a surface in any scene: a player's UUID, the index of a layout's row, or null for the rest. */
export type PartId = string | number | null

// A client draws a sneaking player's name within 32 blocks, and the line below a name within 10.
const nameRange = 32
const belowNameRange = 10

const linesOf = (text: Text | null): SeenItem[] =>
  text ? splitLines(text).map((line) => ({ text: line })) : []
const ready = (compare: () => readonly Comparison[]): Part => ({
  seen: [],
  compare: () => ({ comparisons: compare(), unchecked: new Set() }),
})

export const isByPlayer = (surface: TabSurface): boolean =>
  ['list', 'nametags', 'belowName'].includes(surface)

/** With `bots`, only the parts that are not about a stranger. */
export function partIdsOf(scene: Scene, surface: TabSurface, bots?: readonly string[]): PartId[] {
  const { inUse } = checkLayoutChoice(scene)
  if (surface === 'layout') return [null, ...Array(inUse ? slotsInLayout : 0).keys()]
  const hasPlayers = isByPlayer(surface) && !(surface === 'list' && inUse)
  return [null, ...(hasPlayers ? (bots ?? scene.players().flatMap(({ uuid }) => uuid ?? [])) : [])]
}

/** A part's cost does not grow with the lobby, unless it counts the players or lays them out. */
export function partOf(scene: Scene, surface: TabSurface, id: PartId): Part {
  if (id === null) return wholePart(scene, surface)
  if (typeof id === 'number') return checkLayoutChoice(scene).inUse ? slotPart(scene, id) : ready(() => [])
  const isUnconfigured = surface === 'belowName' && !scene.config.belowName
  const player = isUnconfigured ? undefined : scene.playerWith(id)
  if (!player) return ready(() => [])
  return surface === 'list' ? rowPart(scene, player) : tagPart(scene, player, surface === 'belowName')
}

function predicted(
  scene: Scene,
  paint: (painter: Painter) => ReturnType<Predict>,
  seen: readonly SeenItem[],
  target?: PlaceholderPlayer,
): Part {
  const predict: Predict = (evaluation) => paint(new Painter(scene, evaluation, target))
  return { seen, predict, compare: (explain) => comparePart(predict, seen, explain ? () => true : undefined) }
}

/** A part with further comparisons after its own. */
const extended = (part: Part, more: (explain: boolean) => readonly Comparison[]): Part => ({
  ...part,
  compare(explain) {
    const { comparisons, unchecked } = part.compare(explain)
    return { comparisons: [...comparisons, ...more(explain)], unchecked }
  },
})

function wholePart(scene: Scene, surface: TabSurface): Part {
  const { view, config } = scene
  const isAlone = (): boolean => view.players.size <= slotsInLayout + 1 && scene.players().length === 1
  const ownTag = (feature: Feature | undefined): Comparison[] =>
    feature && isAlone()
      ? [skipped('everyone', feature.origin, 'A player cannot see their own nametag.')]
      : []
  switch (surface) {
    case 'header':
    case 'footer': {
      const part = predicted(
        scene,
        (painter) => predictMargin(painter, surface),
        linesOf(tabOf(view)[surface]),
      )
      return extended(part, () => checkLeftover(scene, surface))
    }
    case 'list':
      return ready(() => [...checkLeftover(scene, 'scores'), ...checkLeftoverPing(scene)])
    case 'sorting':
      return ready(() => (checkLayoutChoice(scene).inUse ? [] : checkOrder(scene)))
    case 'layout':
      return ready(() => checkLayoutChoice(scene).comparisons)
    case 'nametags':
      return ready(() => ownTag(config.teams))
    case 'belowName':
      return ready(() => [...ownTag(config.belowName), ...checkLeftover(scene, 'line')])
    case 'sidebar': {
      const sidebar = sidebarOf(view)
      const part = predicted(
        scene,
        predictSidebar,
        sidebar ? [{ text: sidebar.title }, ...sidebar.lines] : [],
      )
      return extended(part, () => checkLeftover(scene, 'board'))
    }
    case 'bossBars': {
      const feature = config.bossBars
      if (feature && !new Painter(scene, new Evaluation()).rules.hasBossBars)
        return ready(() => [skipped('every bar', feature.origin, 'A 1.8 client has no boss bar packet.')])
      const seen = bossBarsOf(view).map(({ title, color, notches, progress }) => ({
        text: title,
        color: plain(color.toUpperCase()),
        style: plain([...barNotches].find(([, count]) => count === notches)?.[0] ?? notches),
        progress: plain(percentOf(progress)),
      }))
      return extended(predicted(scene, predictBossBars, seen), () => checkLeftover(scene, 'bar'))
    }
  }
}

/** Of a stranger too little is known to tell TAB's doing from another plugin's. */
const isBot = ({ gameVersion }: PlaceholderPlayer): boolean => gameVersion !== undefined

function rowPart(scene: Scene, player: PlaceholderPlayer): Part {
  const { rows } = tabOf(scene.view)
  const row = rows.find(({ uuid }) => uuid === player.uuid)
  // A full or filtered list may lack a player.
  const mayLack = rows.length >= slotsInLayout || scene.config.hidesPlayers
  if ((!row && mayLack) || checkLayoutChoice(scene).inUse) return ready(() => [])
  const part = predicted(scene, predictRow, row ? [seenRow(row)] : [], player)
  return isBot(player) ? extended(part, () => checkLeftover(scene, 'name', player)) : part
}

function tagPart(scene: Scene, player: PlaceholderPlayer, isBelowName: boolean): Part {
  const feature = isBelowName ? scene.config.belowName : scene.config.teams
  const isOwn = player.uuid === scene.viewer.uuid
  let part = ready(() => [])
  if (feature && !isOwn) {
    const seen = seenTag(scene, player, isBelowName)
    part =
      typeof seen === 'string'
        ? ready(() => [skipped(player.name, feature.origin, seen)])
        : predicted(scene, isBelowName ? predictBelowName : predictNametag, seen, player)
  }
  if (isBelowName || !isBot(player)) return part
  return extended(part, (explain) => [
    ...checkLeftover(scene, 'team', player),
    ...(isOwn ? teamRules(scene, explain) : []),
  ])
}

/** The viewer's own team stands for all: TAB sends every viewer the same rules for it. */
function teamRules(scene: Scene, explain: boolean): readonly Comparison[] {
  const team = teamOf(scene.view, scene.viewer.nick ?? scene.viewer.name)?.settings
  const seen = {
    collision: plain(team?.collision ?? 'always'),
    'sees friendly invisibles': plain(String(team?.seeFriendlyInvisibles ?? false)),
  }
  const { comparisons } = predicted(scene, predictTeamRules, [seen]).compare(explain)
  // A player with no team behaves as TAB's defaults would have it, which shows nothing of TAB.
  return team ? comparisons : comparisons.filter(isFinding)
}

function slotAt(scene: Scene, index: number): { predict: Predict; seen: SeenItem[] } {
  return {
    predict: (evaluation) => predictSlot(new Painter(scene, evaluation), index),
    seen: tabOf(scene.view)
      .rows.slice(index, index + 1)
      .map(seenRow),
  }
}

const triedConditions = onceFor<Scene, Map<string, boolean>>(() => new Map())

function slotPart(scene: Scene, index: number): Part {
  const { predict, seen } = slotAt(scene, index)
  // Any condition that moves a player away explains one empty slot, so it must explain them all.
  const explainsAll = (key: string): boolean => {
    const tried = triedConditions(scene)
    const explains =
      tried.get(key) ??
      Array.from({ length: slotsInLayout }, (_, row) => slotAt(scene, row)).every(
        (slot) => closestAttempt(slot.predict, slot.seen, { reversed: key }).failures === 0,
      )
    tried.set(key, explains)
    return explains
  }
  return {
    seen,
    predict,
    compare: (explain) => comparePart(predict, seen, explain ? explainsAll : undefined),
  }
}

function seenRow({ text, score, hearts, ping }: TabRow): SeenItem {
  return {
    text,
    score: hearts === undefined ? score : plain(heartsMark + hearts),
    ping: plain(ping),
  }
}

/** The lines over a player, or why a client would draw none whatever the config says. */
function seenTag(
  { view }: Scene,
  { uuid = '' }: PlaceholderPlayer,
  isBelowName: boolean,
): SeenItem[] | string {
  const entity = entityByUuid(view, uuid)
  const distance = entity ? distanceTo(view, positionOf(view, entity)) : Infinity
  if (!entity || distance >= nameRange) return 'Out of sight.'
  if (entity.data.invisible) return 'Invisible.'
  const tag = nametagOf(view, entity.entityId)
  if (!isBelowName)
    return (tag?.lines ?? []).filter((line) => line !== tag?.belowName).map((text) => ({ text }))
  if (tag?.belowName) return [{ text: tag.belowName }]
  if (distance >= belowNameRange) return `More than ${belowNameRange} blocks away.`
  return !tag || entity.data.sneaking || entity.passengerIds.length > 0
    ? 'The name that it hangs from is hidden.'
    : []
}
