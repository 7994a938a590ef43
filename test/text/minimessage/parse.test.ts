import {
  equals,
  InvalidTagError,
  legacy,
  miniMessage,
  Placeholder,
  Tag,
  tagResolver,
  text,
} from 'onlooker/text'
import { expect, test } from 'vitest'
import { colorsOf, runsOf } from '../shorthand.js'

test.each([
  {
    input: '<blue>Hello <red>World!',
    runs: [
      ['Hello ', 'blue'],
      ['World!', 'red'],
    ],
  },
  { input: '<!b:x>a<reset:x>', runs: [['<!b:x>a<reset:x>', '']] },
  {
    input: '<#+f>a<c:#+f>b',
    runs: [
      ['<#+f>a', ''],
      ['b', '#00000f'],
    ],
  },
  { input: 'a</reset></RESET>', runs: [['a</RESET>', '']] },
  {
    input: "<a'<b>x'",
    runs: [
      ["<a'", ''],
      ["x'", 'bold'],
    ],
  },
  { input: '<constructor><__proto__>', runs: [['<constructor><__proto__>', '']] },
  { input: '<click:open_file:a.txt>x', runs: [['x', 'open_file=a.txt']] },
])('$input', ({ input, runs }) => {
  expect(runsOf(miniMessage.parse(input))).toEqual(runs)
})

