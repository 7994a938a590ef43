import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

/**
 * An empty folder that lasts as long as the test. A concurrent test passes its context, because the global hook
 * belongs to whichever test started last.
 */
export function scratchFolder(context = { onTestFinished }): string {
  const folder = mkdtempSync(join(tmpdir(), 'onlooker-'))
  context.onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}
