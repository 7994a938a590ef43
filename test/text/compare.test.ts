import { flatten, miniMessage } from 'onlooker/text'
import { expect, test } from 'vitest'
import { findStyled } from '../../src/text/compare.js'
import { printText } from '../../src/text/formats.js'

const drawn = (markup: string) => flatten(miniMessage.parse(markup))

test.each([
  { expected: '<white>Shadow', actual: '<gold>[VIP] </gold>Shadow', index: 6 },
  { expected: 'Shadow', actual: '<#ffffff>Shadow', index: 0 },
  { expected: '<red>Al', actual: 'Al <red>Al', index: 3 },
  { expected: '<red>a b', actual: '<red>a</red> <red>b', index: 0 },
  { expected: 'a', actual: '<hover:show_text:t><click:run_command:/a><insert:b><shadow:red>a', index: 0 },
  { expected: '<gold>[VIP] ', actual: '<gold>[VIP] </gold>Al', index: 0 },
])('$expected is found in $actual', ({ expected, actual, index }) => {
  expect(findStyled(drawn(expected), drawn(actual), { defaultColor: 'white' })).toEqual({
    found: true,
    index,
  })
})

test.each([
  { expected: '<red>Alice', actual: 'And <red>Al<gold>ice', message: 'character 7 ("i") is gold, not red' },
  { expected: '<red>Alice', actual: '<red>Alf</red> Alice', message: 'character 5 ("A") is white, not red' },
  { expected: 'Alice', actual: 'Alice2', message: 'character 6 ("2") is more than was expected' },
  { expected: 'lice', actual: 'Alice', message: 'character 1 ("A") should be "l"' },
  { expected: 'Alice', actual: 'Al', message: 'character 3 is missing: the text ends before "i"' },
  { expected: 'a', actual: '', message: 'character 1 is missing: the text ends before "a"' },
  { expected: 'a', actual: 'a b', whole: true, message: 'character 2 (" ") is more than was expected' },
  { expected: '🔥🌊', actual: '🔥🌿', message: 'character 2 ("🌿") should be "🌊"' },
  { expected: 'a', actual: '<b>a', message: 'character 1 ("a") is bold, and should not be' },
  { expected: '<i>a', actual: 'a', message: 'character 1 ("a") is not italic' },
  { expected: '<u><red>a b', actual: '<u><red>a</red> b', message: 'character 2 (" ") is white, not red' },
  { expected: '<red> a', actual: ' a', message: 'character 2 ("a") is white, not red' },
  {
    expected: 'a',
    actual: '<font:alt>a',
    message: 'character 1 ("a") has the font minecraft:alt, not minecraft:default',
  },
  { expected: '<hover:show_text:t>a', actual: 'a', message: 'character 1 ("a") has the hover none, not "t"' },
  {
    expected: '<insert:x>a',
    actual: '<insert:y>a',
    message: 'character 1 ("a") has the insertion "y", not "x"',
  },
  { expected: '<!shadow>a', actual: 'a', message: 'character 1 ("a") has the shadow none, not "0x00000000"' },
  { expected: '<head:Al>', actual: '[Al head]', message: 'character 1 ("[") is text, not head' },
])('$expected in $actual: $message', ({ expected, actual, whole, message }) => {
  const match = findStyled(drawn(expected), drawn(actual), { defaultColor: 'white', whole })

  expect(match).toMatchObject({ found: false, difference: { message } })
})

test.each([
  { format: 'minimessage', printed: '<gold><bold>VIP</bold></gold> <head:Al>' },
  { format: 'legacy', printed: '&6&lVIP&r [Al head]' },
  { format: 'section', printed: '§6§lVIP§r [Al head]' },
  { format: 'tab', printed: '&6&lVIP&r <head:Al>' },
  { format: 'quicktext', printed: '<gold><bold>VIP</bold></gold> [Al head]' },
  { format: 'markdown', printed: '**VIP** \\[Al head\\]' },
  { format: 'plain', printed: 'VIP [Al head]' },
] as const)('drawn text is printed as $format', ({ format, printed }) => {
  expect(printText(drawn('<gold><b>VIP</gold> <head:Al>'), format)).toBe(printed)
})
