import type { Leak } from '../nick/leaks/leak.js'
import { leaksInMessages, leaksInState, leaksInSuggestions } from '../nick/leaks/search.js'
import type { Secret } from '../nick/leaks/secret.js'
import type { Observer } from './observer.js'

/** Searches what one viewer is sent from now on. */
export class LeakWatch {
  /** Off while the viewer's own words, with the real name in them, are being answered. */
  readsMessages = true
  #readsState = false
  readonly #undos: readonly (() => void)[]

  constructor(
    private readonly observer: Observer,
    private readonly secret: Secret,
    private readonly report: (leaks: Iterable<Leak>) => void,
  ) {
    this.#undos = [
      observer.onFrame((view, { before, at, updates }) => {
        if (this.readsMessages) report(leaksInMessages(secret, view, before.lastId, at))
        if (this.#readsState && updates.some(({ kind }) => kind !== 'entity-move'))
          report(leaksInState(secret, view))
      }),
      observer.onPacket((_, steps) =>
        steps.forEach(({ update }) => report(leaksInSuggestions(secret, update))),
      ),
    ]
  }

  /** Also searches the messages that the view still holds, after the one with this id. */
  lookBack(afterId: number, at: number): void {
    this.report(leaksInMessages(this.secret, this.observer.drawnView, afterId, at))
  }

  /** Also searches all that lasts, now and on each change. Call it once the nick has settled. */
  includeState(): void {
    this.#readsState = true
    if (this.observer.opened) this.report(leaksInState(this.secret, this.observer.drawnView))
  }

  stop(): void {
    for (const undo of this.#undos) undo()
  }
}
