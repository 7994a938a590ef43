import type { Origin } from '../../placeholders/pieces.js'
import type { Comparison } from '../compare/checks.js'
import type { ConfigWarning } from '../java-yaml/tree.js'
import type { TabSurface } from './surfaces.js'

/** One expectation of a TAB config, beside what one viewer saw. */
export interface TabComparison extends Comparison {
  readonly viewer: string
  readonly surface: TabSurface
}

/** Findings that have one cause. Its file and line are where to look first. */
export interface TabCause extends Origin {
  /** `setting` means that nothing is known beyond the line that they share. */
  readonly kind:
    'not-loaded' | 'no-minimessage' | 'no-bridge' | 'count' | 'group' | 'foreign-header' | 'setting'
  /** The likely cause and what to do about it, in sentences. */
  readonly explanation: string
  /** Indexes into the report's `comparisons`. */
  readonly findings: readonly number[]
}

/** How many findings of one cause are worth printing. */
export const examplesPerCause = 3

/** The result of comparing a TAB folder with a server. Plain JSON. */
export interface TabReport {
  readonly version: 1
  /** False if anything differs, and also if nothing could be compared. */
  readonly ok: boolean
  readonly folder: string
  readonly tabVersion: string
  /** What was taken to be true of each viewer. */
  readonly viewers: readonly {
    name: string
    gameVersion: string
    group: string | null
    world: string | null
    permissions: readonly string[]
  }[]
  readonly comparisons: readonly TabComparison[]
  /** Every finding belongs to one. */
  readonly causes: readonly TabCause[]
  /** Placeholders that matched any text, and whatever else the folder decides and was not compared. */
  readonly unchecked: readonly string[]
  readonly warnings: readonly ConfigWarning[]
}
