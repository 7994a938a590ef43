// Reads JSON text with none of the code under test, so that a fault there cannot hide on both sides.

const decorations = ['bold', 'italic', 'underlined', 'strikethrough', 'obfuscated']
const styleKeys = [...decorations, 'color', 'shadow_color', 'font', 'insertion']
const eventKeys = ['click_event', 'hover_event', 'clickEvent', 'hoverEvent']

function sorted(value) {
  if (Array.isArray(value)) return value.map(sorted)
  if (typeof value !== 'object' || value === null) return value
  const entries = Object.entries(value).sort(([a], [b]) => a.localeCompare(b))
  return Object.fromEntries(entries.map(([key, item]) => [key, sorted(item)]))
}

function spelledOut(hover) {
  if (hover.action === 'show_text') {
    const key = 'contents' in hover ? 'contents' : 'value'
    return { ...hover, [key]: charactersOf(hover[key]) }
  }
  if (hover.contents) return { ...hover, contents: spelledOut(hover.contents) }
  return hover.name === undefined ? hover : { ...hover, name: charactersOf(hover.name) }
}

/** Each character, and each thing that is not text, with the whole style that it inherits. */
export function charactersOf(value, inherited = {}) {
  const { text = '', extra = [], ...rest } = typeof value === 'string' ? { text: value } : value
  const style = { ...inherited }
  for (const key of [...styleKeys, ...eventKeys]) {
    if (key in rest) style[key] = key.startsWith('hover') ? spelledOut(rest[key]) : rest[key]
    delete rest[key]
  }
  if (rest.with) rest.with = rest.with.map((argument) => charactersOf(argument))
  if ('separator' in rest) rest.separator = charactersOf(rest.separator)

  const own = Object.keys(rest).length > 0 ? [sorted(rest)] : [...text]
  return [
    ...own.map((content) => [content, sorted(style)]),
    ...extra.flatMap((child) => charactersOf(child, style)),
  ]
}
