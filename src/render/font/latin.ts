import { createRequire } from 'node:module'
import { bitmapOf, inkOf, type Bitmap, type Glyph } from './glyph.js'

/** Five columns a character; a column's lowest bit is its top dot. */
const { lookup, fontData } = createRequire(import.meta.url)('oled-font-5x7') as {
  lookup: string[]
  fontData: number[]
}

/** The game's advances for the ASCII characters that are not 6 wide. */
const advances = { 2: "!',.:;i|", 3: '`l', 4: ' "()*I[]t{}', 5: '<>fk', 7: '@~' }

const advanceOf = (character: string): number =>
  Number(Object.entries(advances).find(([, members]) => members.includes(character))?.[0] ?? 6)

/** The columns to keep where the font's character is wider than the game's. */
const narrowed = new Map(
  Object.entries({
    "'": [2],
    '*': [1, 2, 3],
    ',': [2],
    '.': [2],
    ':': [2],
    ';': [2],
    '`': [1, 2],
    f: [0, 1, 2, 3],
    i: [2],
    l: [2, 3],
    t: [0, 1, 2],
  }),
)

/** The font keeps these above the baseline. Doubling one row lets them hang below it. */
const doubledRows = new Map(Object.entries({ g: 3, j: 3, p: 3, q: 3, y: 3, ',': 4, ';': 4 }))

const drawnHere = new Map([['~', bitmapOf(['', '', '.##..#', '#..##.'])]])

function asciiBitmap(character: string): Bitmap {
  const start = lookup.indexOf(character) * 5
  const all = fontData.slice(start, start + 5)
  const columns =
    narrowed.get(character)?.map((index) => all[index] ?? 0) ??
    all.slice(all.findIndex(Boolean), all.findLastIndex(Boolean) + 1)
  const margin = Array<number>(Math.max(0, (advanceOf(character) - 1 - columns.length) >> 1)).fill(0)
  const rows = Array.from({ length: 7 }, (_, y) =>
    [...margin, ...columns].map((bits) => (bits >> y) % 2 === 1),
  )
  const doubled = doubledRows.get(character)
  if (doubled === undefined) return rows
  const stretched = rows.toSpliced(doubled, 0, rows[doubled] ?? [])
  return character === ',' ? [[], ...stretched] : stretched
}

const marksAbove = new Map(
  Object.entries({
    '\u0300': ['.#...', '..#..'],
    '\u0301': ['...#.', '..#..'],
    '\u0302': ['..#..', '.#.#.'],
    '\u0303': ['.##.#', '#.##.'],
    '\u0304': ['', '.###.'],
    '\u0306': ['#...#', '.###.'],
    '\u0307': ['', '..#..'],
    '\u0308': ['', '.#.#.'],
    '\u030a': ['.###.', '.#.#.'],
    '\u030b': ['..#.#', '.#.#.'],
    '\u030c': ['.#.#.', '..#..'],
  }),
)
const marksBelow = new Map(
  Object.entries({ '\u0326': ['..#..'], '\u0327': ['..#..', '.##..'], '\u0328': ['...#.', '...##'] }),
)

/** A printable ASCII character, or a Latin letter with one accent. */
export function latinGlyph(character: string): Glyph | undefined {
  const [base = '', mark, ...more] = character.normalize('NFD')
  if (base < ' ' || base > '~' || more.length > 0) return undefined
  const bitmap = drawnHere.get(base) ?? asciiBitmap(base)
  const glyph = { code: character.codePointAt(0) ?? 0, advance: advanceOf(base), dot: 1 }
  if (mark === undefined) return { ...glyph, ink: inkOf(bitmap) }

  const above = marksAbove.get(mark)
  const rows = above ?? marksBelow.get(mark)
  if (!rows || !/[a-z]/i.test(base)) return undefined
  // An accent takes the place of the dot of an i.
  const letter = inkOf(bitmap).filter(({ y }) => !above || !'ij'.includes(base) || y > 0)
  const top = above ? Math.min(...letter.map(({ y }) => y)) - 3 : 7
  const shift = (glyph.advance - 6) >> 1
  const accent = inkOf(bitmapOf(rows), 1, top).map((part) => ({ ...part, x: part.x + shift }))
  return { ...glyph, ink: [...letter, ...accent] }
}
