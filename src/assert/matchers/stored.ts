import { existsSync } from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'
import { stringify } from 'yaml'
import { z } from 'zod'
import { settle } from '../../observe/settle.js'
import { readChecked } from '../../support/checked.js'
import { OnlookerError, UsageError } from '../../support/errors.js'
import { writeWhole } from '../../support/write-whole.js'
import { type SurfaceLine, wholeLine } from '../../surfaces/line.js'
import { printText } from '../../text/formats.js'
import { textOfRuns } from '../../text/runs.js'
import type { Matchers, WaitOptions } from '../check.js'
import { runner } from '../runner.js'
import type { Surface } from '../surface.js'
import { lasting, linesNow, onlyOptions, requireSurface, stateCheck } from './surface-check.js'

export interface StoredOptions extends WaitOptions {
  /** Keeps one file for each game version. */
  readonly perVersion?: boolean
}

export interface StoredMatchers {
  /** Waits until the surface looks as it does in `__screens__/<this file>/<name>.yaml`. `--update` stores it. */
  toMatchStored(name: string, options?: StoredOptions): Promise<void>
}

const formatVersion = 1
const storedScreen = z.strictObject({
  version: z.literal(formatVersion, 'This screen was stored by a newer Onlooker. Upgrade it.'),
  lines: z.array(z.string()),
})

/** Screens that this run wrote without being asked. A retry must not pass by matching them. */
const unreviewed = new Set<string>()

/** Tooltips and clicks are left out: they hold ids that differ from run to run, and nobody sees them at a glance. */
function printed(line: SurfaceLine): string {
  const runs = wholeLine(line).runs.map((run) => ({
    ...run,
    hover: undefined,
    click: undefined,
    insertion: undefined,
  }))
  return printText(textOfRuns(runs), 'minimessage')
}

export const storedMatchers: Matchers<StoredMatchers, Surface> = {
  async toMatchStored(surface, name, options = {}) {
    onlyOptions(options, 'toMatchStored', 'within', 'perVersion')
    requireSurface(surface, 'toMatchStored', ...lasting)
    const { owner, writes } = runner().storedScreens()
    const path = pathFor(owner, name, options.perVersion ? surface.bot.gameVersion : undefined)
    const shownPath = relative('.', path)

    if (writes === 'all' || (writes === 'new' && !existsSync(path))) {
      await settle(surface.bot)
      writeWhole(
        path,
        stringify({ version: formatVersion, lines: linesNow(surface).map(printed) }, { lineWidth: 0 }),
      )
      if (writes === 'new') unreviewed.add(path)
    }
    if (!existsSync(path))
      throw new OnlookerError(`${shownPath} does not exist. Run with --update, and commit it.`)
    if (unreviewed.has(path))
      throw new OnlookerError(`${shownPath} is new. Check that it is right, and run again.`)

    const stored = readChecked(shownPath, storedScreen).value.lines
    const holds = (lines: readonly SurfaceLine[]): boolean =>
      lines.length === stored.length && lines.every((line, index) => printed(line) === stored[index])
    return {
      ...stateCheck(surface, options, stored.join('\n') || '(nothing)', holds),
      seen: () => linesNow(surface).map(printed),
      hint: () => `If the change is meant, run with --update to rewrite ${shownPath}.`,
    }
  },
}

function pathFor(owner: string, name: string, gameVersion: string | undefined): string {
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_ .-]{0,99}$/u.test(name)) {
    throw new UsageError(
      `"${name}" cannot name a stored screen. Use letters, digits, spaces, dots and dashes.`,
    )
  }
  return join(
    dirname(owner),
    '__screens__',
    basename(owner),
    `${name}${gameVersion ? `.${gameVersion}` : ''}.yaml`,
  )
}
