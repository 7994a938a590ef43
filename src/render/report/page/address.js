/* global location, history */

/** Browsers refuse a page that rewrites its address much more often. */
const gapMs = 100
let timer
let waiting

/** An address such as `#3?at=120.5&filter=nick`. */
export function addressOf({ number, at, filter }) {
  const query = new URLSearchParams({ ...(at !== undefined && { at }), ...(filter && { filter }) }).toString()
  return `#${number}${query && `?${query}`}`
}

export function readAddress() {
  const [number, query] = location.hash.slice(1).split('?')
  const values = new URLSearchParams(query)
  const at = Number.parseFloat(values.get('at'))
  return {
    number: Number(number),
    at: Number.isFinite(at) ? at : undefined,
    filter: values.get('filter') ?? '',
  }
}

/** Keeps the page's state in its address, for a reload and for Back. */
export function remember(state) {
  waiting = state
  if (timer === undefined) writeAddress()
}

export function writeAddress() {
  clearTimeout(timer)
  timer = waiting && setTimeout(writeAddress, gapMs)
  if (waiting) history.replaceState(null, '', addressOf(waiting))
  waiting = undefined
}
