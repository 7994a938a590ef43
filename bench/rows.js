// How figures become rows of the table.
import { median } from './meters.js'

export const round = (value) =>
  Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 4 })
export const megabytes = (bytes) => `${round(bytes / 1e6)} MB`
export const seconds = (ms) => `${round(ms / 1000)} s`
export const milliseconds = (ms) => `${round(ms)} ms`
export const perSecond = (count) => `${round(count)}/s`

/** Alternates the contenders for some rounds, and gives the median of each one's figures. */
export async function alternate(rounds, contenders, run) {
  const results = contenders.map(() => [])
  for (let done = 0; done < rounds; done++) {
    for (const [index, contender] of contenders.entries()) results[index].push(await run(contender))
  }
  const medianOf = (runs) => Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))])
  return results.map((runs) => Object.fromEntries(medianOf(runs)))
}

export function fractionRow(measure, ours, theirs, unit, divisor) {
  const result = `1/${round(theirs / ours)}`
  return {
    measure,
    ours: unit(ours),
    peer: unit(theirs),
    result,
    target: `1/${divisor}`,
    met: ours * divisor <= theirs,
  }
}

export function multipleRow(measure, ours, theirs, unit, { atLeast = 0, atMost = Infinity }) {
  const times = ours / theirs
  const target = atLeast ? `at least ${atLeast}×` : `at most ${atMost}×`
  return {
    measure,
    ours: unit(ours),
    peer: unit(theirs),
    result: `${round(times)}×`,
    target,
    met: times >= atLeast && times <= atMost,
  }
}

export const growthRows = (what, [small, large]) => [
  multipleRow(`Ten times the ${what}: time`, large.ms, small.ms, milliseconds, { atMost: 12 }),
  multipleRow(`Ten times the ${what}: memory`, large.bytes, small.bytes, megabytes, { atMost: 12 }),
]
