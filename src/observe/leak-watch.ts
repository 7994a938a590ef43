import type { Dialects } from '../events/dialects/dialects.js'
import { commandIn } from '../nick/commands.js'
import { LeakRule, type Question, type RuleOptions } from '../nick/leaks/rule.js'
import type { Secret } from '../nick/leaks/secret.js'
import type { Observer } from './observer.js'

export function questionOf(dialects: Dialects, words: string): Question {
  const command = commandIn(dialects, 'realName', { name: '' }) ?? '/realname '
  return { words, asksRealName: words.startsWith(command.replace(/ \W*$/, ' ')) }
}

/** Applies the leak rule to what one viewer is sent from now on. */
export class LeakWatch extends LeakRule {
  readonly #undos: readonly (() => void)[]

  constructor(
    private readonly observer: Observer,
    secret: Secret,
    report: RuleOptions['report'],
    reportTold?: RuleOptions['report'],
  ) {
    super(secret, { report, reportTold })
    this.#undos = [
      observer.onFrame((_, frame) => this.frame(frame)),
      observer.onPacket((_, steps) => steps.forEach(({ update }) => this.update(update))),
    ]
  }

  /** All that lasts counts from now on, with no time to go. It suits a viewer who joins after the nick. */
  includeState(at = 0): void {
    if (this.observer.opened) return this.begin(this.observer.drawnView, at, 0)
    const stop = this.observer.onFrame((view, frame) => {
      stop()
      this.begin(view, frame.at, 0)
    })
  }

  stop(): void {
    for (const undo of this.#undos) undo()
  }
}
