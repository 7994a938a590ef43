import { existsSync } from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'
import { stringify } from 'yaml'
import { z } from 'zod'
import { settle } from '../../observe/settle.js'
import { secrets } from '../../protocol/login-secrets.js'
import { acceptedBy } from '../../support/checked.js'
import { readChecked } from '../../support/checked-yaml.js'
import { type Duration, toMs } from '../../support/duration.js'
import { OnlookerError, UsageError } from '../../support/errors.js'
import { writeWhole } from '../../support/write-whole.js'
import { type SurfaceLine, wholeLine } from '../../surfaces/line.js'
import type { Text } from '../../text/drawn.js'
import { textOfRuns } from '../../text/runs.js'
import { onceWhileSame } from '../../view/index.js'
import type { Matchers, WaitOptions } from '../check.js'
import { freshNamesOf } from '../fresh-names.js'
import { runner } from '../runner.js'
import type { Surface } from '../surface.js'
import { type Frames, framesOf } from './line-frames.js'
import { canFail, framesLine, lineFor, lineMatcher, printed, type StoredLine } from './masks.js'
import { allLines, lasting, linesNow, onlyOptions, requireSurface, stateCheck } from './surface-check.js'

export interface StoredOptions extends WaitOptions {
  /** Keeps one file for each game version. */
  readonly perVersion?: boolean
  /** How long to watch for what keeps changing, when the screen is stored. Default: 2500ms. */
  readonly for?: Duration
}

export interface StoredMatchers {
  /** Waits until the surface looks as it does in `__screens__/<this file>/<name>.yaml`. `--update` stores it. */
  toMatchStored(name: string, options?: StoredOptions): Promise<void>
}

const storedLine = z
  .union([
    z.string(),
    z.strictObject({ masked: z.string() }),
    z.strictObject({ oneOf: z.array(z.string()).min(1) }),
  ])
  .superRefine(acceptedBy(canFail))

const isMasked = (line: StoredLine): boolean => typeof line !== 'string'
const isAllMasked = (lines: readonly StoredLine[]): boolean => lines.some(isMasked) && !lines.some(canFail)

const storedScreen = z.strictObject({
  /** Masks came with 2. A screen without any is still written as 1. */
  version: z.literal([1, 2], 'This screen was stored by a newer Onlooker. Upgrade it.'),
  lines: z.array(storedLine),
})

/** Screens that this run wrote without being asked. A retry must not pass by matching them. */
const unreviewed = new Set<string>()

/** Tooltips and clicks are left out: they hold ids that differ from run to run, and nobody sees them at a glance. */
function asStored({ bot }: Surface, line: SurfaceLine): Text {
  const names = [...freshNamesOf(bot.group)]
  return textOfRuns(
    wholeLine(line).runs.map((run) => ({
      ...run,
      text: names.reduce((text, [fresh, name]) => text.replaceAll(fresh, name), secrets().maskText(run.text)),
      hover: undefined,
      click: undefined,
      insertion: undefined,
    })),
  )
}

const drawnLines = (surface: Surface): Text[] => linesNow(surface).map((line) => asStored(surface, line))

export const storedMatchers: Matchers<StoredMatchers, Surface> = {
  async toMatchStored(surface, name, options = {}) {
    onlyOptions(options, 'toMatchStored', 'within', 'perVersion', 'for')
    requireSurface(surface, 'toMatchStored', ...lasting)
    const { owner, writes } = runner().storedScreens()
    const path = pathFor(owner, name, options.perVersion ? surface.bot.gameVersion : undefined)
    const shownPath = relative('.', path)

    if (writes === 'all' || (writes === 'new' && !existsSync(path))) {
      await settle(surface.bot)
      const frames = await framesOf(surface, () => drawnLines(surface), toMs(options.for ?? '2500ms'))
      const lines = linesFor(frames, earlierLines(path))
      writeWhole(path, stringify({ version: lines.some(isMasked) ? 2 : 1, lines }, { lineWidth: 0 }))
      if (writes === 'new') unreviewed.add(path)
    }
    if (!existsSync(path))
      throw new OnlookerError(`${shownPath} does not exist. Run with --update, and commit it.`)
    const { value, file } = readChecked(shownPath, storedScreen)
    const stored = value.lines
    if (unreviewed.has(path)) {
      const masks = stored.some(isMasked) ? ' What kept changing is masked.' : ''
      throw new OnlookerError(`${shownPath} is new.${masks} Check that it is right, and run again.`)
    }
    if (isAllMasked(stored)) {
      const message =
        'Every word is masked, so any text would pass. Keep some, or list the frames under "oneOf".'
      throw new UsageError(`${shownPath}:${file.lineOf(['lines'])}: ${message}`)
    }

    const matchers = stored
      .map(lineMatcher)
      .map((matches) => onceWhileSame((line: SurfaceLine) => matches(asStored(surface, line))))
    const areAsStored = onceWhileSame((lines: readonly SurfaceLine[]) =>
      lines.every((line, index) => matchers[index]!(line)),
    )
    const drawn = allLines(surface)
    const holds = (): boolean => drawn().total === matchers.length && areAsStored(drawn().items)
    const shown = stored.map((line) =>
      typeof line === 'string' ? line : 'masked' in line ? line.masked : line.oneOf.join(' or '),
    )
    return {
      ...stateCheck(surface, options, shown.join('\n') || '(nothing)', holds),
      seen: () => drawnLines(surface).map(printed),
      hint: () => `If the change is meant, run with --update to rewrite ${shownPath}.`,
    }
  },
}

/** A mask that still fits stays, since someone may have written it by hand. */
function linesFor(frames: readonly Frames[], earlier: readonly StoredLine[]): StoredLine[] {
  const lines = frames.map((ofLine, index) => {
    const mask = earlier[index]
    return mask && isMasked(mask) && ofLine.every(lineMatcher(mask)) ? mask : lineFor(ofLine)
  })
  return isAllMasked(lines) ? frames.map(framesLine) : lines
}

function earlierLines(path: string): StoredLine[] {
  try {
    return readChecked(path, storedScreen).value.lines
  } catch {
    // Absent or broken, and about to be written anew.
    return []
  }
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
