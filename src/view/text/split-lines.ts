import type { Run, Text } from '../../text/drawn.js'

export function splitLines({ runs }: Text): Text[] {
  const lines: Run[][] = [[]]
  for (const run of runs) {
    run.text.split('\n').forEach((part, index) => {
      if (index > 0) lines.push([])
      if (part !== '') lines.at(-1)!.push({ ...run, text: part })
    })
  }
  return lines.map((line) => ({ plain: line.map((run) => run.text).join(''), runs: line }))
}
