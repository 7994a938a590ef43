import { markdown, miniMessage } from 'onlooker/text'
import { expect, test } from 'vitest'
import { runsOf } from './shorthand.js'

test.each([
  {
    input: '**a**__b__~~c~~',
    runs: [
      ['a', 'bold'],
      ['b', 'underlined'],
      ['c', 'strikethrough'],
    ],
  },
  {
    input: '*a* _b_',
    runs: [
      ['a', 'italic'],
      [' ', ''],
      ['b', 'italic'],
    ],
  },
  { input: '***a***', runs: [['a', 'bold italic']] },
  {
    input: '`a **b**`',
    runs: [
      ['a ', 'gray italic'],
      ['b', 'gray bold italic'],
    ],
  },
  { input: '||a||', runs: [['[options.hidden]', 'gray italic show_text=a']] },
  { input: '[a](https://example.org)', runs: [['a', 'blue underlined open_url=https://example.org']] },
  {
    input: 'mid*word*s',
    runs: [
      ['mid', ''],
      ['word', 'italic'],
      ['s', ''],
    ],
  },
  {
    input: '**a*',
    runs: [
      ['*', ''],
      ['a', 'italic'],
    ],
  },
  { input: '*a ~~b*', runs: [['a ~~b', 'italic']] },
  { input: 'snake_case_name', runs: [['snake_case_name', '']] },
  { input: '_a_, [b] (c) 2 * 3', runs: [['_a_, [b] (c) 2 * 3', '']] },
  { input: '\\*a\\* # b', runs: [['*a* # b', '']] },
])('$input', ({ input, runs }) => {
  expect(runsOf(markdown.parse(input))).toEqual(runs)
})

test('a parser with fewer features leaves the other markers as text', () => {
  expect(runsOf(markdown.only(['bold']).parse('**a** *b* [c](d)'))).toEqual([
    ['a', 'bold'],
    [' *b* [c](d)', ''],
  ])
})

test('writing keeps decorations and links, and drops the rest', () => {
  const component = miniMessage.parse("<b><red>a</red>b</b> <click:open_url:'https://example.org/a_b'><u>c")

  expect(markdown.stringify(component)).toBe('**ab** [c](https://example.org/a\\_b)')
})
