import { legacy, miniMessage, nearestNamedColor, plain } from 'onlooker/text'
import { expect, test } from 'vitest'
import { runsOf } from './shorthand.js'

test.each([
  {
    input: '§ca&lb',
    runs: [
      ['a', 'red'],
      ['b', 'red bold'],
    ],
  },
  { input: '§ca&lb', character: '§', runs: [['a&lb', 'red']] },
  { input: '§x§1§2§3§4§5§6a', runs: [['a', '#123456']] },
  { input: 'Tom & Jerry&', runs: [['Tom & Jerry&', '']] },
])('$input with the character $character', ({ input, character, runs }) => {
  expect(runsOf(legacy.parse(input, { character }))).toEqual(runs)
})

test.each([
  { markup: '<red>a<b>b</b>c</red>d', written: '&ca&lb&cc&rd' },
  { markup: '<b>a</b>b', written: '&la&rb' },
  { markup: '<#ff5555>a', written: '&ca' },
  { markup: '<#8b4513>a', written: '&#8b4513a' },
  { markup: '<#8b4513>a', options: { character: '§', hex: 'repeated' }, written: '§x§8§b§4§5§1§3a' },
  { markup: '<#8b4513>a<#8b4514>b', options: { hex: 'nearest' }, written: '&4ab' },
  { markup: '<lang:k:a>', options: { translate: () => '(%s)' }, written: '(a)' },
])('$markup is written as $written', ({ markup, options, written }) => {
  expect(legacy.stringify(miniMessage.parse(markup), options)).toBe(written)
})

test('legacy text migrates to MiniMessage and to plain text', () => {
  const component = legacy.parse('§cThis is a legacy §6string')

  expect(miniMessage.stringify(component)).toBe('<red>This is a legacy </red><gold>string')
  expect(plain.stringify(component)).toBe('This is a legacy string')
})

test('what is not a colour has no nearest one', () => {
  expect(() => nearestNamedColor('#12')).toThrow('"#12" is not a colour')
})
