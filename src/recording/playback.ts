import { once } from 'node:events'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { z } from 'zod'
import type { Dialects } from '../events/dialects/dialects.js'
import { dialectNames, loadDialects } from '../events/dialects/load.js'
import { GroupKnowledge } from '../nick/group-knowledge.js'
import { Observer } from '../observe/observer.js'
import type { TraceEntry } from '../protocol/trace.js'
import type { Ending } from './format.js'
import { readNote, type Note, type NoteOf } from './notes.js'
import { readRecording } from './reader.js'

/** One stay of one bot on the server. A bot that joins again has another. */
export interface Visit {
  readonly name: string
  readonly gameVersion: string
  readonly observer: Observer
  readonly openedAt: number
  closedAt?: number
}

export interface PlaybackOptions {
  /** By default, those that the recording names. */
  readonly dialects?: Dialects
  /** Stops at this many milliseconds from the start, or at a scenario's verdict. */
  readonly until?: number | 'verdict'
  /** Called before the visit's observer is fed anything. */
  readonly onVisit?: (visit: Visit) => void
  /** Called just before the visit's observer reads the entry. */
  readonly onEntry?: (visit: Visit, entry: TraceEntry) => void
  readonly onNote?: (note: Note, at: number) => void
  readonly onProgress?: (share: number) => void
}

/** Longer than any event waits for later packets to confirm it. */
const longestHoldMs = 1000

const namesDialects = z.object({ dialects: z.array(z.string()) })

export const endingRemarks: Readonly<Record<Ending, string | undefined>> = {
  complete: undefined,
  cut: 'The recording was cut short. It is shown up to its last whole packet.',
  full: 'The recording stopped early, at its size limit.',
}

/** Feeds a recording to observers, as the live connections did. */
export class Playback {
  readonly visits: Visit[] = []
  /** Milliseconds since 1970. */
  startedAt = 0
  now = 0
  verdict: NoteOf<'verdict'> | undefined
  /** Absent when playing stopped before the end. */
  ending: Ending | undefined
  readonly #options: PlaybackOptions
  #dialects: Dialects | undefined
  readonly #timeListeners: ((at: number) => void)[] = []
  readonly #knowledge = new GroupKnowledge()
  readonly #open = new Map<number, Visit>()

  constructor(options: PlaybackOptions) {
    this.#options = options
    this.#dialects = options.dialects
  }

  async play(path: string): Promise<this> {
    const { until, onProgress } = this.#options
    let readShare: number | undefined
    for (const recorded of readRecording(path, (read, total) => (readShare = read / Math.max(1, total)))) {
      if (recorded.kind === 'end') {
        this.ending = recorded.ending
        for (const { observer } of this.#open.values()) observer.advanceTo(this.#heldUntil(observer))
        break
      }
      const at = recorded.kind === 'entry' ? recorded.entry.at : recorded.at
      if (recorded.kind === 'entry' || readNote(recorded.note)) this.startedAt ||= at
      if (typeof until === 'number' && this.startedAt > 0 && at > this.startedAt + until) {
        this.#advanceTo(this.startedAt + until)
        break
      }
      this.#advanceTo(at)
      if (recorded.kind === 'entry') this.#feed(recorded.bot, recorded.entry)
      else this.#heed(recorded.note)
      if (this.verdict && until === 'verdict') break
      if (readShare === undefined) continue
      onProgress?.(readShare)
      readShare = undefined
      // Lets a slow or closed pipe be noticed.
      await (process.stdout.writableNeedDrain ? once(process.stdout, 'drain') : nextTurn())
    }
    return this
  }

  /** Called when time moves on, ahead of whatever happens then. */
  onTime(listener: (at: number) => void): void {
    this.#timeListeners.push(listener)
  }

  /** How long a bot has been connected, over all its visits. */
  connectedMs(name: string): number {
    const own = this.visits.filter((visit) => visit.name === name)
    return own.reduce((sum, { openedAt, closedAt = this.now }) => sum + closedAt - openedAt, 0)
  }

  /** At the end, time runs on only if an event still waits. */
  #heldUntil(observer: Observer): number {
    return observer.heldSince() === undefined ? this.now : this.now + longestHoldMs
  }

  #advanceTo(at: number): void {
    if (at <= this.now) return
    this.now = at
    for (const listener of this.#timeListeners) listener(at)
    for (const { observer } of this.#open.values()) {
      if ((observer.nextDeadline() ?? Infinity) <= at) observer.advanceTo(at)
    }
  }

  #heed(value: unknown): void {
    // A server's own dialect is in its config, not in the recording.
    const named = namesDialects.safeParse(value).data?.dialects.filter((name) => dialectNames.includes(name))
    if (named) this.#dialects ??= loadDialects(named)
    const note = readNote(value)
    if (note?.kind === 'verdict') this.verdict = note
    if (note) this.#options.onNote?.(note, this.now)
  }

  #feed(bot: number, entry: TraceEntry): void {
    if (entry.kind === 'open') {
      const { name, gameVersion, at } = entry
      const observer = new Observer({ name, dialects: this.#dialects, knowledge: this.#knowledge })
      const visit = { name, gameVersion, observer, openedAt: at }
      const earlier = this.#open.get(bot)
      if (earlier) earlier.closedAt = at
      this.#open.set(bot, visit)
      this.visits.push(visit)
      this.#options.onVisit?.(visit)
    }
    const visit = this.#open.get(bot)
    if (visit) this.#options.onEntry?.(visit, entry)
    visit?.observer.feed(entry)
    if (visit && entry.kind === 'closed') {
      visit.closedAt = entry.at
      this.#open.delete(bot)
    }
  }
}
