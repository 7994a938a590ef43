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
export const maxNesting = 512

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
