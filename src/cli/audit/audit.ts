import { resolve } from 'node:path'
import { audit as runAudit } from '../../checks/audit/audit.js'
import type { AuditOptions } from '../../checks/audit/options.js'
import { messageOf, UsageError } from '../../support/errors.js'
import { interruptible } from '../../support/interrupt.js'
import { readTextFile } from '../../support/text-file.js'
import type { FormatFlag } from '../options.js'
import { print, printJson } from '../print.js'
import { reportText } from './report-text.js'

export type AuditFlags = AuditOptions & FormatFlag & { readonly probes?: readonly string[] }

/** Runs the audit, prints its report, and gives the exit code. */
export async function audit(server: string | undefined, flags: AuditFlags): Promise<number> {
  for (const path of flags.probes ?? []) await loadProbes(path)
  const report = await interruptible((signal) => runAudit({ ...flags, server, signal }))
  if (flags.format === 'json') printJson(report)
  else print(reportText(report))
  return report.passed ? 0 : 1
}

async function loadProbes(path: string): Promise<void> {
  const filename = resolve(path)
  const source = readTextFile(path)
  const [{ createJiti }, onlooker] = await Promise.all([import('jiti'), import('../../index.js')])
  try {
    // The file must add its probes to this copy of the package, wherever that is installed.
    await createJiti(filename, { fsCache: false, virtualModules: { onlooker } }).evalModule(source, {
      filename,
      async: true,
      forceTranspile: true,
    })
  } catch (error) {
    throw new UsageError(`${path}: ${messageOf(error).split('\n')[0]}`)
  }
}
