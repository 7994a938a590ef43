import type { Component } from '../component.js'
import type { Run } from '../drawn.js'
import { flatten } from '../flatten.js'
import { textOfRuns } from '../runs.js'

const escape = (value: string): string => value.replace(/[\\*_~|`()[\]]/g, '\\$&')

/** Leaves only what Markdown-lite can say, so that neighbours which differ in nothing else merge. */
function sayable({ text, bold, italic, underlined, strikethrough, click }: Run): Run {
  if (click?.action === 'open_url') return { text, bold, italic, strikethrough, click }
  return { text, bold, italic, strikethrough, underlined }
}

function spell(run: Run): string {
  const markers = [run.italic && '*', run.bold && '**', run.underlined && '__', run.strikethrough && '~~']
  const marked = markers.reduce<string>(
    (inner, marker) => (marker ? marker + inner + marker : inner),
    escape(run.text),
  )
  return run.click ? `[${marked}](${escape(run.click.value)})` : marked
}

export function stringifyMarkdown(component: Component): string {
  return textOfRuns(flatten(component).runs.map(sayable)).runs.map(spell).join('')
}
