import { checkTab } from '../../checks/tab/check-tab.js'
import { drawnSurfacesOf } from '../../checks/tab/drawn-surfaces.js'
import type { CheckTabOptions } from '../../checks/tab/options.js'
import { tabSurfacesNamed } from '../../predict/tab/surfaces.js'
import { wantsColor } from '../../render/ansi-text.js'
import { isFile } from '../../support/files.js'
import { interruptible } from '../../support/interrupt.js'
import { printable } from '../../support/printable.js'
import type { FormatFlag } from '../options.js'
import { printedPreview, printedReport } from './print.js'

export interface CheckTabFlags extends Omit<CheckTabOptions, 'folder'>, FormatFlag {
  readonly findingsOnly?: boolean
  readonly strict?: boolean
}

/** Prints the check's result, and gives the exit code. */
export async function showCheckTab(
  folder: string,
  source: string | undefined,
  flags: CheckTabFlags,
): Promise<number> {
  const isRecording = source !== undefined && flags.recording === undefined && isFile(source)
  const from = isRecording ? { recording: source } : { server: source }
  const result = await interruptible((signal) => checkTab({ ...flags, ...from, folder, signal }))

  for (const remark of 'remarks' in result ? result.remarks : [])
    process.stderr.write(`${printable(remark)}\n`)
  const only = flags.only && drawnSurfacesOf(tabSurfacesNamed(flags.only))
  const options = { color: wantsColor(), findingsOnly: flags.findingsOnly, only }
  const text = (): string =>
    'snapshots' in result ? printedPreview(result, options) : printedReport(result, options)
  process.stdout.write(`${flags.format === 'json' ? JSON.stringify(result, null, 2) : text()}\n`)
  return ('ok' in result && !result.ok) || (flags.strict && result.warnings.length > 0) ? 1 : 0
}
