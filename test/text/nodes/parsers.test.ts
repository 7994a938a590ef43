import {
  invalidPlaceholder,
  legacyParser,
  markdown,
  mergeParsers,
  miniMessage,
  nodeParser,
  placeholderParser,
  quickText,
  text,
  TextNode,
} from 'onlooker/text'
import { expect, test } from 'vitest'
import { colorsOf, runsOf } from '../shorthand.js'

const handlers = new Map(
  Object.entries({
    'player:name': ({ name }) => name,
    'player:color': ({ color }) => color,
    player: ({ name = 'You are not a player!' }, color) =>
      color ? text(name, { color }) : invalidPlaceholder('No argument!'),
    random: ({ roll }, limit = '10') =>
      /^\d+$/.test(limit) ? String(roll % Number(limit)) : invalidPlaceholder('Invalid number!'),
  }),
)
const findHandler = (id: string) => handlers.get(id)
const everything = mergeParsers(
  quickText,
  markdown,
  legacyParser,
  placeholderParser('%category:name%', findHandler),
)

test.each([
  {
    input: '<red>a **b &9c** d',
    runs: [
      ['a ', 'red'],
      ['b ', 'red bold'],
      ['c', 'blue bold'],
      [' d', 'red'],
    ],
  },
  {
    input: '**a <red>b</red>**',
    runs: [
      ['a ', 'bold'],
      ['b', 'red bold'],
    ],
  },
  {
    input: '&la <i>b</i> &cc&rd \\&c',
    runs: [
      ['a ', 'bold'],
      ['b', 'bold italic'],
      [' ', 'bold'],
      ['c', 'red'],
      ['d &c', ''],
    ],
  },
  { input: '&#123456%player:name%', runs: [['<b>*Al*', '#123456']] },
  { input: "<hover '**%player:name%**'>a", runs: [['a', 'show_text=<b>*Al*']] },
  { input: "<color '%player:color%'>a", runs: [['a', 'gold']] },
  {
    input: "<lang '(%s)' '&c%player:color%'>",
    runs: [
      ['(', ''],
      ['gold', 'red'],
      [')', ''],
    ],
  },
])('merged parsers read $input', ({ input, runs }) => {
  expect(runsOf(everything.parse(input, { name: '<b>*Al*', color: 'gold' }))).toEqual(runs)
})

test('a node is parsed once and resolved for each player', () => {
  const lookups = []
  const counting = placeholderParser('%category:name%', (id) => (lookups.push(id), findHandler(id)))
  const node = mergeParsers(quickText, counting).parseNode(TextNode.literal('<rb>Hello %player:name%'))
  const [short, long] = ['A', 'Alexandra'].map((name) => TextNode.resolve(node, { name }))

  expect(lookups).toEqual(['player:name'])
  expect([short, long].map((component) => colorsOf(component).split(' ')[4])).toEqual(['#00ffff', '#7fff00'])
})

test('a node needs no context unless it has placeholders', () => {
  expect(colorsOf(everything.parse('<rb>Hello user!'))).toMatch(/^#ff0000 #ff7f00 /)
  expect(colorsOf(everything.parse('<rainbow>Some colors for you')).split(' ')).toHaveLength(19)
})

test('a chat format takes two kinds of placeholder', () => {
  const parser = mergeParsers(
    quickText,
    placeholderParser('%name%', (id) =>
      id === 'player' ? (_context, field) => `${field} of Al` : undefined,
    ),
    placeholderParser('${name}', { message: 'hi' }),
  )
  const format =
    '<color #11dddd>%player displayname%</color> <dark_gray>»</dark_gray> <color #cccccc>${message}'

  expect(runsOf(parser.parse(format))).toEqual([
    ['displayname of Al', '#11dddd'],
    [' ', ''],
    ['»', 'dark_gray'],
    [' ', ''],
    ['hi', '#cccccc'],
  ])
})

test('static placeholders are filled in within a component, its tooltip and its click', () => {
  const parser = placeholderParser('${name}', {
    message: text('this is the message'),
    playerName: 'ThePlayerUsername',
  })
  const interactive = miniMessage.parse(
    "<hover:show_text:'${message}'><click:run_command:'/w ${playerName}'>a",
  )

  expect(runsOf(parser.parse(text('${playerName} says "${message}"')))).toEqual([
    ['ThePlayerUsername says "this is the message"', ''],
  ])
  expect(runsOf(parser.parse(interactive))).toEqual([
    ['a', 'run_command=/w ThePlayerUsername show_text=this is the message'],
  ])
})

test.each([
  {
    input: 'Hello! ${player blue}. Random number between 0 and 20: ${random 20}',
    runs: [
      ['Hello! ', ''],
      ['ThePlayerName', 'blue'],
      ['. Random number between 0 and 20: 13', ''],
    ],
  },
  { input: '${random}', runs: [['3', '']] },
  { input: '${player}${random x}', runs: [['[No argument!][Invalid number!]', 'gray italic']] },
])('handlers get their argument: $input', ({ input, runs }) => {
  expect(
    runsOf(placeholderParser('${name}', findHandler).parse(input, { name: 'ThePlayerName', roll: 33 })),
  ).toEqual(runs)
})

test.each([
  { pattern: '%category:name%', input: '%a% %a:b% %:b%', shown: '%a% 2 %:b%' },
  { pattern: '{category:name}', input: '{a} {{a:b}}', shown: '{a} {2}' },
  { pattern: '%name%', input: '50% %a% %a b%', shown: '50% 1 3' },
  { pattern: '{name}', input: '{a} {} {constructor}', shown: '1 {} {constructor}' },
  { pattern: '{{name}}', input: '{a} {{a}}', shown: '{a} 1' },
  { pattern: '${name}', input: '\\${a} \\\\${a} ${x${a}', shown: '${a} \\1 ${x1' },
] as const)('$pattern turns $input into $shown', ({ pattern, input, shown }) => {
  const parser = placeholderParser(pattern, { a: '1', 'a:b': '2', ':b': 'never', 'a b': '3' })

  expect(runsOf(parser.parse(input))).toEqual([[shown, '']])
})

test('a parser of your own reaches children and the arguments of translations', () => {
  const hearts = nodeParser((siblings) =>
    siblings.map((node) =>
      node.kind === 'literal' ? TextNode.literal(node.text.replaceAll('<3', '❤️')) : node,
    ),
  )

  expect(runsOf(mergeParsers(quickText, hearts).parse("<b><3 <lang '%s' '<3'>"))).toEqual([['❤️ ❤️', 'bold']])
})

test('no parser reads a direct node, and a styled one colours its children', () => {
  const node = TextNode.styled([TextNode.direct(text('<b>\\!')), TextNode.literal('<b>a')], { color: 'red' })

  expect(runsOf(quickText.parse(node))).toEqual([
    ['<b>\\!', 'red'],
    ['a', 'red bold'],
  ])
})
