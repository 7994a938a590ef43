/** A failure whose message is all that a user needs. The command line prints it with no stack trace. */
export class OnlookerError extends Error {
  override name = 'OnlookerError'
  static readonly exitCode: number = 1
}

/** A wrong argument, setting or file. */
export class UsageError extends OnlookerError {
  override name = 'UsageError'
  static override readonly exitCode: number = 2
}

/** A bot could not get onto the server. */
export class JoinError extends OnlookerError {
  override name = 'JoinError'
  static override readonly exitCode: number = 3
}

/** The code is kept on the class, since a test runner prints every field of an error. */
export const exitCodeOf = (error: OnlookerError): number =>
  (error.constructor as typeof OnlookerError).exitCode

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
