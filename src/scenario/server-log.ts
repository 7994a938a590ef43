import { inspect, types } from 'node:util'
import { Assertion } from '../assert/assertion.js'
import type { WaitOptions, WatchOptions } from '../assert/check.js'
import { runner } from '../assert/runner.js'
import { supervisorOf } from '../assert/supervisor.js'
import { usersRegex } from '../assert/users-regex.js'
import { type SinceOptions, windowStart } from '../assert/window.js'
import { actionsOf } from '../observe/actions.js'
import type { Group } from '../observe/group.js'
import { progressOf } from '../observe/progress.js'
import type { Viewer } from '../observe/viewer.js'
import { lineText, type LoggedLine, logOf } from '../server/log.js'
import { type Duration, formatMs, toMs } from '../support/duration.js'
import { messageOf, OnlookerError, UsageError } from '../support/errors.js'
import { printable } from '../support/printable.js'
import { wordFinder } from '../text/words.js'

/** A string matches whole words, in the same letter case. */
export type LogPattern = string | RegExp

/** The matchers for `server.log`. */
export interface LogMatchers {
  /** Waits for a line that is printed after the latest action. One line satisfies one wait. */
  toShow(expected: LogPattern, options?: WaitOptions & SinceOptions): Promise<void>
  /** Watches that no such line is printed. */
  neverToShow(expected: LogPattern, options?: WatchOptions & SinceOptions): Promise<void>
}

export interface LogAccess {
  /** Absent when Onlooker did not start the server, and so cannot read its output. */
  readonly catchUp?: () => Promise<void>
  readonly step: (label: string) => Promise<void> | undefined
  readonly timeout: Duration
}

function testOf(expected: LogPattern): (text: string) => boolean {
  if (types.isRegExp(expected)) {
    const { exec } = usersRegex(expected)
    return (text) => exec(text) !== null
  }
  // Text that no line can hold would make a `never` pass, whatever was printed.
  if (typeof expected !== 'string' || expected.trim() === '' || /[\r\n§]/.test(expected))
    throw new UsageError(
      `Cannot look for ${inspect(expected)} in the log. Give one line of plain text, or a RegExp.`,
    )
  const find = wordFinder(expected)
  return (text) => find(text) !== undefined
}

/** What the server and its proxy print during a scenario. */
export class ServerLog {
  readonly #group: Group<Viewer>
  readonly #access: LogAccess
  readonly #taken = new WeakSet<LoggedLine>()

  constructor(group: Group<Viewer>, access: LogAccess) {
    this.#group = group
    this.#access = access
  }

  /** What `expect(server.log)` gives. */
  static matchersOf(log: ServerLog): LogMatchers {
    const matcherFor = (name: keyof LogMatchers): LogMatchers[typeof name] =>
      function matcher(expected: LogPattern, options = {}) {
        const callSite = new Error()
        Error.captureStackTrace(callSite, matcher)
        runner().countAssertion()
        const label = `expect(server.log).${name}(${inspect(expected)})`
        const assertion = new Assertion(
          label,
          callSite,
          log.#judge(label, name === 'toShow', expected, options),
        )
        supervisorOf(log.#group).track(assertion)
        return assertion
      }
    const refuse = (): never => {
      throw new UsageError('For a line that must not be in the log, use expect(server.log).neverToShow(…).')
    }
    const matchers = { toShow: matcherFor('toShow'), neverToShow: matcherFor('neverToShow') }
    return Object.defineProperty(matchers, 'not', { get: refuse })
  }

  /** The lines since the scenario began. Those of a proxy start with `[proxy]`. */
  get lines(): string[] {
    this.#require()
    return logOf(this.#group).lines.map(lineText)
  }

  /** From now on, an exception whose trace holds this gets no warning. */
  allowException(expected: LogPattern): void {
    logOf(this.#group).allowed.push(testOf(expected))
  }

  #require(): () => Promise<void> {
    if (this.#access.catchUp) return this.#access.catchUp
    throw new UsageError(
      'Onlooker can read the log only of a server that it started. Set testServer or startServer in the config.',
    )
  }

  async #judge(
    label: string,
    isWanted: boolean,
    expected: LogPattern,
    options: WaitOptions & WatchOptions & SinceOptions,
  ): Promise<void> {
    const group = this.#group
    const [test, catchUp, log] = [testOf(expected), this.#require(), logOf(group)]
    const timing = isWanted ? 'within' : 'for'
    const stray = Object.keys(options).find((key) => key !== timing && key !== 'since')
    if (stray) throw new UsageError(`${label} has no option "${stray}". It takes "${timing}" and "since".`)
    const forMs = toMs(options[timing] ?? (isWanted ? this.#access.timeout : supervisorOf(group).neverMs))
    const turn = this.#access.step(label)
    if (turn) await turn

    const since = windowStart({ group }, options.since ?? (isWanted ? 'action' : undefined))
    if (!isWanted && log.droppedUpTo > since.order)
      throw new OnlookerError(`${label} cannot be judged: the server has printed more lines than are kept.`)
    const startedAt = group.clock.now()
    const found = new AbortController()
    const consider = (line: LoggedLine): void => {
      // A line that has satisfied a wait was printed all the same, so a `never` counts it.
      const isUsedUp = isWanted && this.#taken.has(line)
      if (found.signal.aborted || line.order <= since.order || isUsedUp || !test(lineText(line))) return
      if (isWanted) this.#taken.add(line)
      found.abort(line)
    }
    log.lines.forEach(consider)
    const undo = log.onLine(consider)
    let interruption: string | undefined
    try {
      await progressOf(group).watch({
        bots: [...group.bots],
        forMs,
        until: () => false,
        signal: found.signal,
      })
      // The log has a way of its own to here, which no round trip covers.
      if (!found.signal.aborted) await catchUp()
    } catch (error) {
      interruption = messageOf(error)
    } finally {
      undo()
      actionsOf(group).endSeries()
    }
    if (isWanted && found.signal.aborted) progressOf(group).noteHappening()
    if (found.signal.aborted === isWanted && !interruption) return

    const wasEarlier = isWanted && log.lines.some((line) => line.order <= since.order && test(lineText(line)))
    const wasTaken = isWanted && log.lines.some((line) => line.order > since.order && test(lineText(line)))
    const paragraphs = [
      `${label} failed after ${formatMs(Math.min(forMs, group.clock.now() - startedAt))}`,
      interruption,
      `Expected: ${isWanted ? 'a' : 'no'} line with ${inspect(expected)}` +
        (found.signal.aborted ? `\nFound:    ${lineText(found.signal.reason as LoggedLine)}` : ''),
      log.paragraph(since) || 'The server logged nothing.',
      wasTaken && 'Such a line has already satisfied another wait.',
      wasEarlier &&
        !wasTaken &&
        "Such a line came before the latest action. To count it, add { since: 'start' }.",
    ]
    throw new OnlookerError(printable(paragraphs.filter(Boolean).join('\n\n')))
  }
}
