import type { SurfaceName } from '../../surfaces/table.js'

/** Whole words to look for, by surface. */
export type Sights = Partial<Record<SurfaceName, string | readonly string[]>>

/** What a player does or sees in one step, under the keys of a YAML scenario. They run in the order given. */
export interface Deeds {
  readonly send?: string
  readonly nick?: string
  readonly unnick?: true
  readonly complete?: string
  readonly sneak?: boolean
  readonly equip?: { readonly item: string; readonly to: string }
  readonly click?: { readonly slot: number; readonly button?: 'right' }
  readonly closeMenu?: true
  readonly quit?: true
  readonly settle?: true
  readonly sees?: Sights
  readonly stopsSeeing?: Sights
  readonly never?: Sights
  /** Any other key can be written as YAML alone. */
  readonly [key: string]: unknown
}

export type DraftStep =
  | { readonly join: readonly string[] }
  | { readonly console: string }
  | { readonly players: readonly string[]; readonly deeds: Deeds }

/** A scenario that is yet to be written, in either language. */
export interface Draft {
  readonly name: string
  /** Goes above the scenario. It may hold a server's text. */
  readonly comment?: string
  /** Who joins first. */
  readonly players: readonly string[]
  /** Such as `allow` and `mayDisconnect`. */
  readonly options?: Readonly<Record<string, unknown>>
  readonly steps: readonly DraftStep[]
  /** Runs after the players have left, so it begins with a join. */
  readonly cleanUp?: readonly DraftStep[]
}

export const stepOf = (player: string, deeds: Deeds): DraftStep => ({ players: [player], deeds })
