import type { PacketEntry, TraceEntry } from '../protocol/trace.js'
import type { Update } from '../protocol/updates.js'
import type { View } from '../view/index.js'
import type { EventType, Facts } from './catalogue.js'
import type { Dialects } from './dialects/dialects.js'
import type { Line } from './line.js'

/** One update, and the view on each side of it. */
export interface Step {
  readonly at: number
  readonly update: Update
  readonly before: View
  readonly after: View
  /** The chat line or disconnect screen that the update brought, as the dialects read it. */
  readonly line?: Line
}

/** What changed between two states that a client could have drawn: one packet, one bundle, or time alone. */
export interface Frame {
  readonly at: number
  readonly updates: readonly Update[]
  readonly before: View
  readonly after: View
}

/** Whatever a trace holds besides packets: the bot's own actions, milestones, the end. */
export type Note = Exclude<TraceEntry, PacketEntry>

export type Raise = <Type extends EventType>(type: Type, fields: Facts[Type], evidence: string) => void

/** A place in the order of events, kept for a happening that later packets must confirm. */
export interface Hold {
  /** Puts an event in the place, with the time of the packet that took it, and lets later events pass. */
  readonly raise: Raise
  /** Gives the place up. */
  readonly drop: () => void
}

export interface ReaderContext {
  readonly viewer: string
  readonly dialects: Dialects
  /** The latest view. */
  readonly view: () => View
  /** The trace's time. */
  readonly now: () => number
  readonly raise: Raise
  /** Whether anyone listens, so that a costly event can be left unbuilt. */
  readonly wants: (type: EventType | 'display.*') => boolean
  /** Later events wait behind a hold, so keep it short. It is dropped unless `expire` raises. */
  readonly hold: (forMs: number, expire: (hold: Hold) => void) => Hold
  /** Calls back when an event that was raised now would be delivered. */
  readonly inTurn: (callback: () => void) => void
  /** Calls back after so much of the trace's time, unless the connection ends first. Returns the undo. */
  readonly after: (ms: number, callback: () => void) => () => void
}

/** Turns one connection's steps into events. It reads no clock, so a replay gives the same ones. */
export interface Reader {
  /** Entities' moves, which are most of what a server sends, come only in frames. */
  step?(step: Step): void
  frame?(frame: Frame): void
  note?(note: Note): void
}

/** Called once for each connection. */
export type ReaderFactory = (context: ReaderContext) => Reader
