import { anyTextMark } from '../../placeholders/evaluation.js'
import { type Piece, textOf } from '../../placeholders/pieces.js'
import type { Color } from '../../text/component.js'
import { nearestTabColor } from '../../text/tab/colors.js'
import { type Cell, plainCells, styleKeys } from '../compare/cells.js'
import type { Expected, Field } from '../compare/items.js'
import type { ListScore, Objective } from './config-types.js'
import { fitForOldClients } from './old-clients.js'
import type { Property } from './properties.js'
import { Painter } from './scene.js'

const profileNameOf = ({ target }: Painter): string => target.nick ?? target.name
const bare = (text: string): Piece => ({ text, trail: [] })

function propertyPieces(painter: Painter, name: Property, fallback = ''): Piece[] {
  if (painter.scene.config.usesDatabase) {
    return [bare(painter.evaluation.unknown(`${name} from the database`, { shape: 'any', sample: fallback }))]
  }
  const lines = painter.property(name)
  return lines ? painter.expansion.expand(...lines) : [{ ...bare(fallback), suppliedBy: '%player%' }]
}

const firstOriginOf = (pieces: readonly Piece[]): Field['origin'] =>
  (pieces.find(({ text, trail }) => text !== '' && trail.length > 0) ?? pieces[0])?.trail[0]

/** The target's name in the list, or undefined when TAB leaves it to the server. */
export function listNameOf(painter: Painter): Field | undefined {
  const { listNames } = painter.scene.config
  if (!listNames || painter.isOff(listNames)) return undefined
  const pieces = [
    ...propertyPieces(painter, 'tabprefix'),
    ...propertyPieces(painter, 'customtabname', painter.target.name),
    ...propertyPieces(painter, 'tabsuffix'),
  ]
  // The client itself slants a spectator's name.
  const free = painter.isListedAsSpectator ? ['italic' as const] : []
  const cells = painter.cells(pieces).map((cell) => ({ ...cell, free: [...cell.free, ...free] }))
  return { cells, origin: firstOriginOf(pieces) ?? listNames.origin }
}

function scoreOf(painter: Painter, { value, fancyValue }: Objective): Field {
  return painter.rules.hasNumberFormats && fancyValue ? painter.field(fancyValue) : painter.integer(value)
}

/** Stands before the points of a score that is drawn as hearts. */
export const heartsMark = '♥ '

function listScoreOf(painter: Painter, listScore: ListScore): Field {
  if (!listScore.hearts) return scoreOf(painter, listScore)
  const mark = painter.converted({ ...listScore.hearts, text: '' }, () => heartsMark)
  const points = painter.integer(listScore.value)
  return { ...points, cells: [...mark.cells, ...points.cells] }
}

/** The target's row in the ordinary list. */
export function predictRow(painter: Painter): Expected | undefined {
  const { scene, evaluation, target } = painter
  const { listScore, listNames, spoofedPing } = scene.config
  const fields: Record<string, Field> = {}
  const name = listNameOf(painter)
  if (name) fields.text = name
  if (listScore && !painter.isListedAsSpectator) {
    const isOff = new Painter(scene, evaluation).isOff(listScore)
    fields.score = isOff ? { cells: [], origin: listScore.origin } : listScoreOf(painter, listScore)
  }
  if (spoofedPing) fields.ping = painter.integer(spoofedPing)
  const origin = (listNames ?? listScore)?.origin ?? spoofedPing?.origin
  return origin && Object.keys(fields).length > 0
    ? { items: [{ label: target.name, fields }], origin }
    : undefined
}

/** The target's name in the world. Riding lines of other plugins may stand around it. */
export function predictNametag(painter: Painter): Expected | undefined {
  const { teams } = painter.scene.config
  if (!teams || painter.isOff(teams)) return undefined
  const label = painter.target.name
  const prefix = propertyPieces(painter, 'tagprefix')
  const suffix = propertyPieces(painter, 'tagsuffix')
  const cells = [...prefixAndName(painter, prefix), ...suffixCells(painter, suffix)]
  const item = { label, fields: { text: { cells, origin: firstOriginOf([...prefix, ...suffix]) } } }
  const isInvisible = teams.invisibleWhen && isMet(painter, teams.invisibleWhen)
  return { items: isInvisible ? [] : [item], hidden: isInvisible ? [item] : [], origin: teams.origin }
}

/** A plain `true` or `false` has no test to reverse, so the setting itself is the verdict. */
function isMet(painter: Painter, condition: NonNullable<Objective['disabledWhen']>): boolean {
  const held = painter.holds(condition)
  if (condition.tests.length > 0) return held
  const note = `This would match if this were ${!held}.`
  return painter.evaluation.rule({ key: 'invisible-nametags', origin: condition.origin, held, note })
}

