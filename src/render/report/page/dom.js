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

const outcomes = {
  passed: { name: 'passed', mark: '✓' },
  failed: { name: 'failed', mark: '✕' },
  recorded: { name: 'recorded', mark: '•' },
}

export function outcomeOf({ verdict }) {
  if (!verdict) return outcomes.recorded
  return verdict.passed ? outcomes.passed : outcomes.failed
}
