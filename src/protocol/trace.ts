import type { Phase, Position } from './updates.js'

/** Something that a bot does. Secrets are masked before an action enters a trace. */
export type Action =
  /** A chat message, or a command when it starts with a slash. */
  | { readonly kind: 'chat'; readonly text: string }
  | { readonly kind: 'complete'; readonly text: string; readonly requestId: number }
  | { readonly kind: 'sneak'; readonly sneaking: boolean }
  /** Moves the first inventory item with this id, such as `iron_helmet`. */
  | {
      readonly kind: 'equip'
      readonly item: string
      readonly to: 'hand' | 'head' | 'chest' | 'legs' | 'feet'
    }
  | { readonly kind: 'click-slot'; readonly slot: number; readonly button: 'left' | 'right' }
  | { readonly kind: 'close-menu' }
  /** A slot of the hotbar, from 0 to 8. */
  | { readonly kind: 'select-slot'; readonly slot: number }
  | { readonly kind: 'use-item'; readonly button: 'left' | 'right' }
  | { readonly kind: 'click-entity'; readonly entityId: number; readonly button: 'left' | 'right' }
  | { readonly kind: 'click-block'; readonly position: Position; readonly button: 'left' | 'right' }
  /** `index` counts the dialog's buttons that tell the server something, and is absent for any other. */
  | {
      readonly kind: 'press-button'
      readonly label: string
      readonly index?: number
      readonly inputs: Readonly<Record<string, string>>
      readonly closes: boolean
    }
  /** Types into the open anvil. */
  | { readonly kind: 'name-item'; readonly name: string }
  | { readonly kind: 'answer-sign'; readonly lines: readonly string[] }
  /** In a straight line, by so many blocks. */
  | { readonly kind: 'walk'; readonly x: number; readonly z: number }
  | { readonly kind: 'settings'; readonly settings: ClientSettings }
  | { readonly kind: 'channels'; readonly register: boolean; readonly channels: readonly string[] }
  /** Asks for statistics, which the game answers from its main thread and no player sees. */
  | { readonly kind: 'round-trip' }

export interface ClientSettings {
  readonly locale: string
  /** In chunks. */
  readonly viewDistance: number
  readonly chat: 'enabled' | 'commands' | 'hidden'
  readonly hat: boolean
  readonly listedInStatus: boolean
}

/** A packet from the server: decrypted and inflated, starting with its id. */
export interface PacketEntry {
  readonly kind: 'packet'
  readonly at: number
  readonly phase: Phase
  readonly bytes: Buffer
}

/** Rises when traces begin to hold packets that they used to leave out. 2 added signs, maps, sounds and dialogs. */
export const traceEdition = 2

/** The first entry of each connection. */
export interface OpenEntry {
  readonly kind: 'open'
  readonly at: number
  readonly name: string
  readonly server: string
  readonly gameVersion: string
  readonly locale: string
  /** Absent in the first. */
  readonly edition?: number
}

/**
 * All that one bot knows, in order. A live connection and a recording both yield these, and the view
 * and the events follow from them alone. `at` is milliseconds since 1970.
 */
export type TraceEntry =
  | OpenEntry
  | PacketEntry
  | { readonly kind: 'action'; readonly at: number; readonly action: Action }
  /** The server list entry, as the server's JSON. */
  | { readonly kind: 'status'; readonly at: number; readonly status: unknown; readonly latencyMs: number }
  | {
      readonly kind: 'milestone'
      readonly at: number
      readonly milestone: 'connected' | 'handshake' | 'login-start' | 'encrypted' | 'ready'
    }
  /** The bot moved by its own doing, such as falling or walking. */
  | { readonly kind: 'moved'; readonly at: number; readonly position: Position }
  /** A kick's own text arrives as a packet before this; `reason` is for people, with any advice. */
  | {
      readonly kind: 'closed'
      readonly at: number
      readonly by: 'bot' | 'server' | 'network'
      readonly phase: Phase
      readonly reason: string
    }
