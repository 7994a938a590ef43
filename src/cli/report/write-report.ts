import type { Dialects } from '../../events/dialects/dialects.js'
import { DrawingStore } from '../../render/report/drawings.js'
import { htmlReport } from '../../render/report/html.js'
import type { Failure, ReportRun } from '../../render/report/report-types.js'
import { compareVersions } from '../../support/game-version.js'
import { writeWhole } from '../../support/write-whole.js'
import { Progress } from '../progress.js'
import { reportRunOf } from './report-run.js'

/** What the test runner knows of a run. It has the last word, because a hook can fail after a recording's verdict. */
export interface Result extends Pick<
  ReportRun,
  'name' | 'file' | 'startedAt' | 'outcome' | 'failures' | 'warnings' | 'remarks'
> {
  readonly recording?: string
}

function withResult(played: ReportRun | undefined, source: Result): ReportRun {
  // A path on this machine means nothing to the report's reader.
  const result = { ...source, recording: undefined }
  if (!played) return { gameVersion: '', durationMs: 0, tracks: [], log: [], ...result }
  const [recorded] = played.failures
  const headlineOf = (failure?: Failure): string | undefined => failure?.message?.split('\n')[0]
  const failures = result.failures.map((failure) =>
    headlineOf(failure) === headlineOf(recorded) ? { ...recorded, ...failure } : failure,
  )
  const remarks = [...result.remarks, ...played.remarks]
  // The report lists runs under their version already.
  const name = result.name.replace(` [${played.gameVersion}]`, '')
  return { ...played, ...result, name, startedAt: played.startedAt, failures, remarks }
}

/** Writes one HTML file for any number of recordings and results, whole or not at all. */
export async function writeReport(
  sources: readonly (string | Result)[],
  path: string,
  { dialects }: { readonly dialects?: Dialects } = {},
): Promise<void> {
  const store = new DrawingStore()
  const progress = new Progress()
  const runs: ReportRun[] = []
  try {
    for (const [index, source] of sources.entries()) {
      const recording = typeof source === 'string' ? source : source.recording
      const onProgress = (share: number): void =>
        progress.show(`Building the report from ${recording}`, (index + share) / sources.length)
      const play = (file: string): Promise<ReportRun> => reportRunOf(file, store, { dialects, onProgress })
      if (typeof source === 'string') runs.push(await play(source))
      else runs.push(withResult(recording ? await play(recording) : undefined, source))
    }
  } finally {
    progress.clear()
  }
  runs.sort((a, b) => compareVersions(b.gameVersion, a.gameVersion) || a.file.localeCompare(b.file, 'en'))
  writeWhole(path, htmlReport({ ...store.drawings, runs }))
}
