import { tickMs } from '../support/duration.js'
import type { Written } from './pieces.js'

export interface Animation {
  readonly frames: readonly Written[]
  readonly intervalMs: number
}

/** TAB counts in ticks, and takes a second for an interval that makes no sense. */
export function animationOf(frames: readonly Written[], changeIntervalMs = 0): Animation {
  const intervalMs =
    changeIntervalMs > 0 ? Math.max(tickMs, Math.round(changeIntervalMs / tickMs) * tickMs) : 1000
  return { frames, intervalMs }
}

export function frameIndexAt({ frames, intervalMs }: Animation, at: number): number {
  return Math.floor(at / intervalMs) % frames.length
}
