import type { Condition } from '../../placeholders/conditions.js'
import { type Evaluation, hasWildcard, marks } from '../../placeholders/evaluation.js'
import { Expansion } from '../../placeholders/expansion.js'
import { type Piece, textOf, type Written } from '../../placeholders/pieces.js'
import type { PlaceholderPlayer } from '../../placeholders/provider.js'
import type { Registry } from '../../placeholders/registry.js'
import { tabWithTags } from '../../placeholders/syntaxes.js'
import { resolveRules, type VersionRule } from '../../support/game-version.js'
import { onceFor } from '../../support/once-for.js'
import type { Text } from '../../text/drawn.js'
import { parseJavaDouble } from '../../text/java-numbers.js'
import { tabText } from '../../text/tab/index.js'
import type { View } from '../../view/index.js'
import { drawFor } from '../../view/text/draw.js'
import { type Cell, cellsOf, plainCells, styleKeys } from '../compare/cells.js'
import type { Field } from '../compare/items.js'
import type { Displayed, Feature, TabConfig } from './config-types.js'
import { withNamedColor } from './named-colors.js'
import { miniMessageBy } from './platform.js'
import { ownerNamesIn, placeNames, type Property, propertyOf } from './properties.js'
import { stockCondition } from './read-features.js'

const clientRules = {
  hasBossBars: { since: '1.9', why: 'A 1.8 client has no boss bar packet.' },
  hasCollision: { since: '1.9', why: 'Earlier, a team has no collision rule.' },
  hasLongTeamTexts: { since: '1.13', why: 'Earlier, a prefix and a suffix hold 16 characters each.' },
  hasHexColors: { since: '1.16', why: 'Earlier, TAB or ViaVersion picks the nearest of 16 colours.' },
  shufflesBars: {
    since: '1.20.2',
    why: 'After a configuration phase, TAB sends its bars again in no fixed order.',
  },
  hasSlotCounts: {
    since: '1.19.3',
    why: 'Earlier, real entries cannot be unlisted, so a layout needs all 80.',
  },
  hasNumberFormats: { since: '1.20.3', why: 'Any text can stand in place of a score.' },
  hasShadows: { since: '1.21.4', why: 'Earlier, a shadow has no colour of its own.' },
  hasPictures: {
    since: '1.21.9',
    why: 'Earlier, TAB or ViaBackwards puts words in place of a sprite or head.',
  },
  hidesEmptyScores: {
    since: '26.2',
    why: 'TAB removes a below-name score whose text is empty, and the line goes.',
  },
} satisfies Record<string, VersionRule>

const rulesOf = onceFor(({ gameVersion }: View['client']) => resolveRules(clientRules, gameVersion))

/** One viewer's surroundings, as far as TAB's output depends on them. */
export interface Scene {
  readonly config: TabConfig
  readonly registry: Registry
  /** The viewer's client, for its version and language. */
  readonly view: View
  readonly viewer: PlaceholderPlayer
  /** The players in the viewer's list, the viewer among them. */
  readonly players: () => readonly PlaceholderPlayer[]
  readonly playerWith: (uuid: string) => PlaceholderPlayer | undefined
  /** The same, and those who are known to be on other servers of the network. */
  readonly network: () => readonly PlaceholderPlayer[]
  /** Those whom `%online%` counts. Undefined when the list may not hold everyone. */
  readonly counted: () => readonly PlaceholderPlayer[] | undefined
  /** Their number, where it can be told without listing them. */
  readonly count?: () => number
  /** Undefined when nobody said, so that the brand and the screen must tell. */
  readonly miniMessage: boolean | undefined
  readonly at: number
}

const noPictures = '<Object components were added in 1.21.9>'
const mostDrawn = 5000
const textsFor = onceFor<View['client'], Map<string, Text>>(() => new Map())
const cellsFor = onceFor<View['client'], Map<string, readonly Cell[]>>(() => new Map())

function keptIn<Value>(values: Map<string, Value>, key: string, compute: () => Value): Value {
  if (values.size >= mostDrawn) values.clear()
  const value = values.get(key) ?? compute()
  values.set(key, value)
  return value
}

/** TAB's evaluation of texts for one viewer and target. */
export class Painter {
  readonly expansion: Expansion
  readonly rules: Readonly<Record<keyof typeof clientRules, boolean>>

  constructor(
    readonly scene: Scene,
    readonly evaluation: Evaluation,
    readonly target = scene.viewer,
  ) {
    const { registry, viewer, at } = scene
    const context = {
      viewer,
      target,
      at,
      get online() {
        return scene.counted()
      },
      countOnline: scene.count,
    }
    this.expansion = new Expansion(registry, context, evaluation, tabWithTags)
    this.rules = rulesOf(scene.view.client)
  }

  holds(condition: Condition | undefined): boolean {
    return condition !== undefined && this.expansion.holds(condition)
  }

