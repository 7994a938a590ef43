import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { glyphOf, pixelsOf } from '../../src/render/font/font.js'
import { widthOf } from '../../src/render/lines.js'
import { pictureOf, screenOf, writePicture } from '../../src/render/picture.js'
import { pngOf } from '../../src/render/png.js'
import { arrange, defaultScreen } from '../../src/render/screen/arrange.js'
import { chatPanel, sidebarPanel } from '../../src/render/screen/overlays.js'
import { partNames } from '../../src/render/screen/parts.js'
import { tabPanel } from '../../src/render/screen/tab.js'
import { black, box, label, solid } from '../../src/render/shapes.js'
import { scratchFolder } from '../scratch-folder.js'
import { blank, drawn, everywhere, row, withRows } from './sample.js'

test.each([
  { run: { text: 'Shadow' }, pixels: 36 },
  { run: { text: 'Alice' }, pixels: 23 },
  { run: { text: 'Alice', bold: true }, pixels: 28 },
  { run: { text: '[VIP] ' }, pixels: 28 },
  { run: { text: 'fkt!@~' }, pixels: 30 },
  { run: { text: 'é' }, pixels: 6 },
  { run: { text: '\u200d' }, pixels: 0 },
  { run: { text: '\ue000' }, pixels: 6 },
] as const)('$run is $pixels pixels wide', ({ run, pixels }) => {
  expect(widthOf([run], pixelsOf)).toBe(pixels)
})

test('every ASCII character has a picture of its own, inside its advance', () => {
  const glyphs = Array.from({ length: 94 }, (_, index) => glyphOf(String.fromCharCode(33 + index)))
  const spilling = glyphs.filter(({ ink, advance }) => ink.some(({ x, width }) => x + width >= advance))
  expect(spilling).toEqual([])
  expect(new Set(glyphs.map(({ ink }) => JSON.stringify(ink))).size).toBe(94)
})

test.each([...'Ж世❤😀'])('%s comes from Unifont', (character) => {
  expect(glyphOf(character)).toMatchObject({ code: character.codePointAt(0), dot: 0.5 })
  expect(glyphOf(character).ink.length).toBeGreaterThan(3)
})

const many = (count: number, more = {}) => Array.from({ length: count }, () => row('Bob', more))

test.each([
  { what: 'one name', tab: withRows(many(1)).tab, width: 33, height: 10 },
  { what: 'heads', tab: { ...withRows(many(1)).tab, heads: true }, width: 42, height: 10 },
  { what: 'a score', tab: withRows(many(1, { score: drawn('12') })).tab, width: 49, height: 10 },
  { what: 'hearts', tab: withRows(many(1, { hearts: 20 })).tab, width: 123, height: 10 },
  { what: '20 names', tab: withRows(many(20)).tab, width: 33, height: 181 },
  { what: '21 names', tab: withRows(many(21)).tab, width: 69, height: 100 },
  { what: 'a header', tab: { ...withRows(many(1)).tab, header: drawn('Shadow\nB') }, width: 38, height: 29 },
])('a tab list with $what is $width by $height', ({ tab, width, height }) => {
  expect(tabPanel(tab)).toMatchObject({ width, height })
})

test('the sidebar is as wide as its widest line and score', () => {
  const sidebar = { title: drawn('A'), lines: [{ text: drawn('Bob'), score: drawn('7') }] }
  expect(sidebarPanel(sidebar)).toMatchObject({ width: 34, height: 19 })
})

test.each([
  { length: 53, height: 10 },
  { length: 54, height: 19 },
  { length: 5000, height: 91 },
])('a chat line of $length letters is $height high', ({ length, height }) => {
  expect(chatPanel([drawn('a'.repeat(length))])?.height).toBe(height)
})

test.each([
  { what: 'the letter', run: {}, x: 0, y: 0, color: 'ffaa00' },
  { what: 'its shadow', run: {}, x: 1, y: 1, color: '3f2a00' },
  { what: 'the translucent panel', run: {}, x: 4, y: 2, color: '404040' },
  { what: 'bold', run: { bold: true }, x: 1, y: 1, color: 'ffaa00' },
  { what: 'an underline', run: { underlined: true }, x: 3, y: 8, color: 'ffaa00' },
  { what: 'a strike', run: { strikethrough: true }, x: 4, y: 4, color: 'ffaa00' },
  { what: 'italic', run: { italic: true }, x: 1, y: 0, color: 'ffaa00' },
  { what: 'a coloured shadow', run: { shadow: 0xff0000ff | 0 }, x: 1, y: 1, color: '0000ff' },
  { what: 'no shadow', run: { shadow: 0 }, x: 1, y: 1, color: '404040' },
] as const)('a gold L paints $what', ({ run, x, y, color }) => {
  const letter = label(0, 0, [{ text: 'L', color: 'gold', ...run }])
  const shapes = [box(0, 0, 10, 10, solid(0x808080)), box(0, 0, 10, 10, black(0.5)), letter]
  const { data } = PNG.sync.read(pngOf({ width: 10, height: 10, shapes }, 2))
  const start = (y * 2 * 20 + x * 2) * 4
  expect(data.toString('hex', start, start + 3)).toBe(color)
})

test('parts stay on the screen and never overlap', () => {
  const size = fc.record({
    width: fc.integer({ min: 1, max: 700 }),
    height: fc.integer({ min: 1, max: 300 }),
  })
  const sizes = fc.dictionary(fc.constantFrom(...partNames), size)
  const property = fc.property(sizes, (chosen) => {
    const screen = arrange(chosen, defaultScreen)
    const areas = [...screen.places].map(([name, { x, y }]) => {
      return { x, y, right: x + chosen[name].width, bottom: y + chosen[name].height }
    })
    const inside = areas.every(
      (a) => a.x >= 0 && a.y >= 0 && a.right <= screen.width && a.bottom <= screen.height,
    )
    const apart = areas.every((a) =>
      areas.every((b) => a === b || a.right <= b.x || b.right <= a.x || a.bottom <= b.y || b.bottom <= a.y),
    )
    return inside && apart && areas.length === Object.keys(chosen).length
  })
  expect(fc.check(property, { seed: 9, numRuns: 300 }).counterexample).toBeNull()
})

test('markup and escapes stay text in an SVG', () => {
  const svg = pictureOf(everywhere('</text><script>&"\x1b\ud800'), 'svg').toString()
  const tags = new Set(svg.match(/(?<=<)\w+/g))
  expect([...tags].sort()).toEqual(['defs', 'g', 'path', 'rect', 'svg', 'text', 'title', 'use'])
  expect(svg).toContain('&#60;/text&#62;&#60;script&#62;&#38;&#34;\\u001b\\ud800')
})

test('endless text makes a picture of bounded size', () => {
  const { width, height } = screenOf(everywhere('word '.repeat(500) + '\n'.repeat(500)))
  expect(Math.max(width, height)).toBeLessThan(2200)
})

test('the extension chooses the format, and a wrong one writes nothing', () => {
  const folder = scratchFolder()

  writePicture(join(folder, 'a.PNG'), withRows(many(1)), { only: ['tab'] })
  writePicture(join(folder, 'a.svg'), blank)

  expect(PNG.sync.read(readFileSync(join(folder, 'a.PNG')))).toMatchObject({ width: 172, height: 80 })
  expect(readFileSync(join(folder, 'a.svg'), 'utf8')).toContain('viewBox="0 0 427 240"')
  expect(() => writePicture(join(folder, 'a.jpg'), blank)).toThrow('End the name with .png or .svg.')
  expect(readdirSync(folder)).toEqual(['a.PNG', 'a.svg'])
})
