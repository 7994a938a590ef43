import type { Text } from '../text/drawn.js'
import { splitLines, textOfRuns } from '../text/runs.js'

/** One drawn line. Tab rows and sidebar lines can have a score at their right. */
export interface SurfaceLine {
  readonly text: Text
  readonly score?: Text | null
}

export const words = (plain: string): Text => textOfRuns([{ text: plain }])

/** Splits at line feeds. */
export function linesIn(...texts: readonly (Text | null | undefined)[]): SurfaceLine[] {
  const lines: SurfaceLine[] = []
  for (const text of texts) if (text) for (const line of splitLines(text)) lines.push({ text: line })
  return lines
}

/** The line as a player reads it, score and all. */
export function wholeLine({ text, score }: SurfaceLine): Text {
  return score?.plain ? textOfRuns([...text.runs, { text: ' ' }, ...score.runs]) : text
}

export function plainLine({ text, score }: SurfaceLine): string {
  return score?.plain ? `${text.plain} ${score.plain}` : text.plain
}
