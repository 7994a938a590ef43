import fc from 'fast-check'
import { expect, test } from 'vitest'
import { textOf } from '../../src/render/lines.js'
import { cellWidth } from '../../src/render/terminal/cells.js'
import { liveScreen, type LiveState } from '../../src/render/terminal/live-screen.js'
import { drawn, everywhere, nametag, row, withRows } from './sample.js'

const state: LiveState = {
  bots: [
    { name: 'Alice', online: false },
    { name: 'Bob', online: true },
  ],
  active: 1,
  server: 'local',
  snapshot: { ...withRows([row('Shadow')]), nametags: [nametag(1, drawn('Shadow'))], chat: [drawn('hi')] },
  input: { text: '/nick', cursor: 5 },
  scroll: 0,
}

const plain = (more: Partial<LiveState>, width: number, height: number) =>
  liveScreen({ ...state, ...more }, width, height).lines.map((line) => textOf(line).plain)

test('surfaces stand side by side, above chat and the typed line', () => {
  expect(plain({}, 42, 11)).toEqual([
    ' Alice (offline) [Bob]      local · 1.21.4',
    '',
    'Tab list          Nametags',
    '  Shadow  20ms      - Shadow',
    '',
    '─ Chat ───────────────────────────────────',
    '',
    '',
    'hi',
    'Tab next bot · Ctrl-O events · Ctrl-C quit',
    '> /nick',
  ])
})

test.each([
  { scroll: 0, rows: ['', 'Tab list', '  Shadow  20ms', '↓ 3 more (PgDn)'] },
  { scroll: 99, rows: ['', 'Nametags', '  - Shadow', '↑ PgUp'] },
])('a narrow window stacks them, scrolled by $scroll', ({ scroll, rows }) => {
  expect(plain({ scroll }, 20, 10).slice(0, 5)).toEqual(['[Bob] local · 1.21.4', ...rows])
})

test('any window is filled exactly, with no escape in it and the cursor in sight', () => {
  const words = '世界 \x1b[2J\n\tand more '.repeat(3)
  const size = fc.integer({ min: 4, max: 130 })
  const property = fc.property(size, size, fc.nat(words.length), (width, height, cursor) => {
    const bots = [{ name: words, online: true }]
    const hostile = { ...state, bots, active: 0, server: words, notice: words, snapshot: everywhere(words) }
    const { lines, cursorColumn } = liveScreen({ ...hostile, input: { text: words, cursor } }, width, height)
    const fits = lines.every((line) => cellWidth(line) <= width && !/\p{Cc}/u.test(textOf(line).plain))
    return fits && lines.length === height && cursorColumn < width
  })
  expect(fc.check(property, { seed: 9, numRuns: 100 }).counterexample).toBeNull()
})
