import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import type { Backend } from '../../link/backend.js'
import type { LinkHost } from '../../link/types.js'
import type { Group } from '../../observe/group.js'
import { joinText } from '../../recording/notes.js'
import type { LogLine } from '../../server/output.js'
import { JoinError, OnlookerError, UsageError } from '../../support/errors.js'
import { printable } from '../../support/printable.js'
import { effectLink, type Identity } from './effect-link.js'
import { ReplayClock } from './replay-clock.js'
import type { RecordedItem, Script } from './script.js'

type ItemOf<Kind extends RecordedItem['kind']> = Extract<RecordedItem, { kind: Kind }>

/** How long a scenario that is waiting may yet be busy with something of its own, such as reading a file. */
const patienceMs = 1000
const errorKinds = [JoinError, UsageError]

const actsDifferently = (how: string): Error =>
  new OnlookerError(
    printable(`The scenario now acts differently from its recording: ${how}. Record it again.`),
  )

/** A masked password in the recording stands for whatever is there now. */
function sameWords(recorded: string, current: string): boolean {
  const [start = '', ...rest] = recorded.split(/\*{4,}/)
  return rest.length === 0
    ? recorded === current
    : current.startsWith(start) && current.endsWith(rest.at(-1) ?? '')
}

/** A backend that answers from a recording, in the recorded order and with no waiting. */
export class Replayer implements Backend {
  readonly clock: ReplayClock
  readonly lacksRoundTrips: boolean
  readonly #script: Script
  /** The recorded effects that the scenario has not yet asked for. */
  readonly #unasked: ItemOf<'effect'>[]
  readonly #claims = new Map<RecordedItem, () => void>()
  readonly #underWay = new Map<number, (end: ItemOf<'effect-end'>) => void>()
  readonly #hosts = new Map<number | undefined, LinkHost>()
  #onLogLine: ((line: LogLine) => void) | undefined
  #position = 0
  #group!: Group

