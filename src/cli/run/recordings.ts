import { mkdtempSync, readdirSync, rmdirSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { recordingsBelow } from '../../recording/find.js'
import { lastTryPath, partialEnding } from '../../scenario/recording/files.js'
import { type Heading, readHeading } from '../../scenario/recording/script.js'
import type { RecordingPlan } from '../../scenario/run-plan.js'
import { UsageError } from '../../support/errors.js'
import { isFolder } from '../../support/files.js'
import { whyUnwritable } from '../output-paths.js'
import { findScenarioFiles } from './find-files.js'
import type { RunFlags } from './flags.js'

const defaultFolder = join('.onlooker', 'recordings')

function isAmongScenarios(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false })
  return stats !== undefined && (!stats.isDirectory() || findScenarioFiles([path]).length > 0)
}

export function recordingPlan({ record, replay, report }: RunFlags): RecordingPlan | undefined {
  if (replay !== undefined && (record || report)) {
    throw new UsageError(
      '--replay makes no recording. For a report of recordings, use "onlooker replay FILES --report".',
    )
  }
  if (record === false && report)
    throw new UsageError('--report is made from recordings, so it cannot go with --no-record.')
  if (record === false || replay !== undefined) return undefined
  if (typeof record === 'string' && isAmongScenarios(record)) {
    throw new UsageError(
      `--record takes a folder for recordings, and ${record} is not one. For the default folder, put --record last.`,
    )
  }
  const wanted = typeof record === 'string' ? record : defaultFolder
  const obstacle = whyUnwritable(wanted)
  if (obstacle && record) throw new UsageError(`Cannot write recordings to ${wanted}: ${obstacle}.`)
  // A project may be read-only, and recordings that nobody asked for must not stop its run.
  const folder = obstacle ? mkdtempSync(join(tmpdir(), 'onlooker-recordings-')) : resolve(wanted)
  process.once('exit', () => tidyUp(folder, obstacle ? [folder] : [defaultFolder, '.onlooker']))
  return { folder, keep: record || report ? 'all' : 'failures' }
}

export function headingsToReplay(flag: string | true): Heading[] {
  const place = flag === true ? defaultFolder : flag
  const paths = isFolder(place)
    ? recordingsBelow(place).filter((path) => lastTryPath(path) === path)
    : [place]
  const headings = paths.flatMap((path) => readHeading(path) ?? [])
  if (headings.length === 0)
    throw new UsageError(`${place} holds no recording of a scenario. "onlooker run --record" makes them.`)
  return headings
}

/** Deletes the recording of a scenario that was interrupted, and the folders that were made if nothing is in them. */
function tidyUp(folder: string, made: readonly string[]): void {
  try {
    for (const name of readdirSync(folder)) if (name.endsWith(partialEnding)) rmSync(join(folder, name))
    for (const empty of made) rmdirSync(empty)
  } catch {
    // A folder that is absent, in use, a link or a mount point stays as it is.
  }
}
