import type { Backend } from '../link/backend.js'
import type { Group } from '../observe/group.js'

/** Where a scenario is played: on a server, or from a recording. */
export interface Environment {
  readonly backend: Backend
  readonly address: string
  readonly isPractice: boolean
  begin?(group: Group): void
  /** An assertion is about to begin. */
  step?(label: string, botName: string): Promise<void> | undefined
  /** Takes the verdict, before the bots leave. It is not called for a skipped scenario. */
  conclude?(failure?: { readonly error: unknown }): void
  close?(): Promise<void>
}
