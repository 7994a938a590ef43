import { audit as runAudit } from '../../checks/audit/audit.js'
import type { AuditOptions } from '../../checks/audit/options.js'
import { interruptible } from '../../support/interrupt.js'
import { loadProgram } from '../load-program.js'
import type { FormatFlag } from '../options.js'
import { print, printJson } from '../print.js'
import { reportText } from './report-text.js'

export type AuditFlags = AuditOptions & FormatFlag & { readonly probes?: readonly string[] }

/** Runs the audit, prints its report, and gives the exit code. */
export async function audit(server: string | undefined, flags: AuditFlags): Promise<number> {
  for (const path of flags.probes ?? []) await loadProgram(path)
  const report = await interruptible((signal) => runAudit({ ...flags, server, signal }))
  if (flags.format === 'json') printJson(report)
  else print(reportText(report))
  return report.passed ? 0 : 1
}
