import type { Frame, ReaderFactory, Step } from '../events/reader.js'
import { messageSurfaces, type SurfaceName, surfaceTable } from '../surfaces/table.js'
import type { Text } from '../text/drawn.js'
import type { Update } from '../view/index.js'
import { EventLog } from './event-log.js'
import { frameKeeper } from './frame-keeper.js'
import type { Group, Moment } from './group.js'
import { Log } from './log.js'

export type { Happening } from './log.js'

/** What one bot has seen, kept so that an assertion can look back to the latest action. */
export class History {
  readonly events: EventLog
  readonly frames: Log<Frame>
  readonly suggestions: Log<Update>
  readonly #messages = new Map<SurfaceName, Log<Text>>()

  /** Player entries that were added again under a new name, which the client did not take. */
  readonly ignoredRenames: Log<{ readonly kept: string; readonly sent: string }>

  #trimmedAt: Moment | undefined

  /** To be run by the bot's observer. */
  readonly reader: ReaderFactory = ({ inTurn }) => {
    let keep = frameKeeper()
    return {
      step: (step) => this.#noteStep(step),
      frame: (frame) => {
        // Kept frames lean on those before them, so the oldest starts afresh.
        if (this.#forgetOldActions()) keep = frameKeeper()
        const kept = keep(frame)
        this.frames.add(kept, kept.at)
        this.#noteMessages(frame)
        // The frame takes the place in the order that its display events would have.
        inTurn(() => this.events.addFrame(kept))
      },
    }
  }

  constructor(private readonly group: Group) {
    this.ignoredRenames = new Log(group)
    this.events = new EventLog(group)
    this.suggestions = new Log(group)
    this.frames = new Log(group)
  }

  messagesOn(surface: SurfaceName): Log<Text> {
    const log = this.#messages.get(surface) ?? new Log(this.group)
    this.#messages.set(surface, log)
    return log
  }

  /** A short history reaches back only to the latest action. Says whether it has just been cut there. */
  #forgetOldActions(): boolean {
    const { keepsHistory, latestAction } = this.group
    if (keepsHistory || this.#trimmedAt === latestAction) return false
    this.#trimmedAt = latestAction
    for (const log of [this.events, this.frames, this.suggestions, ...this.#messages.values()])
      log.forgetBefore(latestAction)
    return true
  }

  #noteStep({ update, after, at }: Step): void {
    if (update.kind === 'suggestions') this.suggestions.add(update, at)
    if (update.kind !== 'players') return
    for (const { uuid, profile } of update.changes) {
      const kept = profile && after.players.get(uuid)?.profile.name
      if (profile && kept && kept !== profile.name) this.ignoredRenames.add({ kept, sent: profile.name }, at)
    }
  }

  #noteMessages({ before, after, at }: Frame): void {
    if (after.lastId === before.lastId) return
    for (const name of messageSurfaces)
      for (const text of surfaceTable[name].arrivals?.(before, after) ?? [])
        this.messagesOn(name).add(text, at)
  }
}
