import type { Component } from '../component.js'
import type { Era } from '../era.js'

/** What the readers of a component's parts share. */
export interface Reader {
  readonly era: Era
  readonly anyEra: boolean
  component(value: unknown): Component
  /** A component that may be missing. */
  optional(value: unknown): Component | undefined
  list(value: unknown, key: string): Component[]
  fault(message: string): undefined
}
