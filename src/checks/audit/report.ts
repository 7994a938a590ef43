import { type Leak, type LeakSurface, leakSurfaces, whoReads } from '../../nick/leaks/leak.js'
import { quoted } from '../../support/quoted.js'
import type { FoundProblem } from '../replay/problem-list.js'
import type { Inquiry } from './inquiry.js'

export interface ReportedLeak extends Leak {
  readonly accepted: boolean
  readonly who: string
  readonly fix: string
  /** How long it stayed, if it went by itself. */
  readonly lastedMs?: number
}

/** One thing that the audit tried. */
export interface ProbeReport {
  readonly name: string
  /** Why it told nothing, if it did not. */
  readonly skipped?: string
  /** It was skipped, and the audit cannot pass without it. */
  readonly required?: boolean
}

export interface AuditReport {
  readonly player: string
  readonly viewer: string
  /** Null for a vanish. */
  readonly nick: string | null
  readonly gameVersion: string
  readonly tookEffect: boolean
  /** Why the nick or the vanish never took effect. */
  readonly failure?: string
  readonly passed: boolean
  readonly leaks: readonly ReportedLeak[]
  readonly probes: readonly ProbeReport[]
  /** The packets that a vanilla client would reject. One that would disconnect it fails the audit. */
  readonly problems: readonly FoundProblem[]
  /** What is worth knowing and fails nothing. */
  readonly notes: readonly string[]
}

const mostTypedTexts = 8

const vanishFixes: Partial<Record<LeakSurface, string>> = {
  tab: 'Remove the tab entry for each viewer who may not see the player, also when either of them joins.',
  profile: 'Remove the tab entry, and do not merely unlist it.',
  chat: 'Hold back join, quit and death messages, and let commands treat a vanished player as offline.',
  suggestion: 'Leave vanished players out of completions.',
  status: 'Leave vanished players out of the sample in the ping event.',
  team: 'Take the player out of their team for viewers who may not see them.',
  score: "Reset the player's scores for viewers who may not see them.",
}

function fixFor(surface: LeakSurface, isVanish: boolean | undefined): string {
  if (!isVanish || ['entity', 'waypoint', 'count'].includes(surface)) return leakSurfaces[surface].fix
  return vanishFixes[surface] ?? 'Leave vanished players out of whatever builds this for other viewers.'
}

function reported(leak: Leak, { plan, typedFor, lasting, search }: Inquiry): ReportedLeak {
  const { surface } = leak
  const typed = typedFor.get(leak.evidence) ?? []
  const texts = typed.slice(0, mostTypedTexts).map((text) => quoted(text))
  const more = typed.length > texts.length ? ` and ${typed.length - texts.length} more` : ''
  const lastedMs = lasting.has(surface) ? undefined : search.lastedMs(surface)
  return {
    ...leak,
    evidence: typed.length === 0 ? leak.evidence : `${leak.evidence} after ${texts.join(', ')}${more}`,
    accepted: plan.accept?.includes(surface) ?? false,
    who: whoReads(leak),
    fix: fixFor(surface, plan.vanish),
    ...(lastedMs !== undefined && { lastedMs: Math.round(lastedMs) }),
  }
}

export function reportOf(inquiry: Inquiry, probes: readonly ProbeReport[], failure?: string): AuditReport {
  const { player, viewer, nick, vanish, strict = false } = inquiry.plan
  const tookEffect = failure === undefined
  const leaks = tookEffect ? inquiry.leaks.map((leak) => reported(leak, inquiry)) : []
  const { problems } = inquiry.problems
  const passed =
    tookEffect &&
    !leaks.some((leak) => !leak.accepted && (leak.visible || strict)) &&
    !probes.some(({ required }) => required) &&
    !problems.some(({ effect }) => effect === 'disconnect')
  const { gameVersion } = inquiry.viewer
  const { notes } = inquiry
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
    problems,
    notes,
  }
}
