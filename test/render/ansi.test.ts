import { expect, test } from 'vitest'
import { ansiSnapshot } from '../../src/render/ansi-snapshot.js'
import { ansiText, wantsColor } from '../../src/render/ansi-text.js'
import { cellWidth } from '../../src/render/terminal/cells.js'
import { blank, drawn, everywhere, nametag, row, withRows } from './sample.js'

test.each([
  { isTTY: true, env: {}, color: true },
  { isTTY: false, env: {}, color: false },
  { isTTY: true, env: { NO_COLOR: '1' }, color: false },
  { isTTY: true, env: { NO_COLOR: '' }, color: true },
  { isTTY: true, env: { TERM: 'dumb' }, color: false },
  { isTTY: false, env: { FORCE_COLOR: '1' }, color: true },
  { isTTY: true, env: { FORCE_COLOR: '0' }, color: false },
])('colour is $color with isTTY $isTTY and $env', ({ isTTY, env, color }) => {
  expect(wantsColor({ isTTY }, env)).toBe(color)
})

test.each([
  { run: { text: 'a' }, ansi: 'a' },
  { run: { text: 'a', color: 'gold' }, ansi: '\x1b[38;2;255;170;0ma\x1b[0m' },
  { run: { text: 'a', color: '#010203', bold: true }, ansi: '\x1b[1;38;2;1;2;3ma\x1b[0m' },
  { run: { text: 'a\nb', italic: true }, ansi: '\x1b[3ma\x1b[0m\n\x1b[3mb\x1b[0m' },
  { run: { text: '\x1b[2J' }, ansi: '\\u001b[2J' },
] as const)('$run in true colour', ({ run, ansi }) => {
  expect(ansiText(drawn(run), { color: true })).toBe(ansi)
})

test('a snapshot prints its surfaces under headings', () => {
  const snapshot = {
    ...blank,
    tab: {
      ...blank.tab,
      header: drawn('Hi'),
      rows: [row('Alice', { score: drawn('7') }), row('世界', { hearts: 15, ping: 120 })],
    },
    nametags: [{ ...nametag(1, drawn('Alice'), drawn('20 HP')), dim: true }],
    sidebar: { title: drawn('Top'), lines: [{ text: drawn('Kills'), score: drawn('3') }] },
    bossBars: [{ title: drawn('Boss'), progress: 0.4, color: 'red', notches: 0 }],
    chat: [drawn('<Alice> a line that is too long for the window')],
  }

  expect(ansiSnapshot(snapshot, { width: 30, color: false }).split('\n')).toEqual([
    'What Bob sees on 1.21.4',
    '',
    'Tab list',
    '         Hi',
    '  Alice    7  20ms',
    '  世界  7.5♥ 120ms',
    '',
    'Nametags',
    '  - Alice (sneaking)',
    '    20 HP',
    '',
    'Sidebar',
    '    Top',
    '  Kills  3',
    '',
    'Boss bars',
    '  ██░░░  40% Boss',
    '',
    'Chat',
    '  <Alice> a line that is too',
    '  long for the window',
  ])
})

test.each([
  { width: 80, firstRow: '  P0   20ms   P11  20ms' },
  { width: 20, firstRow: '  P0   20ms' },
])('two columns in $width cells start with "$firstRow"', ({ width, firstRow }) => {
  const snapshot = withRows(Array.from({ length: 21 }, (_, index) => row(`P${index}`)))
  expect(ansiSnapshot(snapshot, { width, color: false, only: ['tab'] }).split('\n')[1]).toBe(firstRow)
})

test.each([10, 17, 40, 80])('no line is wider than %i cells', (width) => {
  const lines = ansiSnapshot(everywhere('長い words '.repeat(12)), { width, color: false }).split('\n')
  expect(Math.max(...lines.map((text) => cellWidth([{ text }])))).toBeLessThanOrEqual(width)
})

test('escapes stay text on every surface', () => {
  const printed = ansiSnapshot(everywhere('\x1b]0;x\x07\r\u202e'), { width: 200, color: false })
  expect(printed).not.toMatch(/[^\P{C}\n]/u)
  expect(printed).toContain('\\u001b]0;x\\u0007\\u000d\\u202e')
})