  isOff({ disabledWhen }: Feature): boolean {
    // The stock condition names a world that nobody has. It neither excuses a stranger nor takes the blame.
    const isStock = disabledWhen?.tests[0]?.text === stockCondition && disabledWhen.tests.length === 1
    return isStock ? this.target.world === 'disabledworld' : this.holds(disabledWhen)
  }

  shows({ condition }: Displayed): boolean {
    return condition === undefined || this.holds(condition)
  }

  /** The lines of a property. A stranger's group, world and server may be any that the files name. */
  property(name: Property): Written[] | undefined {
    return propertyOf(this.scene.config, this.placedTarget(), name)
  }

  /** The mode under which the viewer's list has the target, which decides how the row is drawn. */
  get isListedAsSpectator(): boolean {
    return (this.scene.view.players.get(this.target.uuid ?? '') ?? this.target).gameMode === 'spectator'
  }

  placedTarget(): PlaceholderPlayer {
    const { target, evaluation } = this
    const { groups, users, headerFooter } = this.scene.config
    const holders = [groups, users, ...(headerFooter ? [headerFooter.section] : [])]
    const anyOf = (what: string, names: readonly string[]): string | undefined =>
      names.length === 0
        ? undefined
        : [undefined, ...names][
            evaluation.pick({ key: `${what} of ${target.name}`, options: names.length + 1 })
          ]
    return {
      ...target,
      group: target.group ?? anyOf('group', ownerNamesIn(groups)),
      world: target.world ?? anyOf('world', placeNames(holders, 'per-world')),
      server: target.server ?? anyOf('server', placeNames(holders, 'per-server')),
    }
  }

  field(written: Written): Field {
    return { cells: this.cells(this.expansion.expand(written)), origin: written.origin }
  }

  /** The same array for the same text, so that what is worked out from it can be kept. */
  cells(pieces: readonly Piece[]): readonly Cell[] {
    const { evaluation, rules } = this
    const source = textOf(pieces)
    const miniMessage = this.usesMiniMessage(source)
    const wildcards = source.match(marks)?.map((mark) => evaluation.wildcardAt(mark))
    const key = JSON.stringify([miniMessage, evaluation.open, wildcards, pieces])
    return keptIn(cellsFor(this.scene.view.client), key, () => {
      const format = {
        draw: (text: string) => this.#draw(text, miniMessage),
        everyStyle: '&#010203&k&l&m&n&o',
      }
      const cells = cellsOf(pieces, format, evaluation)
      return rules.hasPictures ? cells : cells.map((cell) => this.#forOlderClient(cell))
    })
  }

  /** A setting that TAB converts, such as a colour's name. It is a wildcard while its value is unknown. */
  converted(written: Written, convert: (text: string) => string): Field {
    const pieces = this.expansion.expand(written)
    const text = textOf(pieces)
    const piece = pieces.find((one) => one.text !== '') ?? pieces[0]
    const value = hasWildcard(text)
      ? this.evaluation.mark({ placeholder: written.text, shape: 'plain' })
      : convert(text)
    return { cells: plainCells(value, this.evaluation, piece), origin: written.origin }
  }

  /** A score: decimals are rounded, and anything else is 0. */
  integer(written: Written): Field {
    return this.converted(written, (text) => String(Math.round(parseJavaDouble(text) ?? 0) | 0))
  }

  /** Either reading of a text is right unless the server is known, or one of them leaves a tag on screen. */
  usesMiniMessage(source: string): boolean {
    const { miniMessage, view } = this.scene
    if (miniMessage === false || !source.includes('<')) return false
    const byBrand = miniMessageBy(view)
    const brackets = (parsed: boolean): number => this.#draw(source, parsed).plain.split('<').length
    if (miniMessage || byBrand === 'certain' || brackets(false) > brackets(true)) {
      const note = 'This would match if the server had no MiniMessage, as on Spigot and BungeeCord.'
      return this.evaluation.rule({ key: 'MiniMessage', origin: undefined, held: true, note })
    }
    return (this.evaluation.pick({ key: 'MiniMessage', options: 2 }) === 0) === (byBrand === 'likely')
  }

  #forOlderClient(cell: Cell): Cell {
    const { hasShadows, hasHexColors } = this.rules
    if (cell.run.glyph)
      return {
        ...cell,
        free: styleKeys,
        wildcard: { placeholder: this.evaluation.open ? '…' : noPictures, shape: 'any' },
      }
    if (hasShadows) return cell
    if (hasHexColors) return { ...cell, free: [...cell.free, 'shadow'] }
    return withNamedColor({ ...cell, free: [...cell.free, 'shadow', 'font'] })
  }

  #draw(source: string, miniMessage: boolean): Text {
    const { client } = this.scene.view
    return keptIn(textsFor(client), `${miniMessage} ${source}`, () => {
      // An old client would lose hex colours, but it is sent none: they are reduced cell by cell.
      const rules = { ...client.rules, textIsOneLegacyString: false }
      return drawFor({ ...client, rules, memos: new Map() }, tabText.parse(source, { miniMessage }))
    })
  }
}
