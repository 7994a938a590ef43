/** In the game's interface pixels, from the top left. */
export interface Rectangle {
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
}

export interface Glyph {
  readonly code: number
  /** From this character's left edge to the next one's. */
  readonly advance: number
  /** The side of one dot, which is also how far bold and the shadow are offset. */
  readonly dot: number
  readonly ink: readonly Rectangle[]
}

/** A grid of dots, top row first. */
export type Bitmap = readonly (readonly boolean[])[]

/** Reads rows such as `.#.`, in which `mark` is a dot. */
export const bitmapOf = (rows: readonly string[], mark = '#'): Bitmap =>
  rows.map((row) => [...row].map((cell) => cell === mark))

/** Covers a bitmap's dots with few rectangles. */
export function inkOf(bitmap: Bitmap, dot = 1, top = 0): Rectangle[] {
  const ink: { x: number; y: number; width: number; height: number }[] = []
  for (const [rowIndex, row] of bitmap.entries()) {
    const y = top + rowIndex * dot
    for (let start = row.indexOf(true); start !== -1;) {
      let end = start
      while (row[end]) end++
      const [x, width] = [start * dot, (end - start) * dot]
      const above = ink.find((each) => each.x === x && each.width === width && each.y + each.height === y)
      if (above) above.height += dot
      else ink.push({ x, y, width, height: dot })
      start = row.indexOf(true, end)
    }
  }
  return ink
}
