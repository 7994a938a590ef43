import {
  append,
  builder,
  equals,
  join,
  json,
  keybind,
  miniMessage,
  replaceText,
  score,
  text,
  translatable,
  withStyle,
} from 'onlooker/text'
import { expect, test } from 'vitest'
import { runsOf } from './shorthand.js'

const mm = miniMessage.parse

test.each([
  {
    built: builder('Hello')
      .color(0x13f832)
      .append(text(' world!', { color: 'green' }))
      .build(),
    markup: '<#13f832>Hello<green> world!',
  },
  {
    built: append(withStyle('Hello', { color: '#13f832' }), text(' world!', { color: 'green' })),
    markup: '<#13f832>Hello<green> world!',
  },
  {
    built: builder()
      .append(builder('This text is very red').decorate('bold').color('red'), ' and now it is white?')
      .build(),
    markup: '<bold><red>This text is very red</bold> and now it is white?',
  },
  {
    built: builder()
      .color('red')
      .append(builder('This text is very red').decorate('bold'), ' and now it is white?')
      .build(),
    markup: '<red><bold>This text is very red</bold> and now it is white?',
  },
  { built: translatable('item.minecraft.diamond_sword'), markup: '<lang:item.minecraft.diamond_sword>' },
  { built: keybind('key.jump'), markup: '<key:key.jump>' },
  {
    built: builder(mm('<!i><light_purple><b>Pickaxe'))
      .hover({ action: 'show_item', id: 'minecraft:diamond_pickaxe', count: 1 })
      .click('run_command', '/kit')
      .build(),
    markup: '<hover:show_item:diamond_pickaxe><click:run_command:/kit><light_purple><b>Pickaxe',
  },
  {
    built: text('» ', { color: 'dark_gray' }, [text('Legendary Pickaxe', { color: 'gold', bold: true })]),
    markup: '<!i><dark_gray>» <gold><b>Legendary Pickaxe',
  },
  {
    built: builder('x').shadow('black').font('alt').insertion('y').hover('tip').build(),
    markup: '<shadow:black><font:alt><insert:y><hover:show_text:tip>x',
  },
])('builders make $markup', ({ built, markup }) => {
  expect(equals(built, mm(markup))).toBe(true)
})

test('an edit leaves the original as it was', () => {
  const start = builder('a')
  start.color('red').append('b')

  expect(start.build()).toEqual(text('a'))
})

test('a builder refuses what is not a colour', () => {
  expect(() => builder('a').color('mauve')).toThrow('"mauve" is not a colour')
})

test.each([
  { parts: [], joined: '[]' },
  { parts: ['a'], joined: '[a]' },
  { parts: ['a', 'b'], joined: '[a and b]' },
  { parts: ['a', 'b', 'c'], joined: '[a, b and c]' },
])('join gives $joined', ({ parts, joined }) => {
  const options = { separator: ', ', lastSeparator: ' and ', prefix: '[', suffix: ']' }

  expect(runsOf(join(parts, options))).toEqual([[joined, '']])
})

test.each([
  {
    markup: '<red>hi Al, Al',
    pattern: 'Al',
    by: text('Bo', { bold: true }),
    gives: '<red>hi <b>Bo</b>, <b>Bo',
  },
  { markup: 'a.b axb', pattern: 'a.b', by: '$&', gives: '$& axb' },
  { markup: 'a1 <b>b22', pattern: /\d+/, by: ([digits]) => `(${digits})`, gives: 'a(1) <b>b(22)' },
  { markup: 'a<b>a</b>a', pattern: 'a', by: 'x', options: { times: 2 }, gives: 'x<b>x</b>a' },
  { markup: '<lang:k:Al>', pattern: 'Al', by: 'Bo', gives: '<lang:k:Bo>' },
  { markup: '<hover:show_text:Al>Al', pattern: 'Al', by: 'Bo', gives: '<hover:show_text:Bo>Bo' },
  {
    markup: '<hover:show_text:Al>Al',
    pattern: 'Al',
    by: 'Bo',
    options: { tooltips: false },
    gives: '<hover:show_text:Al>Bo',
  },
])('replacing $pattern in $markup gives $gives', ({ markup, pattern, by, options, gives }) => {
  expect(equals(replaceText(mm(markup), pattern, by, options), mm(gives))).toBe(true)
})

test("a component's own text is replaced before its children's", () => {
  expect(runsOf(replaceText(text('a', {}, [text('a')]), 'a', 'x', { times: 1 }))).toEqual([['xa', '']])
})

test.each([
  { a: mm('<red>a</red><red>b'), b: text('ab', { color: '#FF5555' }), same: true },
  { a: mm('<!b>a<font:default>b'), b: text('ab'), same: true },
  { a: mm('<red></red>a'), b: json.parse('["","a"]'), same: true },
  { a: mm('<red>a'), b: mm('<dark_red>a'), same: false },
  { a: mm('<lang:k:A>'), b: mm('<lang:k:B>'), same: false },
  { a: mm("<b><lang:k:'<!b>A'>"), b: mm('<b><lang:k:A>'), same: false },
  { a: keybind('key.jump'), b: text('key.jump'), same: false },
  { a: score('A', 'kills'), b: score('B', 'kills'), same: false },
  { a: mm("<hover:show_text:'<b>t'>a"), b: mm('<hover:show_text:t>a'), same: false },
])('equality by what is drawn, row %#: $same', ({ a, b, same }) => {
  expect(equals(a, b)).toBe(same)
})
