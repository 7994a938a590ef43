import type { Run } from '../../text/drawn.js'
import { bitmapOf, inkOf, type Glyph } from './glyph.js'
import { latinGlyph } from './latin.js'
import { unifontGlyph } from './unifont.js'

export const lineHeight = 9

/** What the game shows for a character that it has no picture of, such as one from a resource pack. */
const missing: Glyph = {
  code: 0,
  advance: 6,
  dot: 1,
  ink: inkOf(bitmapOf(['#####', ...Array<string>(6).fill('#...#'), '#####'])),
}

const invisible = /\p{Default_Ignorable_Code_Point}/u
const glyphs = new Map<string, Glyph>()

function findGlyph(character: string): Glyph {
  const code = character.codePointAt(0) ?? 0
  if (invisible.test(character)) return { code, advance: 0, dot: 0, ink: [] }
  return latinGlyph(character) ?? unifontGlyph(code) ?? missing
}

export function glyphOf(character: string): Glyph {
  let glyph = glyphs.get(character)
  if (!glyph) glyphs.set(character, (glyph = findGlyph(character)))
  return glyph
}

/** A character's width in the game's interface pixels. */
export function pixelsOf(character: string, { bold }: Run): number {
  const { advance, dot } = glyphOf(character)
  return bold ? advance + dot : advance
}

const noise = [...'#$%&0123456789?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]!|;lfk<>']

/** What obfuscated text shows: another character of the same width, always the same one for a place. */
export function scrambled(glyph: Glyph, place: number): Glyph {
  const alike = noise.map(glyphOf).filter((other) => other.advance === glyph.advance && other !== glyph)
  return glyph.ink.length === 0 ? glyph : (alike[(glyph.code * 31 + place * 17) % alike.length] ?? glyph)
}
