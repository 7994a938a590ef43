import { z } from 'zod'
import { Inquiry } from '../../checks/audit/inquiry.js'
import { auditNick } from '../../checks/audit/nick-audit.js'
import type { AuditOptions } from '../../checks/audit/options.js'
import { reportOf, reportText } from '../../checks/audit/report.js'
import { auditVanish } from '../../checks/audit/vanish-audit.js'
import { withSession } from '../../checks/session.js'
import { leakSurfaceNames } from '../../nick/leaks/leak.js'
import { Secret } from '../../nick/leaks/secret.js'
import { checked } from '../../support/checked.js'
import { toMs } from '../../support/duration.js'
import { UsageError } from '../../support/errors.js'
import { type ConfigFlags, type FormatFlag, settingsFrom } from '../options.js'
import { print, printJson } from '../print.js'

export type AuditFlags = AuditOptions & ConfigFlags & FormatFlag

/** Runs the audit, prints its report, and gives the exit code. */
export async function audit(address: string | undefined, flags: AuditFlags): Promise<number> {
  const accepted = checked(flags.accept ?? [], z.array(z.enum(leakSurfaceNames)), () => '--accept')
  toMs(flags.settle)
  requireDistinct(flags)
  const findings = await withSession(
    await settingsFrom(flags, address),
    (session) => (flags.vanish ? auditVanish : auditNick)(new Inquiry(session, flags)),
    flags,
  )
  const report = reportOf(findings, flags, accepted)
  if (flags.format === 'json') printJson(report)
  else print(reportText(report))
  return report.passed ? 0 : 1
}

function requireDistinct({ player, viewer, lateViewer, nick, vanish }: AuditFlags): void {
  if (new Set([player, viewer, lateViewer].map((name) => name.toLowerCase())).size < 3) {
    throw new UsageError('--player, --viewer and --late-viewer must be three different names.')
  }
  if (!vanish && (nick.trim() === '' || new Secret(player).isIn(nick))) {
    throw new UsageError(`The nick "${nick}" does not hide the name ${player}. Choose another with --nick.`)
  }
}
