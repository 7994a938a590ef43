import type { BotEvent } from '../events/catalogue.js'
import type { Frame, ReaderFactory, Step } from '../events/reader.js'
import type { Text } from '../text/drawn.js'
import type { ShownText, Update, View } from '../view/index.js'
import type { Group, Moment } from './group.js'

export type MessageSurface = 'chat' | 'title' | 'subtitle' | 'actionBar'

/** A message or an event. `taken` is set once it has satisfied a wait, since it can satisfy only one. */
export interface Happening<Value> extends Moment {
  readonly value: Value
  taken: boolean
}

const longestLog = 10_000

/** A bounded list of what happened, oldest first. */
export class Log<Value> {
  #entries: Happening<Value>[] = []
  #forgottenUpTo = 0

  constructor(private readonly group: Group) {}

  add(value: Value, at: number): void {
    this.#entries.push({ order: this.group.nextOrder(), at, value, taken: false })
    if (this.#entries.length < 2 * longestLog) return
    this.#forgottenUpTo = this.#entries[longestLog - 1]?.order ?? 0
    this.#entries = this.#entries.slice(longestLog)
  }

  /** An event that packets confirmed late has a later order, but keeps its time; so both are compared. */
  since({ order, at }: Moment): Happening<Value>[] {
    const first = this.#entries.findLastIndex((entry) => entry.order <= order) + 1
    return this.#entries.slice(first).filter((entry) => entry.at >= at)
  }

  /** A function that gives, on each call, those since the moment that it has not given before. */
  reader(from: Moment): () => Happening<Value>[] {
    let { order } = from
    return () => {
      const fresh = this.since({ order, at: from.at })
      order = this.#entries.at(-1)?.order ?? order
      return fresh
    }
  }

  /** Whether nothing since the moment has been dropped to make room. */
  reachesBackTo({ order }: Moment): boolean {
    return order >= this.#forgottenUpTo
  }

  last(count: number): Happening<Value>[] {
    return this.#entries.slice(-count)
  }
}

/** What one bot has seen, kept so that an assertion can look back to the latest action. */
export class History {
  readonly events: Log<BotEvent>
  readonly frames: Log<Frame>
  readonly suggestions: Log<Update>
  readonly messages: Readonly<Record<MessageSurface, Log<Text>>>

  /** Player entries that were added again under a new name, which the client did not take. */
  readonly ignoredRenames: Log<{ readonly kept: string; readonly sent: string }>

  /** To be run by the bot's observer. */
  readonly reader: ReaderFactory = () => ({
    step: (step) => this.#noteStep(step),
    frame: (frame) => this.#noteFrame(frame),
  })

  constructor(group: Group) {
    this.ignoredRenames = new Log(group)
    this.events = new Log(group)
    this.suggestions = new Log(group)
    this.frames = new Log(group)
    this.messages = {
      chat: new Log(group),
      title: new Log(group),
      subtitle: new Log(group),
      actionBar: new Log(group),
    }
  }

  #noteStep({ update, after, at }: Step): void {
    if (update.kind === 'suggestions') this.suggestions.add(update, at)
    if (update.kind !== 'players') return
    for (const { uuid, profile } of update.changes) {
      const kept = after.players.get(uuid)?.profile.name
      if (profile && kept && kept !== profile.name) this.ignoredRenames.add({ kept, sent: profile.name }, at)
    }
  }

  #noteFrame(frame: Frame): void {
    const { before, after, at } = frame
    this.frames.add(frame, at)
    if (after.lastId === before.lastId) return
    const isNew = (shown: ShownText | null): shown is ShownText => shown !== null && shown.id > before.lastId
    for (const line of after.chat.filter(isNew)) this.messages.chat.add(line.text, at)
    if (isNew(after.actionBar)) this.messages.actionBar.add(after.actionBar.text, at)
    if (isNew(after.titles.title)) this.messages.title.add(after.titles.title.text, at)
    // A subtitle that came first is drawn only once its title comes.
    const subtitle = drawnSubtitle(after)
    if (subtitle && subtitle !== drawnSubtitle(before)) this.messages.subtitle.add(subtitle.text, at)
  }
}

const drawnSubtitle = ({ titles }: View): ShownText | null => titles.title && titles.subtitle