/** The name takes the prefix's last colour, as one of the sixteen, and from 1.13 none of its decorations. */
function prefixAndName(painter: Painter, prefix: readonly Piece[]): Cell[] {
  const { cells: kept, codesAtCut } = fitForOldClients(painter, 'affix', prefix)
  const styleAfter = (pieces: readonly Piece[]): Cell | undefined =>
    painter.cells([...pieces, bare('x')]).at(-1)
  const colorOf = (cell: Cell | undefined): Color => nearestTabColor(cell?.run.color ?? 'white')
  const last = styleAfter(prefix)
  // On an old client the last code that fits colours the name, unless ViaVersion adds the team's colour.
  const color = colorOf(codesAtCut === undefined ? last : styleAfter([bare(codesAtCut)]))
  const nearCut = kept.filter((_, index) => kept[index + 1]?.optional ?? true)
  const otherColors = codesAtCut === undefined ? [] : [last, ...nearCut].map(colorOf)
  const mayHoldCodes = codesAtCut !== undefined && kept.some(({ wildcard }) => wildcard?.shape === 'any')
  const isCertain = !mayHoldCodes && !last?.free.includes('color')
  // Decorations run on before 1.13. From then on, a prefix with no colour gives the team its decoration instead.
  const isBare = painter.rules.hasLongTeamTexts && color !== 'white'
  const free = styleKeys.filter((key) => !isCertain || (key !== 'color' && !isBare))
  const name = profileNameOf(painter)
  const run = { text: name, color }
  const nameCells = plainCells(name, painter.evaluation, { ...bare(name), suppliedBy: '%player%' }).map(
    ({ character, wildcard, piece }) => ({
      character,
      run,
      free,
      wildcard,
      piece,
      otherColors,
      styledBy: last?.styledBy,
    }),
  )
  return [...inheriting(painter, kept), ...nameCells]
}

function suffixCells(painter: Painter, suffix: readonly Piece[]): readonly Cell[] {
  if (textOf(suffix) === '') return []
  // Before 1.13 the prefix's codes run on into the suffix, as those of an unknown text would.
  const runsOn = !painter.rules.hasLongTeamTexts && painter.evaluation.open
  const cells = runsOn ? painter.cells([bare(anyTextMark), ...suffix]).slice(1) : painter.cells(suffix)
  return inheriting(painter, fitForOldClients(painter, 'affix', suffix, cells).cells)
}

/** Text with no colour of its own is white or takes the team's, by the release of TAB and the server. */
function inheriting({ evaluation }: Painter, cells: readonly Cell[]): readonly Cell[] {
  const isUncoloured = ({ run, styledBy }: Cell): boolean =>
    run.color === undefined || (run.color === 'white' && !/[&§]f|<white/i.test(styledBy?.text ?? ''))
  return evaluation.open
    ? cells.map((cell) => (isUncoloured(cell) ? { ...cell, free: [...cell.free, 'color'] } : cell))
    : cells
}

/** How the target's team behaves. */
export function predictTeamRules(painter: Painter): Expected | undefined {
  const { teams } = painter.scene.config
  if (!teams || painter.isOff(teams)) return undefined
  const { collidesWhen, seesFriendlyInvisibles } = teams
  const fields: Record<string, Field> = {}
  if (collidesWhen && painter.rules.hasCollision) {
    const text = painter.holds(collidesWhen) ? 'always' : 'never'
    fields.collision = painter.converted({ text, origin: collidesWhen.origin }, String)
  }
  if (seesFriendlyInvisibles)
    fields['sees friendly invisibles'] = painter.converted(seesFriendlyInvisibles, String)
  return { items: [{ label: painter.target.name, fields }], origin: teams.origin }
}

/** The score and title under the target's name. */
export function predictBelowName(painter: Painter): Expected | undefined {
  const { scene, evaluation, target } = painter
  const { belowName } = scene.config
  if (!belowName) return undefined
  const viewer = new Painter(scene, evaluation)
  if (viewer.isOff(belowName)) return { items: [], origin: belowName.origin }
  const score = scoreOf(painter, belowName)
  const optional =
    painter.rules.hidesEmptyScores && score.cells.every(({ wildcard }) => wildcard?.shape === 'any')
  if (optional && score.cells.length === 0) return { items: [], origin: belowName.origin }
  const title = fitForOldClients(viewer, 'title', viewer.expansion.expand(belowName.title)).cells
  const cells = [...score.cells, ...plainCells(' ', evaluation), ...title]
  return {
    items: [{ label: target.name, fields: { text: { cells, origin: score.origin } }, optional }],
    origin: belowName.origin,
  }
}
