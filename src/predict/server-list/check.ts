import { type Evaluation, hasWildcard } from '../../placeholders/evaluation.js'
import { Expansion } from '../../placeholders/expansion.js'
import { registryFor } from '../../placeholders/given.js'
import { textOf, type Written } from '../../placeholders/pieces.js'
import type { PlaceholderValue } from '../../placeholders/provider.js'
import { Registry } from '../../placeholders/registry.js'
import type { PlaceholderSettings } from '../../placeholders/settings.js'
import { profileSyntax } from '../../placeholders/syntaxes.js'
import { downsample } from '../../text/downsample.js'
import type { Text } from '../../text/drawn.js'
import { flatten } from '../../text/flatten.js'
import { parseJavaInt } from '../../text/java-numbers.js'
import { legacy } from '../../text/legacy/index.js'
import { miniMessage } from '../../text/minimessage/index.js'
import { splitLines } from '../../text/runs.js'
import { type Cell, cellsOf, plainCells, splitCells } from '../compare/cells.js'
import { comparePart, type Comparison, isFinding } from '../compare/checks.js'
import type { Expected, Field, Item, SeenItem } from '../compare/items.js'
import { plain } from '../compare/plain-text.js'
import type { ConfigWarning } from '../java-yaml/tree.js'
import { judgeExpression } from './expression.js'
import type { Profile, Profiles, Variant } from './read-profiles.js'

/** A server's answer to a ping, and what the ping told the server. */
export interface SeenStatus {
  readonly description: Text
  /** Null when the server hides them. */
  readonly players: {
    readonly online: number
    readonly max: number
    readonly sample: readonly { readonly name: string }[]
  } | null
  readonly version: { readonly name: string }
  /** The host name and the protocol number in the handshake. */
  readonly host?: string
  readonly protocol?: number
}

/** The result of comparing AdvancedServerList profiles with a ping. Plain JSON. */
export interface ProfileReport {
  readonly version: 1
  readonly ok: boolean
  readonly comparisons: readonly Comparison[]
  readonly unchecked: readonly string[]
  readonly warnings: readonly ConfigWarning[]
}

const hexProtocol = 735
const someText = { shape: 'plain' } as const
const someNumber = { shape: 'number' } as const
const fromLegacy = (source: string): Text => flatten(legacy.parse(source, { character: '§' }))
const changesMax = ({ extraPlayers, maxPlayers }: Variant): boolean =>
  (extraPlayers ?? maxPlayers) !== undefined

/** The host of a `host:port`, which is what `${server host}` gives. */
export const handshakeHost = (address: string): string =>
  address.replace(/:\d+$/, '').replace(/^\[(.*)]$/, '$1')

/** Compares a status with the first profile whose condition holds. Any of its random entries may match. */
export function compareWithProfiles(
  { profiles, warnings }: Profiles,
  status: SeenStatus,
  settings: PlaceholderSettings = {},
): ProfileReport {
  // Conditions and amounts see the server's own numbers, which a profile may have replaced in the answer.
  const variants = profiles.flatMap((profile) => profile.variants)
  const own = {
    online: variants.some(({ onlinePlayers }) => onlinePlayers) ? undefined : status.players?.online,
    max: variants.some(changesMax) ? undefined : status.players?.max,
  }
  const forConditions = registryFor(settings, providersFor(status, own))
  const forTexts = registryFor(settings, providersFor(status, status.players ?? {}))
  const context = { viewer: { name: '' } }

  function holds({ condition }: Profile, evaluation: Evaluation): boolean {
    const expansion = new Expansion(forConditions, context, evaluation, profileSyntax)
    const held = judgeExpression(condition, (text) => {
      const value = textOf(expansion.expand({ text }))
      return hasWildcard(value) ? undefined : value
    })
    const key = `${condition.origin?.file} condition`
    if (held === undefined) return evaluation.pick({ key, options: 2 }) === 0
    return condition.text.trim() === '' || evaluation.rule({ key, origin: condition.origin, held })
  }

  function predict(evaluation: Evaluation): Expected | undefined {
    const profile = profiles.find((one) => holds(one, evaluation))
    const variant =
      profile?.variants[evaluation.pick({ key: profile.origin.file, options: profile.variants.length })]
    const expansionOf = (registry: Registry): Expansion =>
      new Expansion(registry, context, evaluation, profileSyntax)
    return variant && expectedOf(variant, status, expansionOf(forTexts), expansionOf(forConditions))
  }

  const { comparisons, unchecked } = comparePart(predict, [seenOf(status)], () => true)
  const [first] = profiles
  const all: readonly Comparison[] =
    comparisons.length === 0 && first
      ? [
          {
            subject: 'profile',
            status: 'missing',
            expected: null,
            seen: status.description,
            ...(first.condition.origin ?? first.origin),
            via: [],
            note: "No profile's condition holds.",
          },
        ]
      : comparisons
  return {
    version: 1,
    ok: !all.some(isFinding),
    comparisons: all,
    unchecked: [...unchecked].sort(),
    warnings,
  }
}

