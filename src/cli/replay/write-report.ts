import type { Dialects } from '../../events/dialects/dialects.js'
import { DrawingStore } from '../../render/report/drawings.js'
import { htmlReport } from '../../render/report/html.js'
import type { ReportRun } from '../../render/report/report-types.js'
import { compareVersions } from '../../support/game-version.js'
import { writeWhole } from '../../support/write-whole.js'
import { Progress } from './progress.js'
import { reportRunOf } from './report-run.js'

/** Writes one HTML file for any number of recordings, whole or not at all. */
export async function writeReport(
  recordings: readonly string[],
  path: string,
  { dialects }: { readonly dialects?: Dialects } = {},
): Promise<void> {
  const store = new DrawingStore()
  const progress = new Progress()
  const runs: ReportRun[] = []
  try {
    for (const [index, recording] of recordings.entries()) {
      const onProgress = (share: number): void =>
        progress.show(`Building the report from ${recording}`, (index + share) / recordings.length)
      runs.push(await reportRunOf(recording, store, { dialects, onProgress }))
    }
  } finally {
    progress.clear()
  }
  runs.sort((a, b) => compareVersions(b.gameVersion, a.gameVersion) || a.file.localeCompare(b.file, 'en'))
  writeWhole(path, htmlReport({ ...store.drawings, runs }))
}
