import { hasWildcard } from '../../placeholders/evaluation.js'
import { type Origin, textOf, type Written } from '../../placeholders/pieces.js'
import { onceFor } from '../../support/once-for.js'
import { parseJavaDouble, parseJavaInt } from '../../text/java-numbers.js'
import { type Cell, plainCells, splitCells, styleKeys } from '../compare/cells.js'
import type { Expected, Field, Item } from '../compare/items.js'
import { barColors, barNotches } from './bar-values.js'
import type { Bar, Scoreboard, ScoreboardLine, Scoreboards } from './config-types.js'
import { withNamedColor } from './named-colors.js'
import { fitForOldClients } from './old-clients.js'
import { showsTabObjective } from './platform.js'
import { placesOf } from './properties.js'
import type { Painter } from './scene.js'

const drawnSidebarLines = 15

/** A line break has no style that shows. */
const withPlainBreaks = onceFor((cells: readonly Cell[]) =>
  cells.map((cell) => (cell.character === '\n' ? { ...cell, free: styleKeys } : cell)),
)

export function predictMargin(painter: Painter, which: 'header' | 'footer'): Expected | undefined {
  const { headerFooter, usesDatabase } = painter.scene.config
  if (!headerFooter) return undefined
  const { lines, origin } = marginLines(painter, which) ?? { lines: [], origin: headerFooter.origin }
  if (usesDatabase && !headerFooter.designs && painter.evaluation.open) return undefined

  const cells = painter.cells(painter.expansion.expand(...lines))
  const items = splitCells(cells).map(({ cells: line, end }, index) => ({
    label: `line ${index + 1}`,
    fields: { text: { cells: line, origin: (line[0] ?? end)?.piece?.trail[0] ?? lines.at(-1)?.origin } },
    // A client draws nothing at all for an empty text.
    optional: cells.every(({ wildcard }) => wildcard),
  }))
  const mayBreak = cells.some(({ wildcard }) => wildcard?.shape === 'any')
  const unsplit = {
    label: 'with lines from a placeholder',
    fields: { text: { cells: withPlainBreaks(cells), origin } },
  }
  return { items, origin, unsplit: mayBreak ? unsplit : undefined }
}

function marginLines(
  painter: Painter,
  which: 'header' | 'footer',
): { lines: Written[]; origin: Origin } | undefined {
  const { config } = painter.scene
  const feature = config.headerFooter
  if (!feature || painter.isOff(feature)) return undefined
  if (feature.designs) {
    const section = feature.designs.find((design) => painter.shows(design))?.section
    return section && { lines: section.list(which) ?? [], origin: section.originOf(which) }
  }
  const own = painter.property(which)
  if (own) return { lines: own, origin: own[0]?.origin ?? feature.origin }
  const holders = [...placesOf(config, feature.section, painter.placedTarget()), feature.section]
  const holder = holders.find((section) => section.list(which))
  return holder && { lines: holder.list(which) ?? [], origin: holder.originOf(which) }
}

/** The title, then the lines. */
export function predictSidebar(painter: Painter): Expected | undefined {
  const feature = painter.scene.config.scoreboards
  if (!feature) return undefined
  const titleOf = ({ title }: Scoreboard): Item => {
    const { cells } = fitForOldClients(painter, 'title', painter.expansion.expand(title))
    return { label: 'title', fields: { text: { cells, origin: title.origin } } }
  }
  const board = isHidden(painter, feature) ? undefined : feature.boards.find((one) => painter.shows(one))
  // Another plugin's sidebar may show in place of none, but not one of TAB's own.
  const hidden = showsTabObjective(painter.scene.view, 'sidebar') ? undefined : feature.boards.map(titleOf)
  if (!board) return { items: [], origin: feature.origin, hidden }

  const lines = board.lines.flatMap((line, index) => sidebarLine(painter, line, index) ?? [])
  const scored = lines.map((line, index) => ({
    ...line,
    score: scoreOf(painter, line.source) ?? board.lines.length - index,
  }))
  let certain = 0
  const items = scored
    .sort((one, other) => other.score - one.score)
    .flatMap(({ source, text, label, optional, score }, index) => {
      if (certain >= drawnSidebarLines) return []
      if (!optional) certain++
      const fields = { text, score: scoreField(painter, feature, source, score) }
      return { label, fields, optional: optional || index >= drawnSidebarLines }
    })
  return { items: [titleOf(board), ...items], origin: board.origin, hasTitle: true }
}

