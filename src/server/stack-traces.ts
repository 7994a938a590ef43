// A player cannot type a tab or start a line, so chat is not taken for a trace.
const frame = /(?:^\s+|\t)at \S+\(.*\)/
const heading = /^(?:Exception in thread "|(?:[a-z_$][\w$]*\.)+[\w$]*(?:Exception|Error)(?::|$))/
const sequel = /(?:^\s*|\t|\]: )(?:Caused by: |Suppressed: |\.\.\. \d+ (?:more|common frames))/

const framesOfEach = 4
const mostLines = 30

export const isFrame = (line: string): boolean => frame.test(line)

export const startsTrace = (line: string): boolean => frame.test(line) || heading.test(line)

/** Whether a line is more of the trace that the line before it was in. */
export const continuesTrace = (before: string, line: string): boolean =>
  frame.test(line) && (frame.test(before) || sequel.test(before))

/** Java's stack traces among these lines, each with the message above it and the first frames of each cause. */
export function tracesIn(lines: readonly string[]): string[] {
  const traces: string[][] = []
  let open: string[] | undefined
  let frames = 0
  let lastEnd = -1
  for (const [index, line] of lines.entries()) {
    const atFrame = frame.test(line)
    if (open && !atFrame && !sequel.test(line)) {
      // An exception's message can have several lines.
      if (
        frames === 0 &&
        open.length < mostLines &&
        lines.slice(index, index + 5).some((next) => frame.test(next))
      ) {
        open.push(line)
        continue
      }
      open = undefined
    }
    if (!open) {
      if (!startsTrace(line)) continue
      open = lines.slice(Math.max(lastEnd + 1, index - (atFrame ? 2 : 1)), index)
      traces.push(open)
      frames = 0
    }
    frames = atFrame ? frames + 1 : 0
    if (frames <= framesOfEach && !/\.\.\. \d+ (more|common)/.test(line)) open.push(line)
    else if (!atFrame) frames = 1
    lastEnd = index
  }
  return traces.map((trace) =>
    trace
      .slice(0, mostLines)
      .map((line) => `  ${line.replaceAll('\t', '  ')}`)
      .join('\n'),
  )
}
