import { Evaluation } from '../../placeholders/evaluation.js'
import type { PlaceholderPlayer } from '../../placeholders/provider.js'
import type { PlaceholderSettings } from '../../placeholders/settings.js'
import type { Text } from '../../text/drawn.js'
import { parseJavaInt } from '../../text/java-numbers.js'
import { emptyText, textOfRuns } from '../../text/runs.js'
import {
  columnsFor,
  emptyView,
  type Nametag,
  pingBarsFor,
  type Snapshot,
  snapshotOf,
  type TabRow,
} from '../../view/index.js'
import { textOfCells } from '../compare/cells.js'
import type { Expected, Field, Item } from '../compare/items.js'
import { plain } from '../compare/plain-text.js'
import type { ConfigWarning } from '../java-yaml/tree.js'
import { barNotches } from './bar-values.js'
import { buildScene } from './build-scene.js'
import type { TabConfig } from './config-types.js'
import { chosenLayout, drawnSlots, predictSlot } from './predict-layout.js'
import { sortedPlayers } from './predict-order.js'
import { heartsMark, predictBelowName, predictNametag, predictRow } from './predict-players.js'
import { predictBossBars, predictMargin, predictSidebar } from './predict-screen.js'
import { groupsIn } from './properties.js'
import { slotsInLayout } from './read-features.js'
import { Painter } from './scene.js'
import { teamNameLimit } from './sorting.js'

/** What a TAB folder should show, drawn with no server. Plain JSON. */
export interface TabPreview {
  readonly version: 1
  readonly folder: string
  readonly tabVersion: string
  /** One for each viewer. It holds the viewer's own nametag too. */
  readonly snapshots: readonly Snapshot[]
  /** Placeholders that show a made-up value, or their own name. */
  readonly unchecked: readonly string[]
  readonly warnings: readonly ConfigWarning[]
}

export interface PreviewOptions {
  readonly viewers: readonly string[]
  /** Who else is online. By default, those whom the settings name, or else one player of each group. */
  readonly players?: readonly PlaceholderPlayer[]
  readonly gameVersion: string
  readonly protocol: number
  readonly settings?: PlaceholderSettings
  readonly at: number
}

const mostSampleGroups = 15
const samplePing = 42

function castOf(
  config: TabConfig,
  { viewers, players, settings }: PreviewOptions,
): readonly PlaceholderPlayer[] {
  const given = Object.keys({ ...settings?.tab?.groups, ...settings?.permissions })
  const samples = groupsIn(config)
    .filter((group) => group !== 'default')
    .slice(0, mostSampleGroups)
    .map((group) => ({ name: group.replace(/^./, (initial) => initial.toUpperCase()).slice(0, 16), group }))
  const others = players ?? (given.length > 0 ? given.map((name) => ({ name })) : samples)
  const isViewer = (name: string): boolean =>
    viewers.some((viewer) => viewer.toLowerCase() === name.toLowerCase())
  return [
    ...viewers.map((name) => others.find((other) => other.name === name) ?? { name }),
    ...others.filter(({ name }) => !isViewer(name)),
  ]
}

export function previewTabConfig(config: TabConfig, options: PreviewOptions): TabPreview {
  const { gameVersion, protocol, settings = {}, at } = options
  const players = castOf(config, options).map((player, index) => ({
    uuid: `00000000-0000-4000-8000-${String(index + 1).padStart(12, '0')}`,
    ping: samplePing,
    world: 'world',
    health: 20,
    gameMode: 'survival' as const,
    gameVersion,
    protocol,
    ...player,
  }))
  const evaluation = new Evaluation()
  const snapshots = players.slice(0, options.viewers.length).map((viewer) => {
    const view = emptyView({ viewer: viewer.name, gameVersion })
    const roster = {
      viewer,
      everyone: () => players,
      count: () => players.length,
      withUuid: (uuid: string) => players.find((one) => one.uuid === uuid),
    }
    const scene = buildScene(config, { view, roster, settings, at, isSeen: false })
    return { ...snapshotOf(view, at), ...predicted(new Painter(scene, evaluation)) }
  })
  const { folder, version, warnings } = config
  return {
    version: 1,
    folder,
    tabVersion: version.label,
    snapshots,
    unchecked: [...evaluation.unchecked].sort(),
    warnings,
  }
}

