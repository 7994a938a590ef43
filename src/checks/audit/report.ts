import { type Leak, type LeakSurface, leakSurfaces, whoReads } from '../../nick/leaks/leak.js'
import { printable } from '../../support/printable.js'
import type { Findings, Probe } from './inquiry.js'
import type { AuditOptions } from './options.js'

interface ReportedLeak extends Leak {
  readonly accepted: boolean
  readonly who: string
  readonly fix: string
}

export interface Report {
  readonly player: string
  readonly viewer: string
  /** Null for a vanish. */
  readonly nick: string | null
  readonly gameVersion: string
  readonly tookEffect: boolean
  readonly failure?: string
  readonly passed: boolean
  readonly leaks: readonly ReportedLeak[]
  readonly probes: readonly Probe[]
}

export function reportOf(findings: Findings, flags: AuditOptions, accepted: readonly LeakSurface[]): Report {
  const { gameVersion, failure, probes } = findings
  const { player, viewer, nick, vanish, strict = false } = flags
  const leaks = findings.leaks.map((leak) => ({
    ...leak,
    accepted: accepted.includes(leak.surface),
    who: whoReads(leak),
    fix: leakSurfaces[leak.surface].fix,
  }))
  const tookEffect = failure === undefined
  const passed = tookEffect && !leaks.some((leak) => !leak.accepted && (leak.visible || strict))
  return {
    player,
    viewer,
    nick: vanish ? null : nick,
    gameVersion,
    tookEffect,
    failure,
    passed,
    leaks,
    probes,
  }
}

function section(heading: string, leaks: readonly ReportedLeak[]): string[] {
  const surfaces = [...new Set(leaks.map(({ surface }) => surface))]
  const blocks = surfaces.map((surface) => {
    const own = leaks.filter((leak) => leak.surface === surface)
    const [{ who, fix, accepted }] = own as [ReportedLeak]
    return [
      `  ${surface}${accepted ? ' (accepted)' : ''}, open to ${who}`,
      ...own.map(({ evidence }) => `    - ${evidence}`),
      `    Fix: ${fix}`,
    ].join('\n')
  })
  return blocks.length > 0 ? [`${heading}\n${blocks.join('\n')}`] : []
}

export function reportText({
  player,
  viewer,
  nick,
  gameVersion,
  failure,
  passed,
  leaks,
  probes,
}: Report): string {
  if (failure !== undefined)
    return printable(
      `The ${nick === null ? 'vanish' : 'nick'} never took effect, so nothing was audited.\n${failure}`,
    )
  const [visible, hidden] = [leaks.filter((leak) => leak.visible), leaks.filter((leak) => !leak.visible)]
  const count = (some: readonly Leak[]): number => new Set(some.map(({ surface }) => surface)).size
  const tried = probes.filter(({ skipped }) => !skipped).map(({ name }) => name)
  const skipped = probes
    .filter((probe) => probe.skipped)
    .map((probe) => `Not checked: ${probe.name}: ${probe.skipped}`)
  const tally =
    leaks.length === 0
      ? 'no leak found'
      : `surfaces with a leak: ${count(visible)} visible, ${count(hidden)} hidden`
  return printable(
    [
      `${player} ${nick === null ? 'vanished' : `nicked as ${nick}`}, as ${viewer} sees it on ${gameVersion}`,
      ...section('Visible in an unmodified client', visible),
      ...section('Hidden: only a modified client can read these', hidden),
      [`Tried: ${tried.join(', ')}.`, ...skipped].join('\n'),
      `${passed ? 'Passed' : 'Failed'}: ${tally}.`,
    ].join('\n\n'),
  )
}
