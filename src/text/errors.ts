/** Text that cannot be read or written in a format. */
export class TextError extends Error {
  override name = 'TextError'
  /** Where in the input the fault starts, in UTF-16 units from 0, when it has a place. */
  readonly position: number | undefined

  constructor(message: string, position?: number) {
    super(position === undefined ? message : `${message} (at character ${position + 1})`)
    this.position = position
  }
}

/** How deep tags, markers and JSON components may nest. The game puts the same limit on NBT. */
const maxNesting = 512

/** Input that nests deeper than `maxNesting`, or that grows without bound when it is expanded. */
export class NestingError extends TextError {
  override name = 'NestingError'
}

export function checkNesting(depth: number, position?: number): void {
  if (depth > maxNesting) {
    throw new NestingError(`Text is nested too deeply: the limit is a depth of ${maxNesting}`, position)
  }
}

/** For code that walks a finished tree, where one level of markup may have become two components. */
export function checkTreeDepth(depth: number): void {
  if (depth > 2 * maxNesting + 8) checkNesting(depth)
}

/** Thrown by a tag that cannot use its arguments. The parser catches it and keeps the tag as literal text. */
export class InvalidTagError extends TextError {
  override name = 'InvalidTagError'

  constructor(reason: string) {
    // An input may hold a great many bad tags, and a stack trace costs more than all the rest of a parse.
    const { stackTraceLimit } = Error
    Error.stackTraceLimit = 0
    super(reason)
    Error.stackTraceLimit = stackTraceLimit
  }
}
