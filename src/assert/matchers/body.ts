import type { Viewer } from '../../observe/viewer.js'
import { releaseOf } from '../../protocol/release.js'
import { didYouMean } from '../../support/did-you-mean.js'
import { UsageError } from '../../support/errors.js'
import { abilityWords, factsOf } from '../../surfaces/bodies.js'
import { entityOf } from '../../surfaces/nametags.js'
import { same } from '../../view/same.js'
import {
  type Abilities,
  abilitiesOf,
  type Body,
  bodyOf,
  type EquipmentSlot,
  type SkinLayer,
  skinLayers,
} from '../../view/index.js'
import type { Matchers, WaitOptions } from '../check.js'
import { onlyOptions } from './surface-check.js'

/** What is left out is not judged. */
export interface ExpectedBody {
  /** Item ids such as `iron_helmet`, and `null` for an empty slot. */
  readonly equipment?: Readonly<Partial<Record<EquipmentSlot, string | null>>>
  /** Just these parts of the skin's outer layer show. */
  readonly skinLayers?: readonly SkinLayer[] | 'all'
  /** Whether the player and the viewer push each other. */
  readonly collides?: boolean
}

export interface BodyMatchers {
  /** Waits until this viewer has the player in sight, with this equipment, these skin layers and this collision. */
  toSeeBody(player: Viewer | string, expected: ExpectedBody, options?: WaitOptions): Promise<void>
  /** Waits until the bot's own client has this game mode and flight. */
  toHaveAbilities(expected: Partial<Abilities>, options?: WaitOptions): Promise<void>
}

export const equipmentSlots = ['hand', 'offhand', 'feet', 'legs', 'chest', 'head', 'body', 'saddle'] as const
export const gameModes = ['survival', 'creative', 'adventure', 'spectator'] as const

/** With `.not`, a mistyped word would pass whatever the server did. */
function requireAmong(word: string, kind: string, known: readonly string[]): void {
  if (!known.includes(word)) throw new UsageError(`"${word}" is not ${kind}. ${didYouMean(word, known)}`)
}

function givenIn(expected: object, matcher: string, ...keys: string[]): [string, unknown][] {
  onlyOptions(expected, matcher, ...keys)
  const given = Object.entries(expected).filter(([, value]) => value !== undefined)
  if (given.length === 0) throw new UsageError(`${matcher} needs at least one of ${keys.join(', ')}.`)
  return given
}

/** Each claim in words, with its test. */
function claimsOf(expected: ExpectedBody, gameVersion: string): [string, (body: Body) => boolean][] {
  const { equipment = {}, skinLayers: layers, collides } = expected
  onlyOptions(equipment, 'The equipment', ...equipmentSlots)
  const claims = Object.entries(equipment).map(([slot, item]): [string, (body: Body) => boolean] => {
    const id = item?.replace(/^minecraft:/, '')
    const items = releaseOf(gameVersion).data.items.map(({ name }) => name)
    if (id !== undefined) requireAmong(id, `an item on ${gameVersion}`, items)
    return [`${slot} ${id ?? 'empty'}`, (body) => body.equipment[slot as EquipmentSlot]?.id === id]
  })
  if (layers !== undefined) {
    const asked = layers === 'all' ? skinLayers : layers
    for (const layer of asked) requireAmong(layer, 'a skin layer', skinLayers)
    const wanted = skinLayers.filter((layer) => asked.includes(layer))
    claims.push([`skin layers ${wanted.join(' ') || 'none'}`, (body) => same(body.skinLayers, wanted)])
  }
  if (collides !== undefined)
    claims.push([collides ? 'collision' : 'no collision', (body) => body.collides === collides])
  if (claims.length === 0) throw new UsageError('toSeeBody needs equipment, skinLayers or collides.')
  return claims
}

export const bodyMatchers: Matchers<BodyMatchers, Viewer> = {
  toSeeBody(viewer, player, expected, options = {}) {
    onlyOptions(options, 'toSeeBody', 'within')
    onlyOptions(expected, 'toSeeBody', 'equipment', 'skinLayers', 'collides')
    if (player === viewer)
      throw new UsageError("A client is not sent its own player's body. Ask another bot.")
    const claims = claimsOf(expected, viewer.gameVersion)
    const name = typeof player === 'string' ? player : player.name
    const current = (): Body | null => bodyOf(viewer.view, entityOf(viewer.view, player)?.entityId ?? NaN)
    return {
      bot: viewer,
      kind: 'state',
      expected: `${name} in sight, with ${claims.map(([words]) => words).join(', ')}`,
      duration: options.within,
      holds() {
        const body = current()
        return body !== null && claims.every(([, holds]) => holds(body))
      },
      seen() {
        const body = current()
        return body ? factsOf(body) : [`no entity for ${name}`]
      },
      hint: () =>
        current()
          ? 'An entity that is spawned again starts bare. Send its equipment and its metadata after each spawn.'
          : undefined,
    }
  },

  toHaveAbilities(bot, expected, options = {}) {
    onlyOptions(options, 'toHaveAbilities', 'within')
    const given = givenIn(expected, 'toHaveAbilities', 'gameMode', 'mayFly', 'flying')
    if (expected.gameMode !== undefined) requireAmong(expected.gameMode, 'a game mode', gameModes)
    return {
      bot,
      kind: 'state',
      expected: given.map(([key, value]) => `${key} ${String(value)}`).join(', '),
      duration: options.within,
      holds: () => given.every(([key, value]) => abilitiesOf(bot.view)[key as keyof Abilities] === value),
      seen: () => [abilityWords(abilitiesOf(bot.view)).join(', ')],
      hint: () =>
        expected.mayFly || expected.flying
          ? 'A respawn, as for a new skin, resets flight on the client. Send the abilities again after it.'
          : undefined,
    }
  },
}
