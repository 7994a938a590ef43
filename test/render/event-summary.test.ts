import { expect, test } from 'vitest'
import type { BotEvent } from '../../src/events/catalogue.js'
import { summaryOf } from '../../src/render/event-summary.js'
import { textOf } from '../../src/render/lines.js'
import { drawn, row } from './sample.js'

const sidebar = (...lines: string[]) => ({
  title: drawn('Top'),
  lines: lines.map((line) => ({ text: drawn(line), score: null })),
})

test.each([
  [{ type: 'player.join', name: 'Al ice', self: false }, 'name="Al ice" self=false'],
  [{ type: 'chat.message', sender: 'Bob', text: drawn('<Bob> a\nb') }, '<Bob> a\\nb'],
  [{ type: 'shop.buy', items: [1, 2], price: { gold: 3, iron: 4 } }, 'items=[1, 2] price=gold=3 iron=4'],
  [{ type: 'display.tab', before: row('Bob'), after: null }, '- Bob'],
  [{ type: 'display.tab', before: row('Bob'), after: row('Bob', { ping: 90 }) }, 'Bob ping: 20 → 90'],
  [
    {
      type: 'display.tab',
      before: row('Bob'),
      after: row('Bob', { text: drawn({ text: 'Bob', bold: true }) }),
    },
    'Bob text: Bob → Bob (restyled)',
  ],
  [{ type: 'display.score', objective: 'hp', holder: 'Bob', before: 0, after: 20 }, 'hp Bob 0 → 20'],
  [{ type: 'display.sidebar', before: sidebar('a', 'b'), after: sidebar('b') }, 'lines: - a'],
  [{ type: 'display.sidebar', before: sidebar('a', 'b'), after: sidebar('a', 'c') }, 'text: b → c'],
])('%j reads %s', (fields, summary) => {
  const event = { viewer: 'Bob', at: 1, evidence: 'a packet', ...fields } as BotEvent
  expect(textOf(summaryOf(event)).plain).toBe(summary)
})
