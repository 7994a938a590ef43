/** A line of a config file. */
export interface Origin {
  readonly file: string
  readonly line: number
}

/** A text as an owner wrote it, and where. */
export interface Written {
  readonly text: string
  readonly origin?: Origin
}

/** A stretch of expanded text. */
export interface Piece {
  readonly text: string
  /** The lines that led to it, from the setting to the frame, replacement or output that holds it. */
  readonly trail: readonly Origin[]
  /** The placeholder whose provider gave the text. Absent when the text is written in a file. */
  readonly suppliedBy?: string
  /** The placeholder that starts here and stays as written, because a stray `%` before it took its opening. */
  readonly swallowed?: string
}

export function textOf(pieces: readonly Piece[]): string {
  return pieces.map(({ text }) => text).join('')
}

export function formatOrigin({ file, line }: Origin): string {
  return `${file}:${line}`
}
