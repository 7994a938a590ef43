import type { NickWay } from '../events/dialects/nick-traits.js'
import type { Skin } from '../view/index.js'

export type { NickWay }

/** Nicked's causes, as far as a bot can ask for them. */
export type NickCause = 'COMMAND' | 'RANDOM'

export interface OfPlayer {
  /** As this viewer has it now. */
  readonly uuid: string
  readonly self: boolean
  readonly via: NickWay
  /** Absent when the viewer has seen nothing that tells it. */
  readonly realName?: string
}

declare module '../events/catalogue.js' {
  interface Facts {
    /** A player now goes by a nick. With a new profile, it comes once their nametag has changed too. */
    'nick.apply': OfPlayer & {
      readonly nick: string
      readonly previousNick?: string
      /** Present when the player's UUID changed with the nick. */
      readonly previousUuid?: string
      readonly skin?: Skin
    }
    /** A player goes by their own name again. `nick` is the one that went. */
    'nick.remove': OfPlayer & { readonly nick: string }
  }

  interface Requests {
    /** Before a random nick is asked for. With no `selectedName`, the server picks one. */
    'request.nick-random-select': {
      readonly player: string
      readonly selectedName?: string
      readonly cause: NickCause
    }
    /** Before a nick is asked for. With no `newNick`, the server picks one. */
    'request.nick-change': {
      readonly player: string
      readonly oldNick?: string
      readonly newNick?: string
      readonly cause: NickCause
    }
    /** Before the bot asks to lose its nick. */
    'request.nick-remove': {
      readonly player: string
      readonly nickedName?: string
      readonly cause: NickCause
    }
    /** On each `getDisplayName`. Modify `resolvedName`, without awaiting anything first, to change the answer. */
    'request.nick-resolve': {
      readonly uuid?: string
      readonly realName?: string
      readonly resolvedName?: string
    }
  }
}
