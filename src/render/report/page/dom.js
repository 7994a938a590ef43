/* global document */

/** An element with these properties. Names with a hyphen are attributes, and strings among the children stay text. */
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag)
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes('-')) made.setAttribute(name, value)
    else made[name] = value
  }
  made.append(...children.flat().filter(Boolean))
  return made
}

export const seconds = (ms) => `${(Math.floor(ms) / 1000).toFixed(3)}s`

export const dateOf = (ms) =>
  new Date(ms).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'long' })

/** The mark of each outcome, in the order of the totals. */
export const marks = { failed: '✕', retried: '↻', passed: '✓', skipped: '–', recorded: '•' }

/** A test for texts that hold every word of a filter, in any order. */
export function matcherFor(filter) {
  const words = filter.toLowerCase().split(/\s+/)
  return (text) => words.every((word) => text.toLowerCase().includes(word))
}
