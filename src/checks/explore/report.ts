import type { IgnoredAspect } from './learned.js'

export interface ExploreFinding {
  readonly rule: string
  /** The name of its scenario, which says what should be so, and after which moves. */
  readonly name: string
  readonly faults: readonly { readonly aspect: string; readonly evidence: string }[]
  readonly moves: number
  /** With whom it showed again. `nobody` means that the search was stopped first. */
  readonly confirmedWith: 'new names' | 'the same names' | 'nobody'
  readonly accepted: boolean
  /** The files. An accepted finding has none. */
  readonly scenario?: string
  readonly recording?: string
}

export interface ExploreReport {
  /** Whether it could look, and has no finding but accepted ones. */
  readonly passed: boolean
  readonly server: string
  readonly gameVersion?: string
  readonly seed: number
  readonly endedBy: 'budget' | 'interruption' | 'failure'
  /** Why it could not look at all that it was asked to. */
  readonly failures: readonly string[]
  readonly findings: readonly ExploreFinding[]
  readonly coverage: {
    readonly durationMs: number
    /** Those of the search itself, without the ones that shrank or confirmed a finding. */
    readonly steps: number
    readonly sequences: number
    /** How many different runs of three moves it played. */
    readonly combinations: number
    /** For each kind of move, how often it was made, and how often anything showed that the server carried it out. */
    readonly moves: Readonly<Record<string, { readonly made: number; readonly took: number }>>
    /** Breaches that did not show again, and are no findings. */
    readonly unconfirmed: number
  }
  /** What it leaves out of comparisons. */
  readonly learned: readonly IgnoredAspect[]
  /** The players who may still be nicked or vanished. */
  readonly leftBehind: readonly string[]
}