const drawn = (field: Field | undefined): Text | null =>
  field?.cells.length ? textOfCells(field.cells) : null
const valueOf = (field: Field | undefined): string => drawn(field)?.plain ?? ''

function margin(expected: Expected | undefined): Text | null {
  const lines = expected?.items.map(({ fields }) => drawn(fields.text)?.runs ?? []) ?? []
  const text = textOfRuns(lines.flatMap((runs, index) => (index > 0 ? [{ text: '\n' }, ...runs] : runs)))
  return text.plain === '' ? null : text
}

function predicted(painter: Painter): Pick<Snapshot, 'tab' | 'nametags' | 'sidebar' | 'bossBars'> {
  const { scene, evaluation } = painter
  const players = scene.config.teams
    ? sortedPlayers(scene, scene.players(), false, teamNameLimit - (scene.config.layouts ? 1 : 0))
    : scene.players().toSorted((one, other) => one.name.localeCompare(other.name, 'en'))
  const painters = players.map((player) => new Painter(scene, evaluation, player))
  const layout = chosenLayout(painter)
  const drawsHearts = scene.config.listScore?.hearts !== undefined
  const rows = layout
    ? drawnSlots(painter, layout).map((_, index) =>
        rowOf(predictSlot(painter, index)?.items[0], { name: '', ping: samplePing }),
      )
    : painters
        .slice(0, slotsInLayout)
        .map((one) =>
          rowOf(predictRow(one)?.items[0], one.target, predictNametag(one)?.items[0], drawsHearts),
        )
  const [title, ...lines] = predictSidebar(painter)?.items ?? []
  return {
    tab: {
      header: margin(predictMargin(painter, 'header')),
      footer: margin(predictMargin(painter, 'footer')),
      columns: columnsFor(rows.length),
      rows,
      heads: false,
    },
    nametags: painters.flatMap(nametagOf),
    sidebar: title
      ? {
          title: drawn(title.fields.text) ?? emptyText,
          lines: lines.map(({ fields }) => ({
            text: drawn(fields.text) ?? emptyText,
            score: drawn(fields.score),
          })),
        }
      : null,
    bossBars: (predictBossBars(painter)?.items ?? []).map(({ fields }) => ({
      title: drawn(fields.text) ?? emptyText,
      progress: Number(valueOf(fields.progress)) / 100,
      color: valueOf(fields.color).toLowerCase(),
      notches: barNotches.get(valueOf(fields.style)) ?? 0,
    })),
  }
}

/** With no list name, a client draws the name with its team's prefix and suffix. */
function rowOf(item: Item | undefined, player: PlaceholderPlayer, tag?: Item, drawsHearts = false): TabRow {
  const { text = tag?.fields.text, score, ping: pingField } = item?.fields ?? {}
  const ping = parseJavaInt(valueOf(pingField)) ?? player.ping ?? 0
  const hearts = drawsHearts && score !== undefined && score.cells.length > 0
  return {
    uuid: player.uuid ?? '',
    profileName: player.name,
    text: text ? textOfCells(text.cells) : plain(player.name),
    ...(hearts
      ? { score: null, hearts: parseJavaInt(valueOf(score).slice(heartsMark.length)) }
      : { score: drawn(score) }),
    ping,
    pingBars: pingBarsFor(ping),
    gameMode: player.gameMode ?? 'survival',
    skin: null,
    hat: true,
  }
}

function nametagOf(painter: Painter, index: number): Nametag[] {
  const tag = predictNametag(painter)
  const belowName = drawn(predictBelowName(painter)?.items[0]?.fields.text)
  if (tag ? tag.items.length === 0 : !belowName) return []
  const name = drawn(tag?.items[0]?.fields.text) ?? plain(painter.target.name)
  const lines = belowName ? [name, belowName] : [name]
  return [
    {
      entityId: index + 1,
      uuid: painter.target.uuid ?? null,
      entityType: 'player',
      lines,
      belowName,
      dim: false,
    },
  ]
}
