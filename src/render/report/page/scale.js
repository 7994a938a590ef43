/** The value in `to` at the place where `value` stands in `from`. Both rise, and have at least two items. */
function interpolate(value, from, to) {
  const end = Math.max(
    1,
    from.findIndex((known, index) => known >= value || index === from.length - 1),
  )
  const share = (value - from[end - 1]) / (from[end] - from[end - 1])
  return to[end - 1] + share * (to[end] - to[end - 1])
}

/**
 * Maps times to places from 0 to 1, and back. Most of a scenario happens in a few milliseconds between
 * long waits, so a gap gets room by the root of its length.
 */
export function createScale(moments, endMs) {
  const times = [...new Set([0, ...moments, endMs])].sort((a, b) => a - b)
  let length = 0
  const lengths = times.map(
    (time, index) => (length += index === 0 ? 0 : 0.2 + Math.sqrt(time - times[index - 1])),
  )
  const places = lengths.map((each) => each / length)
  return {
    placeOf: (at) => interpolate(at, times, places),
    timeAt: (place) => interpolate(place, places, times),
  }
}
