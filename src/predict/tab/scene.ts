import type { Condition } from '../../placeholders/conditions.js'
import { hasWildcard, type Evaluation } from '../../placeholders/evaluation.js'
import { Expansion } from '../../placeholders/expansion.js'
import { textOf, type Piece, type Written } from '../../placeholders/pieces.js'
import type { PlaceholderPlayer } from '../../placeholders/provider.js'
import type { Registry } from '../../placeholders/registry.js'
import { tabWithTags } from '../../placeholders/syntaxes.js'
import { resolveRules, type VersionRule } from '../../support/game-version.js'
import { colorOf, rgbOf } from '../../text/color.js'
import type { Text } from '../../text/drawn.js'
import { parseJavaDouble } from '../../text/java-numbers.js'
import { tabText } from '../../text/tab/index.js'
import { draw, type View } from '../../view/index.js'
import { cellsOf, plainCells, type Cell } from '../compare/cells.js'
import type { Field } from '../compare/items.js'
import type { Displayed, Feature, TabConfig } from './config-types.js'
import { ownersIn, placeNames, propertyOf, type Property } from './properties.js'
import { stockCondition } from './read-features.js'

const clientRules = {
  hasBossBars: { since: '1.9', why: 'A 1.8 client has no boss bar packet.' },
  hasLongTeamTexts: { since: '1.13', why: 'Earlier, a prefix and a suffix hold 16 characters each.' },
  hasHexColors: { since: '1.16', why: 'Earlier, TAB or ViaVersion picks the nearest of 16 colours.' },
  hasSlotCounts: {
    since: '1.19.3',
    why: 'Earlier, real entries cannot be unlisted, so a layout needs all 80.',
  },
  hasNumberFormats: { since: '1.20.3', why: 'Any text can stand in place of a score.' },
  hasShadows: { since: '1.21.4', why: 'Earlier, a shadow has no colour of its own.' },
} satisfies Record<string, VersionRule>

/** One viewer's surroundings, as far as TAB's output depends on them. */
export interface Scene {
  readonly config: TabConfig
  readonly registry: Registry
  /** The viewer's client, for its version and language. */
  readonly view: View
  readonly viewer: PlaceholderPlayer
  /** The players in the viewer's list, the viewer among them. */
  readonly players: readonly PlaceholderPlayer[]
  /** Undefined when the list may not hold everyone. */
  readonly online: readonly PlaceholderPlayer[] | undefined
  readonly miniMessage: boolean
  readonly at: number
}

const mostDrawn = 5000
const drawnByClient = new WeakMap<View['client'], Map<string, Text>>()

/** TAB's evaluation of texts for one viewer and target. */
export class Painter {
  readonly expansion: Expansion
  readonly rules: Readonly<Record<keyof typeof clientRules, boolean>>

  constructor(
    readonly scene: Scene,
    readonly evaluation: Evaluation,
    readonly target = scene.viewer,
  ) {
    const { registry, viewer, online, at } = scene
    this.expansion = new Expansion(registry, { viewer, target, online, at }, evaluation, tabWithTags)
    this.rules = resolveRules(clientRules, scene.view.client.gameVersion)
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
      group: target.group ?? anyOf('group', [...new Set(ownersIn(groups).map(([name]) => name))]),
      world: target.world ?? anyOf('world', placeNames(holders, 'per-world')),
      server: target.server ?? anyOf('server', placeNames(holders, 'per-server')),
    }
  }

  /** Expands lines and joins them, as one text in which styles run on. */
  lines(lines: readonly Written[]): Piece[] {
    return lines.flatMap((line, index) => {
      const pieces = this.expansion.expand(line)
      return index < lines.length - 1
        ? [...pieces, { text: '\n', trail: line.origin ? [line.origin] : [] }]
        : pieces
    })
  }

  field(written: Written): Field {
    return { cells: this.cells(this.expansion.expand(written)), origin: written.origin }
  }

  cells(pieces: readonly Piece[]): Cell[] {
    const miniMessage = this.#usesMiniMessage(textOf(pieces))
    const format = {
      draw: (source: string) => this.#draw(source, miniMessage),
      everyStyle: '&#010203&k&l&m&n&o',
    }
    const cells = cellsOf(pieces, format, this.evaluation)
    if (this.rules.hasShadows) return cells
    const isHex = ({ run: { color } }: Cell): boolean =>
      color !== undefined && colorOf(rgbOf(color)).startsWith('#')
    return cells.map((cell) => ({
      ...cell,
      free: [...cell.free, 'shadow', ...(isHex(cell) && !this.rules.hasHexColors ? ['color' as const] : [])],
    }))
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

  #usesMiniMessage(source: string): boolean {
    if (!this.scene.miniMessage || !/<[^#$]/.test(source)) return this.scene.miniMessage
    const note = 'This would match if the server had no MiniMessage, as on Spigot and BungeeCord.'
    return this.evaluation.rule({ key: 'MiniMessage', origin: undefined, held: true, note })
  }

  #draw(source: string, miniMessage: boolean): Text {
    const { view } = this.scene
    const drawn = drawnByClient.get(view.client) ?? new Map<string, Text>()
    if (drawn.size >= mostDrawn) drawn.clear()
    const key = `${miniMessage} ${source}`
    const text = drawn.get(key) ?? draw(view, tabText.parse(source, { miniMessage }))
    drawnByClient.set(view.client, drawn.set(key, text))
    return text
  }
}