function isHidden({ evaluation }: Painter, { hiddenBy }: { readonly hiddenBy: Origin | undefined }): boolean {
  const note = 'This would match without hidden-by-default, or after the toggle command.'
  return hiddenBy !== undefined && evaluation.rule({ key: 'hidden', origin: hiddenBy, held: true, note })
}

function sidebarLine(
  painter: Painter,
  source: ScoreboardLine,
  index: number,
): { source: ScoreboardLine; text: Field; label: string; optional: boolean } | undefined {
  const pieces = painter.expansion.expand(source.text)
  if (source.hidesWhenEmpty && textOf(pieces) === '') return undefined
  const mayBeEmpty = (character: string): boolean => painter.evaluation.wildcardAt(character)?.shape === 'any'
  const optional = source.hidesWhenEmpty && [...textOf(pieces)].every(mayBeEmpty)
  const fitted = fitForOldClients(painter, source.hidesWhenEmpty ? 'changingLine' : 'fixedLine', pieces).cells
  const cells = painter.scene.config.splitsAllLines ? fitted.map(withNamedColor) : fitted
  return { source, text: { cells, origin: source.text.origin }, label: `line ${index + 1}`, optional }
}

function scoreOf(painter: Painter, { score }: ScoreboardLine): number | undefined {
  const text = score && textOf(painter.expansion.expand(score))
  return text === undefined || hasWildcard(text) ? undefined : (parseJavaInt(text) ?? -1)
}

function scoreField(painter: Painter, feature: Scoreboards, line: ScoreboardLine, score: number): Field {
  const { evaluation, rules, scene } = painter
  if (rules.hasNumberFormats && !scene.config.version.release.startsWith('4.0'))
    return painter.field(line.right)
  if (feature.staticNumber) return painter.integer(feature.staticNumber)
  if (line.score) return painter.converted(line.score, () => String(score))
  // Where the numbers start differs between releases; the order of the lines is what counts.
  const text = evaluation.open ? evaluation.mark({ placeholder: 'a number', shape: 'number' }) : String(score)
  return { cells: plainCells(text, evaluation), origin: line.text.origin }
}

export function predictBossBars(painter: Painter): Expected | undefined {
  const feature = painter.scene.config.bossBars
  if (!feature || !painter.rules.hasBossBars) return undefined
  const bars = feature.bars.filter(({ announcementOnly }) => !announcementOnly)
  const shown = isHidden(painter, feature) ? [] : bars.filter((bar) => painter.shows(bar))
  const hidden = bars
    .filter((bar) => !shown.includes(bar))
    .map(({ name, text }) => ({ label: name, fields: { text: painter.field(text) } }))
  return {
    items: shown.map((bar) => barItem(painter, bar)),
    origin: feature.origin,
    hidden,
    inAnyOrder: painter.rules.shufflesBars,
  }
}

/** A fraction as a percentage, to the precision that survives a 32-bit float. */
export const percentOf = (fraction: number): string =>
  String(Number((Math.fround(fraction) * 100).toFixed(2)))

function barItem(painter: Painter, { name, text, color, style, progress }: Bar): Item {
  const clamped = (value: string): number => Math.min(Math.max(parseJavaDouble(value) ?? 100, 0), 100)
  return {
    label: name,
    fields: {
      text: painter.field(text),
      color: painter.converted(color, (value) => (barColors.includes(value) ? value : 'PURPLE')),
      style: painter.converted(style, (value) => (barNotches.has(value) ? value : 'PROGRESS')),
      progress: painter.converted(progress, (value) => percentOf(Math.fround(clamped(value)) / 100)),
    },
  }
}
