import { UsageError } from './errors.js'

/** Milliseconds, or a number with a unit: `250ms`, `2s`, `5m`, `1h`, `20t` (ticks). */
export type Duration = number | string

export const tickMs = 50
const unitMs: Readonly<Record<string, number>> = { ms: 1, t: tickMs, s: 1000, m: 60_000, h: 3_600_000 }
// Node fires a longer timer at once.
const longestMs = 2 ** 31 - 1

export function toMs(duration: Duration): number {
  const [, amount, unit = ''] = /^(\d*\.?\d+) ?([a-z]+)$/.exec(String(duration).trim()) ?? []
  const ms = typeof duration === 'number' ? duration : Number(amount) * (unitMs[unit] ?? NaN)
  if (ms >= 0 && ms <= longestMs) return ms
  throw new UsageError(
    `"${duration}" is not a duration of up to 24 days. Write a number and a unit, such as 500ms, 2s, 5m or 20t.`,
  )
}

export function formatMs(ms: number): string {
  return ms < 1000 ? `${Math.round(ms)}ms` : `${Number((ms / 1000).toFixed(1))}s`
}

/** A moment of a recording, as `--at` takes it. */
export const timeSince = (startedAt: number, at: number): string => `${((at - startedAt) / 1000).toFixed(3)}s`
