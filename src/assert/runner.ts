/** Where stored screens are kept, and which of them may be written. */
export interface StoredScreens {
  /** The test file or program that they lie beside. */
  readonly owner: string
  readonly writes: 'all' | 'new' | 'none'
}

/** What assertions ask of a test runner. They work without one. */
export interface Runner {
  countAssertion(): void
  /** Fails the running test at its end with the error, if there is one. False when no test is running. */
  checkAtTestEnd(complaint: () => Error | undefined): boolean
  storedScreens(): StoredScreens
}

const noRunner: Runner = {
  countAssertion() {},
  checkAtTestEnd: () => false,
  storedScreens: () => ({ owner: process.argv[1] ?? 'program', writes: process.env.CI ? 'none' : 'new' }),
}

let findRunner = (): Runner | undefined => undefined

/** `find` is asked at each use, since a runner may start after this module has loaded. */
export function lookForRunnerWith(find: () => Runner | undefined): void {
  findRunner = find
}

export const hasRunner = (): boolean => findRunner() !== undefined

export const runner = (): Runner => findRunner() ?? noRunner
