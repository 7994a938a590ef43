import type { Component } from '../component.js'
import type { Run } from '../drawn.js'
import { flatten } from '../flatten.js'
import { spellRuns } from '../legacy/stringify.js'
import { transform } from '../transform.js'
import { spellObject } from './objects.js'

function withObjectsAsTags(component: Component): Component {
  const { content } = component
  if (content.kind !== 'sprite' && content.kind !== 'head') return component
  return { ...component, content: { kind: 'text', text: spellObject(content) } }
}

export function stringifyTabText(component: Component): string {
  const stretches: Run[][] = []
  for (const run of flatten(transform(component, withObjectsAsTags)).runs) {
    const last = stretches.at(-1)
    if (last && last[0]!.font === run.font) last.push(run)
    else stretches.push([run])
  }
  // No colour crosses the edge of a font, so each stretch starts afresh.
  const spelled = stretches.map((runs) => {
    const { font } = runs[0]!
    return font === undefined ? spellRuns(runs) : `<font:${font}>${spellRuns(runs)}</font>`
  })
  return spelled.join('')
}
