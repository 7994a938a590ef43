import { type Expected, type Pattern, patternOf } from '../../assert/expected.js'
import { matchingLines } from '../../assert/matchers/surface-check.js'
import { Surface } from '../../assert/surface.js'
import type { Duration } from '../../support/duration.js'
import { OnlookerError } from '../../support/errors.js'
import { printable } from '../../support/printable.js'
import { linesIn, type SurfaceLine } from '../../surfaces/line.js'
import { entityOf } from '../../surfaces/nametags.js'
import { writtenLinesOf } from '../../surfaces/signs.js'
import type { Text } from '../../text/drawn.js'
import { type Figure, figuresAround } from '../../view/entities/figures.js'
import { heightOf } from '../../view/entities/seats.js'
import { type Entity, entityById, type Position, positionOf, signsOf, type View } from '../../view/index.js'
import { middleOf } from '../../view/world/signs.js'
import type { Actor } from '../actor.js'
import type { ClickOptions } from './click-options.js'
import { waitToFind } from './wait-to-find.js'

interface Target {
  readonly position: Position
  readonly lines: readonly Text[]
}

// In blocks. A reach is the game's, and half a block more for the target's own width.
const eyeHeight = 1.62
const reaches = { entity: 3.5, block: 5 }
const creativeReaches = { entity: 5.5, block: 5.5 }

/** From the eyes to the nearest point of something upright. */
function distanceTo(view: View, { x, y, z }: Position, height = 0): number {
  const from = positionOf(view, view.self)
  const eyes = from.y + eyeHeight
  return Math.hypot(x - from.x, Math.min(Math.max(eyes, y), y + height) - eyes, z - from.z)
}

function requireReach(view: View, what: string, kind: 'entity' | 'block', at: Position, height = 0): void {
  const reach = (view.self.gameMode === 'creative' ? creativeReaches : reaches)[kind]
  const distance = distanceTo(view, at, height)
  if (distance <= reach) return
  const from = positionOf(view, view.self)
  const offset = (axis: keyof Position): string => `${axis}: ${Number((at[axis] - from[axis]).toFixed(1))}`
  throw new OnlookerError(
    printable(
      `${view.client.viewer} cannot reach ${what}, ${distance.toFixed(1)} blocks away (${offset('x')}, ${offset('y')}, ${offset('z')}). Walk or teleport closer.`,
    ),
  )
}

/** One of the many things on a surface, picked afresh at each look by a line that it shows. */
abstract class Picked<Name extends 'nametag' | 'signs', Thing extends Target> extends Surface<Name> {
  /** @internal */
  declare readonly bot: Actor
  /** @internal */
  protected readonly showing: ReturnType<typeof matchingLines>
  readonly #shown: Expected
  readonly #pattern: Pattern
  readonly #among: Surface

  /** @internal */
  constructor(among: Surface, name: Name, shown: Expected) {
    super(among.bot, name)
    this.#among = among
    this.#shown = shown
    this.#pattern = patternOf(shown, among)
    this.showing = matchingLines(among, this.#pattern)
  }

  /** @internal Those that may show it. */
  protected abstract all(view: View): readonly Thing[]

  /** @internal Nearest first. A whole line wins, so that "Shop" picks that over "Shop rules". */
  protected matching(view: View): Thing[] {
    const showing = this.all(view).filter(({ lines }) => linesIn(...lines).some(this.#pattern.matches))
    const exact = showing.filter(({ lines }) => lines.some(({ plain }) => plain === this.#shown))
    return (exact.length > 0 ? exact : showing).sort(
      (a, b) => distanceTo(view, a.position) - distanceTo(view, b.position),
    )
  }

  /** @internal */
  ownLines(view: View): readonly SurfaceLine[] {
    return linesIn(...(this.matching(view)[0]?.lines ?? []))
  }

  /** @internal */
  protected async found(within: Duration | undefined): Promise<Thing> {
    const find = (): Thing[] => this.matching(this.bot.view)
    return (await waitToFind(this.#among, this.#pattern.description, within, find))[0]
  }

  /** @internal */
  protected get what(): string {
    return `the ${this.name === 'signs' ? 'sign' : 'entity'} with ${this.#pattern.description}`
  }

  override toString(): string {
    return `${this.bot.name}'s view of ${this.what}`
  }
}

/** One hologram or NPC, with all its lines. */
export class EntitySurface extends Picked<'nametag', Target & { readonly entityId: number }> {
  /** @internal For the matchers that ask about the entity under a nametag. */
  get player(): string {
    const { view } = this.bot
    return entityById(view, this.matching(view)[0]?.entityId ?? NaN)?.uuid ?? ''
  }

  /** Waits for it to show, and clicks it. */
  async click({ button = 'right', within }: ClickOptions = {}): Promise<void> {
    const { entityId } = await this.found(within)
    await clickEntity(this.bot, entityId, this.what, button)
  }

  /** @internal */
  protected all(view: View): readonly Figure[] {
    return figuresAround(view, this.showing(view).keys)
  }
}

/** One sign's written lines. */
export class SignSurface extends Picked<'signs', Target> {
  /** Waits for it to show, and clicks it. */
  async click({ button = 'right', within }: ClickOptions = {}): Promise<void> {
    const { position } = await this.found(within)
    requireReach(this.bot.view, this.what, 'block', middleOf(position))
    await this.bot.perform({ kind: 'click-block', position, button })
  }

  /** @internal */
  protected all(view: View): Target[] {
    return signsOf(view).map((sign) => ({ position: sign.position, lines: writtenLinesOf(sign) }))
  }
}

export async function clickPlayer(
  bot: Actor,
  player: Actor,
  { button = 'right', within }: ClickOptions,
): Promise<void> {
  if (player === bot) throw new OnlookerError(`${bot.name} cannot click on themselves.`)
  const find = (): Entity[] => [entityOf(bot.view, player) ?? []].flat()
  const [{ entityId }] = await waitToFind(new Surface(bot, 'nametags'), player.name, within, find)
  await clickEntity(bot, entityId, player.name, button)
}

async function clickEntity(
  bot: Actor,
  entityId: number,
  what: string,
  button: 'left' | 'right',
): Promise<void> {
  const { view } = bot
  const entity = entityById(view, entityId)
  const { type, data } = entity ?? {}
  if (!entity || data?.marker || /_display$|^area_effect_cloud$/.test(type?.name ?? ''))
    throw new OnlookerError(printable(`${bot.name} cannot click ${what}: it has no hitbox.`))
  requireReach(view, what, 'entity', positionOf(view, entity), heightOf(entity, view.client.rules))
  await bot.perform({ kind: 'click-entity', entityId, button })
}
