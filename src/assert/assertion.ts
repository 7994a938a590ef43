import { OnlookerError } from '../support/errors.js'

/** A running assertion. It is a promise that knows whether anyone has waited for it. */
export class Assertion implements Promise<void> {
  readonly [Symbol.toStringTag] = 'Promise'
  readonly #label: string
  readonly #callSite: Error
  readonly #verdict: Promise<void>
  #awaited = false
  #decided = false

  /** `callSite` was made where the user called the matcher, so that failures point there. */
  constructor(label: string, callSite: Error, verdict: Promise<void>) {
    this.#label = label
    this.#callSite = callSite
    this.#verdict = verdict.then(
      () => void (this.#decided = true),
      (error: unknown) => {
        this.#decided = true
        throw error instanceof OnlookerError ? this.#placed(error) : error
      },
    )
    // One that nobody awaits is reported by `complaint`, not as an unhandled rejection.
    this.#verdict.catch(() => {})
  }

  /** What is wrong with ending the test now, if anything. */
  complaint(): Error | undefined {
    if (this.#awaited && this.#decided) return undefined
    return this.#placed(new OnlookerError(`${this.#label} was not awaited. Put "await" before it.`))
  }

  raiseIfIgnored(): void {
    void this.#verdict.catch((error: unknown) => {
      if (!this.#awaited) throw error
    })
  }

  then<Passed = void, Failed = never>(
    onPass?: ((value: void) => Passed | PromiseLike<Passed>) | null,
    onFail?: ((reason: unknown) => Failed | PromiseLike<Failed>) | null,
  ): Promise<Passed | Failed> {
    this.#awaited = true
    return this.#verdict.then(onPass, onFail)
  }

  catch<Failed = never>(
    onFail?: ((reason: unknown) => Failed | PromiseLike<Failed>) | null,
  ): Promise<void | Failed> {
    return this.then(undefined, onFail)
  }

  finally(onEnd?: (() => void) | null): Promise<void> {
    return this.then().finally(onEnd)
  }

  #placed(error: Error): Error {
    const frames = this.#callSite.stack?.split('\n').slice(1) ?? []
    error.stack = [`${error.name}: ${error.message}`, ...frames].join('\n')
    return error
  }
}