  constructor(script: Script) {
    const { items } = (this.#script = script)
    this.#unasked = items.filter((item) => item.kind === 'effect')
    this.lacksRoundTrips = !items.some(isRoundTrip)
    const timers = items.flatMap((item) => (item.kind === 'timer' ? item.due : []))
    this.clock = new ReplayClock(items[0]?.at ?? 0, timers)
  }

  readonly effect = <Result>(text: string): Promise<Result> => this.#ask(text)

  readonly open: Backend['open'] = async ({ name }, host) => {
    this.#hosts.set(this.#unasked[0]?.bot, host)
    return effectLink(name, await this.#ask<Identity>(joinText(name)), this.effect)
  }

  replayLog(onLine: (line: LogLine) => void): boolean {
    this.#onLogLine = onLine
    return this.#script.items.some(({ kind }) => kind === 'log-start')
  }

  /** Holds an assertion back until the moment at which it began live. One that is new begins at once. */
  step(text: string): Promise<void> | undefined {
    const { items } = this.#script
    for (let index = this.#position; index < items.length && items[index] !== this.#unasked[0]; index++) {
      const item = items[index]
      if (item?.kind === 'step' && !this.#claims.has(item) && sameWords(item.text, text)) {
        return new Promise((resolve) => this.#claims.set(item, resolve))
      }
    }
    return undefined
  }

  /** Feeds the recording to the scenario, until either ends. */
  async drive(group: Group): Promise<void> {
    this.#group = group
    const { items, verdict } = this.#script
    for (const [index, item] of items.entries()) {
      if (!cameTogether(items[index - 1], item)) await this.#passTime(item.at)
      if (item.kind === 'effect' || item.kind === 'step') await this.#awaitClaim(item)
      if (group.signal.aborted) return
      this.#position = index + 1
      this.#play(item)
    }
    await this.#passTime(verdict?.at ?? this.clock.now())
    // A scenario whose assertions have been edited may want a round trip where none was made.
    while (!group.signal.aborted && ((verdict && group.releaseOptionalWaits()) || !this.#isWaiting))
      await sleep(1)
    group.abort(this.#endReached())
  }

  /** Throws if the scenario has ended without doing all that it did when recorded. */
  requireAllDone(): void {
    if (this.#unasked[0])
      throw actsDifferently(`it ends, where the recording goes on with: ${this.#unasked[0].text}`)
  }

  get #isWaiting(): boolean {
    return this.#group.isWaiting || this.#underWay.size > 0
  }

  #ask<Result>(text: string): Promise<Result> {
    const item = this.#unasked.shift()
    if (item && sameWords(item.text, text) && !this.#group.signal.aborted) {
      this.#claims.set(item, () => {})
      return new Promise((resolve, reject) => {
        this.#underWay.set(item.id, ({ result, error }) => {
          if (!error) resolve(result as Result)
          else
            reject(
              new (errorKinds.find(({ name }) => name === error.name) ?? OnlookerError)(
                printable(error.message),
              ),
            )
        })
        this.#group.signal.addEventListener('abort', () => reject(this.#group.signal.reason as Error))
      })
    }
    this.#group.abort(actsDifferently(`${text}, where the recording ${item ? `has: ${item.text}` : 'ends'}`))
    return Promise.reject(this.#group.signal.reason as Error)
  }

  /** Lets the scenario react to what it has been given, and fires the timers that fall before the next item. */
  async #passTime(at: number): Promise<void> {
    do await nextTurn()
    while (this.clock.fireOneDueBy(at))
  }

  async #awaitClaim(item: ItemOf<'effect' | 'step'>): Promise<void> {
    const startedAt = performance.now()
    // A scenario that sleeps takes as long as it did live.
    const idleMs =
      item.at -
      (this.#script.items.findLast((past, index) => index < this.#position && past.kind !== 'entry')?.at ??
        item.at)
    while (!this.#claims.has(item) && !this.#group.signal.aborted) {
      const isLate = performance.now() - startedAt > patienceMs + (this.#isWaiting ? 0 : idleMs)
      if (item.kind === 'step' && (isLate || this.#isWaiting)) return
      if (!this.#group.releaseOptionalWaits() && isLate && this.#isWaiting)
        this.#group.abort(actsDifferently(`it still waits, where the recording has: ${item.text}`))
      await sleep(1)
    }
  }

  #play(item: RecordedItem): void {
    this.clock.moveTo(item.at)
    if (item.kind === 'entry') this.#hosts.get(item.bot)?.note(item.entry)
    else if (item.kind === 'step') this.#claims.get(item)?.()
    else if (item.kind === 'log') this.#onLogLine?.({ from: item.from, text: printable(item.text) })
    else if (item.kind === 'effect-end') {
      this.#underWay.get(item.id)?.(item)
      this.#underWay.delete(item.id)
    } else if (item.kind === 'timer') {
      this.clock.passNote()
      this.clock.fireOneDueBy(item.due)
    }
  }

  #endReached(): Error {
    const { verdict, ending } = this.#script
    if (!verdict)
      return new OnlookerError(
        `The recording ${ending === 'full' ? 'reached its size limit' : 'was cut short'} here.`,
      )
    const recorded = verdict.passed ? '' : ` It failed when recorded: ${verdict.message?.split('\n')[0]}`
    return new OnlookerError(printable(`The recording ends here, and the scenario still waits.${recorded}`))
  }
}

/** Packets of one socket read are handled in one go, with no turn for the scenario in between. */
function cameTogether(previous: RecordedItem | undefined, item: RecordedItem): boolean {
  if (previous?.kind === 'log' && item.kind === 'log') return previous.at === item.at
  return (
    previous?.kind === 'entry' &&
    item.kind === 'entry' &&
    previous.bot === item.bot &&
    previous.at === item.at
  )
}

const isRoundTrip = (item: RecordedItem): boolean =>
  item.kind === 'entry' && item.entry.kind === 'action' && item.entry.action.kind === 'round-trip'
