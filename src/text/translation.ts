/** Literal text, or the index of an argument. */
export type TemplatePart = string | number

/** A translation's template cut at `%s`, `%2$s` and `%%`. Undefined if it has another specifier, such as `%d`. */
export function splitTemplate(template: string): TemplatePart[] | undefined {
  const specifier = /%(?:%|(?:(\d+)\$)?s)/y
  const parts: TemplatePart[] = []
  let nextArgument = 0
  let from = 0
  for (let at = template.indexOf('%'); at !== -1; at = template.indexOf('%', from)) {
    specifier.lastIndex = at
    const match = specifier.exec(template)
    if (!match) return undefined
    if (at > from) parts.push(template.slice(from, at))
    if (match[0] === '%%') parts.push('%')
    else parts.push(match[1] === undefined ? nextArgument++ : Number(match[1]) - 1)
    from = specifier.lastIndex
  }
  if (from < template.length) parts.push(template.slice(from))
  return parts
}