function providersFor({ host, protocol }: SeenStatus, players: { online?: number; max?: number }): Registry {
  const values: Readonly<Record<string, Readonly<Record<string, PlaceholderValue>>>> = {
    player: {
      protocol: protocol ?? someNumber,
      ...Object.fromEntries(
        ['name', 'uuid', 'version', 'hasPlayedBefore', 'isBanned', 'isWhitelisted'].map((name) => [
          name,
          someText,
        ]),
      ),
    },
    server: {
      playersOnline: players.online ?? someNumber,
      playersMax: players.max ?? someNumber,
      host: host ?? someText,
      whitelistEnabled: someText,
    },
  }
  const registry = new Registry()
  for (const [identifier, fields] of Object.entries(values)) {
    registry.providers.set(identifier, {
      scope: 'server',
      resolve({ argument = '' }) {
        const [name = '', place] = argument.split(' ')
        if (!Object.hasOwn(fields, name)) return null
        // A world or a backend server follows the name.
        return place === undefined ? fields[name] : name === 'playersOnline' ? someNumber : someText
      },
    })
  }
  return registry
}

function seenOf({ description, players, version }: SeenStatus): SeenItem {
  const [first = null, second = null] = splitLines(description)
  const hover = (players?.sample ?? []).map(
    ({ name }, index) => [`hover line ${index + 1}`, fromLegacy(name)] as const,
  )
  return {
    'motd line 1': first,
    'motd line 2': second,
    'player count': plain(players ? 'shown' : 'hidden'),
    online: players ? plain(String(players.online)) : null,
    maximum: players ? plain(String(players.max)) : null,
    'count text': fromLegacy(version.name),
    'hover lines': plain(String(hover.length)),
    ...Object.fromEntries(hover),
  }
}

/** A line of the server list has room for about this many spaces, and for this many of the widest letters. */
const spacesInLine = 68
const widestInLine = 30

/** How many spaces centre a line depends on the plugin's table of letter widths. A short line needs some. */
function paddingFor(line: readonly Cell[], evaluation: Evaluation): Cell[] {
  const isShort = line.length > 0 && line.length < widestInLine && !line.some(({ wildcard }) => wildcard)
  return plainCells(' '.repeat(spacesInLine), evaluation).map((cell, index) => ({
    ...cell,
    optional: index > 0 || !isShort,
  }))
}

function expectedOf(
  variant: Variant,
  status: SeenStatus,
  expansion: Expansion,
  forAmounts: Expansion,
): Expected {
  const { evaluation } = expansion
  const { motd, hover, countText, hiddenBy, hoverHiddenBy, onlinePlayers, extraPlayers, maxPlayers, origin } =
    variant
  const cells = (lines: readonly Written[], hasHex: boolean): Cell[] => {
    const pieces = lines.flatMap((line, index) => [
      ...(index > 0 ? [{ text: '\n', trail: [] }] : []),
      ...expansion.expand(line),
    ])
    const draw = (source: string): Text => {
      const component = miniMessage.parse(source.replaceAll('§', '&'))
      return flatten(hasHex ? component : downsample(component))
    }
    return cellsOf(pieces, { draw, everyStyle: '<#010203><obf><b><st><u><i>' }, evaluation)
  }
  const value = (text: string, at = origin): Field => ({ cells: plainCells(text, evaluation), origin: at })

  const fields: Record<string, Field> = {}
  if (motd.length > 0) {
    const hasHex =
      status.description.runs.some(({ color }) => color?.startsWith('#')) ||
      (status.protocol ?? hexProtocol) >= hexProtocol
    const untagged = motd.map((line) => ({
      ...line,
      text: line.text.replace(/^<center>(.*?)(<\/center>)?$/is, '$1'),
    }))
    const lines = splitCells(cells(untagged, hasHex))
    for (const index of [0, 1]) {
      const drawn = lines[index]?.cells ?? []
      const padding = untagged[index]?.text === motd[index]?.text ? [] : paddingFor(drawn, evaluation)
      fields[`motd line ${index + 1}`] = {
        cells: [...padding, ...drawn],
        origin: (motd[index] ?? motd[0])?.origin,
      }
    }
  }
  fields['player count'] = value(hiddenBy ? 'hidden' : 'shown', hiddenBy)
  if (!hiddenBy && status.players) {
    const expectAmount = (field: string, amount: Written, base: number, fallback?: number): void => {
      const text = textOf(forAmounts.expand(amount))
      const number = hasWildcard(text) ? undefined : (parseJavaInt(text) ?? fallback)
      if (number !== undefined) fields[field] = value(String(base + number), amount.origin)
    }
    const amount = extraPlayers ?? maxPlayers
    if (onlinePlayers) expectAmount('online', onlinePlayers, 0)
    if (amount) expectAmount('maximum', amount, extraPlayers ? status.players.online : 0, 0)
    if (countText) fields['count text'] = { cells: cells([countText], false), origin: countText.origin }
    if (hoverHiddenBy) fields['hover lines'] = value('0', hoverHiddenBy)
    else if (hover.length > 0) fields['hover lines'] = value(String(hover.length), hover.at(-1)?.origin)
    for (const [index, line] of (hoverHiddenBy ? [] : hover).entries()) {
      fields[`hover line ${index + 1}`] = { cells: cells([line], false), origin: line.origin }
    }
  }
  const item: Item = { label: '', fields }
  return { items: [item], origin }
}
