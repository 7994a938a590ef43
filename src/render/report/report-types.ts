/** Times in a report are milliseconds from the start of a run. A fraction orders things within one millisecond. */
export type RunTime = number

/** Markup that has been escaped, and that the page may insert as it is. */
export type Html = string

/** Triples: a piece's index, then its x and y. */
export type Placements = readonly number[]

/** It shows until the next one. */
export interface Frame {
  readonly at: RunTime
  readonly panels: Placements
  /** The same as text: indexes of sections. */
  readonly sections: readonly number[]
}

export interface ScreenTrack {
  readonly bot: string
  readonly width: number
  readonly height: number
  readonly frames: readonly Frame[]
  /** When the bot was connected. The last stay may have no end. */
  readonly stays: readonly { readonly from: RunTime; readonly to?: RunTime }[]
  /** When some frames were left out: the longest stretch of which only the last frame was kept. */
  readonly thinnedToMs: number
}

export interface LogRow {
  readonly at: RunTime
  readonly kind: 'step' | 'event' | 'display' | 'log' | 'problem' | 'verdict'
  readonly bot?: string
  /** An event's type. */
  readonly label?: string
  readonly html: Html
  readonly evidence?: string
}

export interface Verdict {
  readonly at: RunTime
  readonly passed: boolean
  readonly message?: string
  readonly bot?: string
  readonly expected?: string
  readonly seen?: readonly string[]
}

/** One reason why a run failed. It has a moment when a recording shows it. */
export interface Failure extends Partial<Omit<Verdict, 'passed'>> {
  /** Such as `nick.scenario.ts:6`. */
  readonly place?: string
  readonly sourceLine?: string
}

/** `retried` is a failed try after which the scenario was tried again. `recorded` has no verdict. */
export type Outcome = 'passed' | 'failed' | 'retried' | 'skipped' | 'recorded'

/** Rows of plain text, of which some lead to a moment. */
export interface Table {
  readonly head: readonly string[]
  readonly rows: readonly {
    readonly at?: RunTime
    readonly cells: readonly string[]
    readonly isTotal?: boolean
    /** It is listed, and is no fault. */
    readonly isAllowed?: boolean
  }[]
  /** Shown below the rows, or in their place. */
  readonly remark?: string
}

/** One try of a scenario on one game version, a file that did not load, or a session of `watch`, `snapshot` or `audit`. */
export interface ReportRun {
  readonly name: string
  readonly file: string
  readonly gameVersion: string
  readonly durationMs: number
  /** In milliseconds since 1970. */
  readonly startedAt?: number
  readonly outcome: Outcome
  readonly failures: readonly Failure[]
  readonly warnings: readonly string[]
  readonly verdict?: Verdict
  readonly remarks: readonly string[]
  readonly tracks: readonly ScreenTrack[]
  readonly log: readonly LogRow[]
  /** The tables are absent when there is no recording. */
  readonly problems?: Table
  readonly leaks?: Table
  readonly traffic?: Table
}

/** Drawings that all runs share. */
export interface Drawings {
  /** SVG elements, each drawn from its own top left. */
  readonly elements: readonly Html[]
  /** Each places elements. */
  readonly panels: readonly Placements[]
  readonly lines: readonly Html[]
  /** Each is one surface as text: indexes of lines. */
  readonly sections: readonly (readonly number[])[]
  readonly tooltips: readonly { readonly on: Html; readonly html: Html }[]
  readonly definitions: Html
}

export interface Report extends Drawings {
  readonly runs: readonly ReportRun[]
}
