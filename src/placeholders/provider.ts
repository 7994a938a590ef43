import type { Duration } from '../support/duration.js'

/** What is known of a player. An absent field is unknown. */
export interface PlaceholderPlayer {
  /** The account name, whatever nick the player wears. */
  readonly name: string
  readonly uuid?: string
  /** The name that the player wears now, when it is not the account name. */
  readonly nick?: string
  readonly ping?: number
  readonly world?: string
  readonly server?: string
  readonly health?: number
  readonly gameMode?: 'survival' | 'creative' | 'adventure' | 'spectator'
  readonly gameVersion?: string
  readonly protocol?: number
  readonly group?: string
  readonly permissions?: readonly string[]
}

/** Who a text is resolved for. */
export interface PlaceholderContext {
  /** The player who looks. */
  readonly viewer?: PlaceholderPlayer
  /** The player who is shown. By default, the viewer. */
  readonly target?: PlaceholderPlayer
  readonly online?: readonly PlaceholderPlayer[]
  /** @internal The length of `online`, where that is known without listing a full lobby. */
  readonly countOnline?: () => number | undefined
  /** Milliseconds, for refresh intervals and animations. By default, now. */
  readonly at?: number
}

/** A value that exists on the server and that no client can know. */
export interface Unknowable {
  /** `number` and `plain` hold no colour codes, so the style of what follows them can be checked. */
  readonly shape: 'number' | 'plain' | 'any'
  /** What to show in a preview. */
  readonly sample?: string
}

/** `null` and `undefined` reject the placeholder, which then stays as it was written. */
export type PlaceholderValue = string | number | boolean | Unknowable | null | undefined

/** What every provider is asked. */
export interface PlaceholderRequest {
  /** What follows the name, as `20` in `${random 20}`. */
  readonly argument: string | undefined
  /** The argument, split at colons. Only MiniPlaceholders' tags can quote one. */
  readonly args: readonly string[]
  readonly online: readonly PlaceholderPlayer[] | undefined
  /** @internal */
  readonly countOnline?: () => number | undefined
  readonly at: number
}

interface ProviderOptions {
  /** How long a value is kept, or `never` to keep it for good. By default it is asked for each time. */
  readonly refresh?: Duration
  /** Lets `%name_argument%` and `%name:argument%` reach the provider. */
  readonly takesArgument?: boolean
  /**
   * How the value acts as a MiniPlaceholders tag: `parsed` (the default) is spliced into the source,
   * `self-closing` keeps its styles to itself, and `inserting` passes them on until its closing tag.
   */
  readonly tag?: 'parsed' | 'self-closing' | 'inserting'
}

/** Gives a placeholder its value: one for all, one for each player, or one for each viewer and target. */
export type PlaceholderProvider = ProviderOptions &
  (
    | { readonly scope: 'server'; readonly resolve: (request: PlaceholderRequest) => PlaceholderValue }
    | {
        readonly scope: 'player'
        readonly resolve: (player: PlaceholderPlayer, request: PlaceholderRequest) => PlaceholderValue
      }
    | {
        readonly scope: 'relational'
        readonly resolve: (
          viewer: PlaceholderPlayer,
          target: PlaceholderPlayer,
          request: PlaceholderRequest,
        ) => PlaceholderValue
      }
  )

/** Whether the player has a permission, or undefined if nobody said. `*` and `tab.*` grant what they cover. */
export function hasPermission(player: PlaceholderPlayer | undefined, node: string): boolean | undefined {
  const wanted = node.toLowerCase()
  return player?.permissions
    ?.map((held) => held.toLowerCase())
    .some((held) => held === wanted || (held.endsWith('*') && wanted.startsWith(held.slice(0, -1))))
}
