import { checkTab } from '../../checks/tab/check-tab.js'
import { drawnSurfacesOf } from '../../checks/tab/drawn-surfaces.js'
import type { CheckTabOptions } from '../../checks/tab/options.js'
import { tabSurfacesNamed } from '../../predict/tab/surfaces.js'
import { wantsColor } from '../../render/ansi-text.js'
import { isFile } from '../../support/files.js'
import { interruptible } from '../../support/interrupt.js'
import { printNotice } from '../../support/notice.js'
import type { FormatFlag } from '../options.js'
import { print, printJson } from '../print.js'
import { printedPreview, printedReport } from './report-text.js'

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

  for (const remark of 'remarks' in result ? result.remarks : []) printNotice(remark)
  const only = flags.only && drawnSurfacesOf(tabSurfacesNamed(flags.only))
  const options = { color: wantsColor(), findingsOnly: flags.findingsOnly, only }
  if (flags.format === 'json') printJson(result)
  else print('snapshots' in result ? printedPreview(result, options) : printedReport(result, options))
  return ('ok' in result && !result.ok) || (flags.strict && result.warnings.length > 0) ? 1 : 0
}
