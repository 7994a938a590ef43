import { entityOf } from '../../surfaces/nametags.js'
import { sameColor } from '../../text/color.js'
import type { Color } from '../../text/component.js'
import { type Entity, glowOf, nametagOf } from '../../view/index.js'
import type { Matchers, WaitOptions } from '../check.js'
import { type Expected, patternOf } from '../expected.js'
import type { NametagSurface, Surface } from '../surface.js'
import { allLines, onlyOptions, requireSurface, stateCheck } from './surface-check.js'

export interface NametagMatchers {
  /** Waits until the viewer has the player's entity, and draws no line over it. */
  toBeHidden(options?: WaitOptions): Promise<void>
  /** Waits until the below-name line shows this. */
  toShowBelowName(expected: Expected, options?: WaitOptions): Promise<void>
  /** Waits until the player has an outline of this colour. */
  toGlow(color: Color, options?: WaitOptions): Promise<void>
}

function entityUnder(surface: Surface, matcher: string, options: WaitOptions): () => Entity | undefined {
  onlyOptions(options, matcher, 'within')
  requireSurface(surface, matcher, 'nametag')
  return () => entityOf(surface.bot.view, (surface as NametagSurface).player)
}

export const nametagMatchers: Matchers<NametagMatchers, Surface> = {
  toBeHidden(surface, options = {}) {
    const entity = entityUnder(surface, 'toBeHidden', options)
    const drawn = allLines(surface)
    // Without the entity, this would pass for a player who has merely not spawned yet.
    const holds = (): boolean => drawn().total === 0 && entity() !== undefined
    return stateCheck(surface, options, 'the player in sight, with no nametag', holds)
  },

  toShowBelowName(surface, expected, options = {}) {
    const entity = entityUnder(surface, 'toShowBelowName', options)
    const pattern = patternOf(expected, surface)
    return stateCheck(surface, options, `a below-name line with ${pattern.description}`, () => {
      const text = nametagOf(surface.bot.view, entity()?.entityId ?? NaN)?.belowName
      return !!text && pattern.matches({ text })
    })
  },

  toGlow(surface, color, options = {}) {
    const entity = entityUnder(surface, 'toGlow', options)
    const glow = (): Color | undefined => glowOf(surface.bot.view, entity()?.entityId ?? NaN)?.color
    return {
      ...stateCheck(surface, options, `a ${color} outline`, () => sameColor(glow(), color)),
      seen: () => [glow() ? `a ${glow()} outline` : 'no outline'],
    }
  },
}
