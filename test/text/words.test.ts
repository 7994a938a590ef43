import { expect, test } from 'vitest'
import { flatten, miniMessage } from '../../src/text/index.js'
import { showsName, wordFinder } from '../../src/text/words.js'

const drawn = (markup: string) => flatten(miniMessage.parse(markup))

test.each([
  ['[VIP] Alice', 'Alice', true],
  ['Alice2', 'Alice', false],
  ['Malice', 'Alice', false],
  ['Alice_', 'Alice', false],
  ['Malice and alice', 'Alice', true],
  ['\ua420Alice', 'Alice', true],
  ['\ue001Alice', 'Alice', true],
  ['ᴠɪᴘAlice', 'Alice', true],
  ['欢迎Alice加入', 'Alice', true],
  ['ИгрокAlice', 'Alice', true],
  ['Alice²', 'Alice', true],
  ['Zoë', 'Zo', false],
  ['Alice\u0301', 'Alice', false],
  ['VIP小明', '小明', true],
  ['小明明', '小明', false],
  ['\ua420Тень', 'Тень', true],
  ['Теньки', 'Тень', false],
  ['<gold>VIP<white>Alice', 'Alice', true],
  ['<gold>V<white>Alice<red>X', 'Alice', true],
  ['<gold>VIP<gradient:red:blue>Alice</gradient>', 'Alice', true],
  ['<gradient:red:blue>Alice</gradient>', 'Alice', true],
  ['<gradient:red:blue>Malice</gradient>', 'Alice', false],
  ['Hi <gradient:white:blue>Alice2</gradient>', 'Alice', false],
  ['<red>Al<gold>ex<yellow>an<green>der', 'Alex', false],
  ['<red>Al<blue>ice', 'Alice', true],
  ['x.Vole', '.Vole', true],
  ['Grey Herons', 'Grey Heron', false],
])('%s shows %s: %s', (markup, name, expected) => {
  expect(showsName(drawn(markup), name)).toBe(expected)
})

test.each([
  ['§cAl§9ice', true],
  ['§6VIP§fAlice', true],
  ['§cM§6a§el§ai§bc§9e', false],
])('the raw string %s shows Alice: %s', (raw, expected) => {
  expect(showsName(raw, 'Alice')).toBe(expected)
})

test('letter case counts unless it is ignored, and a search can start further on', () => {
  expect(wordFinder('Alice')('alice')).toBeUndefined()
  expect(wordFinder('Alice')('Alice, Alice', 1)).toEqual({ start: 7, end: 12 })
})
