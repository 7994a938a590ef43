import { ansiText, wantsColor } from '../../render/ansi-text.js'
import { UsageError } from '../../support/errors.js'
import { printNotice } from '../../support/notice.js'
import { printable } from '../../support/printable.js'
import type { Component } from '../../text/component.js'
import { downsample } from '../../text/downsample.js'
import { TextError } from '../../text/errors.js'
import { flatten } from '../../text/flatten.js'
import { formatNames, formats, type FormatName } from '../../text/formats.js'
import { print } from '../print.js'
import { readStandardInput } from './read-input.js'

export interface TextFlags {
  readonly from: string
  readonly to: string
  readonly gameVersion?: string
  readonly strict?: boolean
}

const previews = ['preview', 'ansi'] as const
const excerptReach = 40

async function choose<Name extends string>(
  flag: string,
  given: string,
  known: readonly Name[],
): Promise<Name> {
  const chosen = known.find((name) => name === given.toLowerCase())
  if (chosen) return chosen
  const { didYouMean } = await import('../../support/did-you-mean.js')
  throw new UsageError(`${flag} "${given}" is not a text format. ${didYouMean(given, known)}`)
}

/** The line around a fault, with a mark under it. */
function excerpt(input: string, position: number): string {
  const before = input
    .slice(Math.max(position - excerptReach, 0), position)
    .split('\n')
    .at(-1)!
  const [after] = input.slice(position, position + excerptReach).split('\n')
  return `\n  ${before}${after}\n  ${' '.repeat([...printable(before)].length)}^`
}

function read(input: string, from: FormatName, strict: boolean | undefined): Component {
  if (from !== 'minimessage') return formats[from].parse(input)
  const warnings = new Set<string>()
  const onInvalidTag = (name: string, reason: string): void =>
    void warnings.add(`<${name}> stays as text: ${reason}.`)
  const component = formats.minimessage.parse(input, { strict, onInvalidTag })
  for (const warning of warnings) printNotice(warning)
  return component
}

function write(
  component: Component,
  to: FormatName | (typeof previews)[number],
  gameVersion?: string,
): string {
  const shown = gameVersion === undefined ? component : downsample(component, gameVersion)
  if (to === 'preview' || to === 'ansi')
    return ansiText(flatten(shown), { color: to === 'ansi' || wantsColor() })
  const markup = to === 'json' ? formats.json.stringify(shown, { gameVersion }) : formats[to].stringify(shown)
  return process.stdout.isTTY ? printable(markup) : markup
}

export async function runText(argument: string | undefined, flags: TextFlags): Promise<void> {
  const from = await choose('--from', flags.from, formatNames)
  const to = await choose('--to', flags.to, [...formatNames, ...previews])
  if (flags.strict && from !== 'minimessage')
    throw new UsageError('--strict works only with --from minimessage.')
  if (argument === undefined && process.stdin.isTTY) {
    throw new UsageError("Give the text as an argument or pipe it in. Try: onlooker text '<red>Hello'")
  }
  const input = argument === undefined || argument === '-' ? await readStandardInput() : argument

  try {
    print(write(read(input, from, flags.strict), to, flags.gameVersion))
  } catch (error) {
    if (!(error instanceof TextError)) throw error
    throw new UsageError(
      `${error.message}.${error.position === undefined ? '' : excerpt(input, error.position)}`,
    )
  }
}
