import type { Text } from '../../text/drawn.js'
import { sliceText } from '../../text/runs.js'

/** How far the default font moves on after a character, in pixels. The rest of ASCII takes 6. */
const asciiByAdvance = { 2: "!',.:;i|", 3: '`l', 4: ' "()*I[]t{}', 5: '<>fk', 7: '@~' }
const advances = new Map(
  Object.entries(asciiByAdvance).flatMap(([pixels, characters]) =>
    [...characters].map((c) => [c, Number(pixels)]),
  ),
)
const firstWideCodePoint = 0x2e80
const pictureAdvance = 8

/** Beyond ASCII this is an estimate: the game's fonts are not shipped. */
function advanceOf(character: string): number {
  return advances.get(character) ?? (character.codePointAt(0)! >= firstWideCodePoint ? 9 : 6)
}

/** Each drawn glyph, with its index in `plain`. A picture is one glyph, however long its stand-in. */
function* glyphsOf({ runs }: Text): Generator<{ at: number; character: string; advance: number }> {
  let at = 0
  for (const run of runs) {
    for (const character of run.glyph ? [run.text] : run.text) {
      // A resource pack's font may have any widths, so its text never causes a break.
      const isOwnFont = run.font !== undefined && !/^(minecraft:)?default$/.test(run.font)
      const advance = isOwnFont ? 0 : run.glyph ? pictureAdvance : advanceOf(character) + (run.bold ? 1 : 0)
      yield { at, character, advance }
      at += character.length
    }
  }
}

/** The first lines of a text, broken at newlines, and at the last space that keeps a line within `width` pixels. */
export function wrap(whole: Text, width: number, maxLines: number): Text[] {
  const lines: Text[] = []
  let start = 0
  let used = 0
  let space: { at: number; used: number } | undefined
  const breakAt = (end: number, next: number, carried: number): void => {
    lines.push(sliceText(whole, start, end))
    start = next
    used = carried
    space = undefined
  }
  for (const { at, character, advance } of glyphsOf(whole)) {
    if (lines.length >= maxLines) break
    if (character === '\n') {
      breakAt(at, at + 1, 0)
      continue
    }
    used += advance
    if (character === ' ') space = { at, used }
    if (used > width && space && used > advance) breakAt(space.at, space.at + 1, used - space.used)
    if (used > width && used > advance) breakAt(at, at, advance)
  }
  if (start < whole.plain.length || whole.plain.endsWith('\n')) lines.push(sliceText(whole, start))
  return lines.slice(0, maxLines)
}