test('a rainbow and a gradient colour each character', () => {
  const greeting = miniMessage.parse(
    "Hello <rainbow>world</rainbow>, isn't <underlined>MiniMessage</underlined> fun?",
  )
  const fading = miniMessage.parse(
    '<b><gradient:light_purple:aqua:light_purple>This is very nice looking text',
  )

  expect(runsOf(greeting).slice(0, 2)).toEqual([
    ['Hello ', ''],
    ['w', '#ff0000'],
  ])
  expect(runsOf(greeting).slice(-2)).toEqual([
    ['MiniMessage', 'underlined'],
    [' fun?', ''],
  ])
  expect(colorsOf(fading)).toMatch(/^light_purple #f361ff .* #5bf9ff #5bf9ff .* light_purple$/)
})

test.each([
  { input: 'a <red>b <b>c</b>', position: 2, message: '<red> is never closed (at character 3)' },
  { input: '<b><i>x</b></i>', position: 7, message: '</b> comes while <i> is still open (at character 8)' },
  {
    input: 'a<reset>',
    position: 1,
    message: 'Strict mode forbids <reset>: close each tag instead (at character 2)',
  },
  {
    input: 'ab§c',
    position: 2,
    message: 'MiniMessage cannot hold the legacy code §c: use a tag (at character 3)',
  },
])('strict mode points at the fault in $input', ({ input, position, message }) => {
  expect(() => miniMessage.parse(input, { strict: true })).toThrow(
    expect.objectContaining({ position, message }),
  )
})

test('only the chosen families of standard tags work', () => {
  const onlyColor = miniMessage.parse('<green><bold>Hai', { standardTags: ['color'] })
  const both = miniMessage.parse('<green><bold>Hai<br>', { standardTags: ['color', 'decoration'] })

  expect(equals(onlyColor, text('<bold>Hai', { color: 'green' }))).toBe(true)
  expect(runsOf(both)).toEqual([['Hai<br>', 'green bold']])
  expect(() => miniMessage.parse('', { standardTags: ['colour'] })).toThrow(
    '"colour" is not one of click, hover',
  )
})

const sum = tagResolver('queue_example', (args) => {
  let total = 0
  while (args.hasNext()) total += args.pop().asInt() ?? 0
  return Tag.preProcessParsed(String(total))
})
const possibleLegacy = tagResolver('context_example', (args, context) => {
  const markup = miniMessage.stringify(legacy.parse(args.popOr('Error: argument not provided').value))
  return Tag.selfClosingInserting(context.parse(markup.replaceAll('\\<', '<')))
})
const tags = [
  tagResolver('player_prefix', Tag.inserting(text('Hi ', { color: 'red' }))),
  tagResolver('player_chat_color', Tag.styling({ color: 'aqua' })),
  tagResolver('echo', (args) => Tag.selfClosingInserting(text(`(${args.pop().value})`))),
  tagResolver('viewer', (_args, { target }) => Tag.selfClosingInserting(text(String(target)))),
  tagResolver(
    ['wrap', 'w'],
    Tag.modifying((content) => text('[', {}, [content, text(']')])),
  ),
  Placeholder.component('player_name', text('Al', { bold: true })),
  Placeholder.unparsed('message', '<b>hi'),
  Placeholder.parsed('content', 'some content'),
  Placeholder.parsed('rank', '<gold>VIP '),
  Placeholder.styling('loud', { underlined: true }),
  sum,
  possibleLegacy,
]

test.each([
  { input: 'some string with placeholders', runs: [['some string with placeholders', '']] },
  { input: '<echo:<content>>', runs: [['(some content)', '']] },
  { input: "<echo:'<message>'>", runs: [['(<message>)', '']] },
  {
    input: '<player_name>!',
    runs: [
      ['Al', 'bold'],
      ['!', ''],
    ],
  },
  { input: '<rank>Al', runs: [['VIP Al', 'gold']] },
  {
    input: '<LOUD>a</loud>b',
    runs: [
      ['a', 'underlined'],
      ['b', ''],
    ],
  },
  {
    input: '<player_prefix><player_name><gray>:<reset> <message>',
    runs: [
      ['Hi ', 'red'],
      ['Al', 'red bold'],
      [':', 'gray'],
      [' <b>hi', ''],
    ],
  },
  {
    input: '<player_prefix><player_name><gray>: <player_chat_color><message>',
    runs: [
      ['Hi ', 'red'],
      ['Al', 'red bold'],
      [': ', 'gray'],
      ['<b>hi', 'aqua'],
    ],
  },
  { input: '<queue_example:1:x:2> <queue_example>', runs: [['3 0', '']] },
  { input: "<context_example:'&a<player_name>'>", runs: [['Al', 'green bold']] },
  { input: '<context_example>', runs: [['<context_example>', '']] },
  { input: '<message:x>', runs: [['<message:x>', '']] },
  { input: "<hover:show_text:'<viewer>'>a", runs: [['a', 'show_text=Bob']] },
  { input: '<w>a</w>b', runs: [['[a]b', '']] },
])('with resolvers: $input', ({ input, runs }) => {
  expect(runsOf(miniMessage.parse(input, { tags, target: 'Bob' }))).toEqual(runs)
})

test('a table of tags holds text, components, tags and handlers', () => {
  const table = {
    a: '<b>',
    b: text('B'),
    c: Tag.styling({ italic: true }),
    has: () => Tag.inserting(text('D')),
  }

  expect(runsOf(miniMessage.parse('<a><b><c><has>', { tags: table }))).toEqual([
    ['<b>B', ''],
    ['D', 'italic'],
  ])
})

test('a later resolver wins, and one that refuses hands on to the next', () => {
  const refusing = tagResolver('red', () => {
    throw new InvalidTagError('no')
  })
  const resolvers = [Placeholder.unparsed('a', 'first'), Placeholder.unparsed('a', 'second'), refusing]

  expect(runsOf(miniMessage.parse('<red><a>', { tags: resolvers }))).toEqual([['second', 'red']])
})

test("a bug in a caller's tag is not swallowed", () => {
  const buggy = () => JSON.parse('{')

  expect(() => miniMessage.parse('<buggy>', { tags: { buggy } })).toThrow(SyntaxError)
})

test('a name that no tag can have is refused', () => {
  expect(() => Placeholder.unparsed('playerName', 'Al')).toThrow('"playerName" cannot name a tag')
})

test('the caller can hear why a tag stayed as text', () => {
  const heard = []
  miniMessage.parse('<gradient:red><unknown>', { onInvalidTag: (...why) => heard.push(why) })

  expect(heard).toEqual([['gradient', 'it needs at least two colours']])
})
