import { printable } from '../support/printable.js'
import type { Run, Text } from '../text/drawn.js'
import { channelsOf, rgbOf } from '../text/color.js'

export interface AnsiOptions {
  /** False gives plain text. See `wantsColor`. */
  readonly color: boolean
}

/** Whether to colour what goes to a stream: `FORCE_COLOR` decides, then `NO_COLOR`, then whether it is a terminal. */
export function wantsColor(
  stream: { readonly isTTY?: boolean } = process.stdout,
  env: NodeJS.ProcessEnv = process.env,
): boolean {
  if (env.FORCE_COLOR !== undefined) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false'
  if (env.NO_COLOR) return false
  return stream.isTTY === true && env.TERM !== 'dumb'
}

// Obfuscated text blinks: a terminal has nothing closer, and a tester wants to read it.
const decorationCodes = [
  ['bold', 1],
  ['italic', 3],
  ['underlined', 4],
  ['obfuscated', 5],
  ['strikethrough', 9],
] as const

function codesOf(run: Run): string {
  const codes: number[] = decorationCodes.filter(([name]) => run[name]).map(([, code]) => code)
  if (run.color !== undefined) codes.push(38, 2, ...channelsOf(rgbOf(run.color)))
  return codes.join(';')
}

/** Text for a terminal, in true colour or plain. Escapes in the text itself are spelled out. */
export function ansiText(text: Text, { color }: AnsiOptions = { color: wantsColor() }): string {
  if (!color) return printable(text.plain)
  return text.runs
    .map((run) => {
      const codes = codesOf(run)
      const safe = printable(run.text)
      // Each line closes its own style, so that a caller can indent or cut lines.
      return codes === '' ? safe : safe.replace(/[^\n]+/g, (line) => `\x1b[${codes}m${line}\x1b[0m`)
    })
    .join('')
}
