import { Evaluation } from '../../placeholders/evaluation.js'
import type { PlaceholderPlayer } from '../../placeholders/provider.js'
import { didYouMean } from '../../support/did-you-mean.js'
import { UsageError } from '../../support/errors.js'
import type { Text } from '../../text/drawn.js'
import { splitLines, textOfRuns } from '../../text/runs.js'
import { distanceTo } from '../../view/entities/seats.js'
import {
  bossBarsOf,
  entityByUuid,
  nametagOf,
  positionOf,
  sidebarOf,
  tabOf,
  type TabRow,
} from '../../view/index.js'
import { comparePart, skipped, type Compared, type Comparison } from '../compare/checks.js'
import type { SeenItem } from '../compare/items.js'
import { closestAttempt, type Predict } from '../compare/search.js'
import { barNotches } from './bar-values.js'
import { checkLayoutChoice } from './check-layout.js'
import { checkOrder } from './check-order.js'
import { predictSlot } from './predict-layout.js'
import { heartsMark, predictBelowName, predictNametag, predictRow } from './predict-players.js'
import { percentOf, predictBossBars, predictMargin, predictSidebar } from './predict-screen.js'
import { slotsInLayout } from './read-features.js'
import { Painter, type Scene } from './scene.js'

export const tabSurfaces = [
  'header',
  'footer',
  'list',
  'sorting',
  'layout',
  'nametags',
  'belowName',
  'sidebar',
  'bossBars',
] as const

/** A part of the display that a TAB config decides. */
export type TabSurface = (typeof tabSurfaces)[number]

export function tabSurfacesNamed(names: readonly string[]): TabSurface[] {
  if (names.length === 0) throw new UsageError(`Name at least one of: ${tabSurfaces.join(', ')}.`)
  return names.map((name) => {
    const surface = tabSurfaces.find((known) => known.toLowerCase() === name.toLowerCase())
    if (surface) return surface
    throw new UsageError(`"${name}" is not a part of a TAB config. ${didYouMean(name, tabSurfaces)}`)
  })
}

/** One comparison that is yet to be made. */
export type Part = (explain: boolean) => Compared

// A client draws a sneaking player's name within 32 blocks, and the line below a name within 10.
const nameRange = 32
const belowNameRange = 10

const plain = (value: string | number): Text => textOfRuns([{ text: String(value) }])
const linesOf = (text: Text | null): SeenItem[] =>
  text ? splitLines(text).map((line) => ({ text: line })) : []
const settled =
  (comparisons: readonly Comparison[]): Part =>
  () => ({ comparisons, unchecked: new Set() })

/** The comparisons of one surface. Each is made when it is called, so a caller can stop at the first finding. */
export function partsOf(scene: Scene, surface: TabSurface): Part[] {
  const { view, config } = scene
  const part =
    (
      predict: (painter: Painter) => ReturnType<Predict>,
      seen: readonly SeenItem[],
      target?: PlaceholderPlayer,
    ): Part =>
    (explain) =>
      comparePart(
        (evaluation) => predict(new Painter(scene, evaluation, target)),
        seen,
        explain ? () => true : undefined,
      )

  switch (surface) {
    case 'header':
    case 'footer':
      return [part((painter) => predictMargin(painter, surface), linesOf(tabOf(view)[surface]))]
    case 'list': {
      const { rows } = tabOf(view)
      if (checkLayoutChoice(scene).inUse) return []
      // A full or filtered list may lack a player.
      const mayLack = rows.length >= slotsInLayout || config.hidesPlayers
      return scene.players.flatMap((player) => {
        const row = rows.find(({ uuid }) => uuid === player.uuid)
        return row || !mayLack ? part(predictRow, row ? [seenRow(row)] : [], player) : []
      })
    }
    case 'sorting':
      return checkLayoutChoice(scene).inUse ? [] : [settled(checkOrder(scene))]
    case 'layout': {
      const { inUse, comparisons } = checkLayoutChoice(scene)
      return [settled(comparisons), ...(inUse ? slotParts(scene) : [])]
    }
    case 'nametags':
    case 'belowName': {
      const feature = surface === 'nametags' ? config.teams : config.belowName
      if (!feature) return []
      const others = scene.players.filter(({ uuid }) => uuid !== scene.viewer.uuid)
      if (others.length === 0)
        return [settled([skipped('everyone', feature.origin, 'A player cannot see their own nametag.')])]
      return others.map((player) => {
        const seen = seenTag(scene, player, surface)
        if (typeof seen === 'string') return settled([skipped(player.name, feature.origin, seen)])
        return part(surface === 'nametags' ? predictNametag : predictBelowName, seen, player)
      })
    }
    case 'sidebar': {
      const sidebar = sidebarOf(view)
      return [part(predictSidebar, sidebar ? [{ text: sidebar.title }, ...sidebar.lines] : [])]
    }
    case 'bossBars': {
      if (config.bossBars && !new Painter(scene, new Evaluation()).rules.hasBossBars) {
        return [
          settled([skipped('every bar', config.bossBars.origin, 'A 1.8 client has no boss bar packet.')]),
        ]
      }
      const seen = bossBarsOf(view).map(({ title, color, notches, progress }) => ({
        text: title,
        color: plain(color.toUpperCase()),
        style: plain([...barNotches].find(([, count]) => count === notches)?.[0] ?? notches),
        progress: plain(percentOf(progress)),
      }))
      return [part(predictBossBars, seen)]
    }
  }
}

function slotParts(scene: Scene): Part[] {
  const { rows } = tabOf(scene.view)
  const slots = Array.from({ length: slotsInLayout }, (_, index) => ({
    predict: (evaluation: Evaluation) => predictSlot(new Painter(scene, evaluation), index),
    seen: rows.slice(index, index + 1).map(seenRow),
  }))
  // Any condition that moves a player away explains one empty slot, so it must explain them all.
  const tried = new Map<string, boolean>()
  const explainsAll = (key: string): boolean => {
    const explains =
      tried.get(key) ?? slots.every(({ predict, seen }) => closestAttempt(predict, seen, key).failures === 0)
    tried.set(key, explains)
    return explains
  }
  return slots.map(
    ({ predict, seen }) =>
      (explain) =>
        comparePart(predict, seen, explain ? explainsAll : undefined),
  )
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
  surface: 'nametags' | 'belowName',
): SeenItem[] | string {
  const entity = entityByUuid(view, uuid)
  const distance = entity ? distanceTo(view, positionOf(view, entity)) : Infinity
  if (!entity || distance >= nameRange) return 'Out of sight.'
  if (entity.data.invisible) return 'Invisible.'
  const tag = nametagOf(view, entity.entityId)
  if (surface === 'nametags')
    return (tag?.lines ?? []).filter((line) => line !== tag?.belowName).map((text) => ({ text }))
  if (tag?.belowName) return [{ text: tag.belowName }]
  if (distance >= belowNameRange) return `More than ${belowNameRange} blocks away.`
  return !tag || entity.data.sneaking || entity.passengerIds.length > 0
    ? 'The name that it hangs from is hidden.'
    : []
}
