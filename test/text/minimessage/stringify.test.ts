import { miniMessage, text } from 'onlooker/text'
import { expect, test } from 'vitest'

test.each([
  { input: '<c:red><b>a</b>b', written: '<red><bold>a</bold>b' },
  { input: '<c:red>a', strict: true, written: '<red>a</red>' },
  { input: '<#abcdef><!i>a\\<', written: '<#ABCDEF><!italic>a\\<' },
  { input: '<shadow:red:1>a', written: '<shadow:#FF5555FF>a' },
  { input: "<click:open_url:'https://example.org/'>a", written: "<click:open_url:'https://example.org/'>a" },
  { input: `<insert:"it's">a`, written: `<insert:"it's">a` },
  { input: '<font:hud:bars>a', written: '<font:hud:bars>a' },
  { input: '<tr:k:"<red>a">b', written: "<lang:k:'<red>a'/>b" },
  { input: '<sprite:items:item/apple><head:off>', written: '<sprite:items:item/apple><head:false>' },
  { input: '<hover:show_item:bow:1:damage:3>a', written: '<hover:show_item:bow:1:damage:3>a' },
  { input: '<gradient:red:blue>ab', written: '<red>a</red><blue>b' },
])('$input is written as $written', ({ input, strict, written }) => {
  expect(miniMessage.stringify(miniMessage.parse(input), { strict })).toBe(written)
})

test('a legacy code that spans two components is still broken up', () => {
  expect(miniMessage.stringify(text('§', {}, [text('c')]))).toBe('§<b/>c')
})

test.each([
  { input: '<red>a</red> <x> §c', escaped: '\\<red>a\\</red> <x> §c', stripped: 'a <x> §c' },
  { input: "<hover:show_text:'<b>t'>a<br/>", escaped: "\\<hover:show_text:'\\<b>t'>a\\<br/>", stripped: 'a' },
  { input: '<name> \\<b>', escaped: '\\<name> \\<b>', stripped: ' \\<b>' },
])('the known tags of $input are escaped or stripped', ({ input, escaped, stripped }) => {
  const known = { tags: { name: 'Al' } }

  expect(miniMessage.escapeTags(input, known)).toBe(escaped)
  expect(miniMessage.stripTags(input, known)).toBe(stripped)
})
