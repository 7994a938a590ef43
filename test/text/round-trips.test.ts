import fc from 'fast-check'
import * as onlooker from 'onlooker/text'
import { expect, test } from 'vitest'
import { formats } from '../../src/text/formats.js'
import { unflatten } from '../../src/text/unflatten.js'

const { equals, flatten, json, legacy, markdown, miniMessage, plain, quickText, tabText, text } = onlooker
const settings = { seed: 5, numRuns: 200 }

const stringOf = (characters: string) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 6 })
const anyString = stringOf(`ab <>'"\\/:&#%{}*_~|\`[]()\n🔥`)
const safeString = stringOf('xyz !é🔥')
const color = fc.oneof(
  fc.constantFrom(...Object.keys(onlooker.namedColors)),
  fc.nat(0xffffff).map((rgb) => `#${rgb.toString(16).padStart(6, '0')}`),
)
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true })
const flags = {
  bold: fc.boolean(),
  italic: fc.boolean(),
  underlined: fc.boolean(),
  strikethrough: fc.boolean(),
}
const look = { ...flags, obfuscated: fc.boolean(), color }
const font = fc.constantFrom('minecraft:alt', 'hud:bars')

type Options = {
  contents?: (inner) => fc.Arbitrary<unknown>[]
  style: (inner) => object
  string?: fc.Arbitrary<string>
}

function components({ contents = () => [], style, string = anyString }: Options, depth = 2) {
  if (depth === 0) return string.map((value) => text(value))
  const inner = components({ contents, style, string }, depth - 1)
  return fc
    .tuple(
      fc.oneof(
        string.map((value) => text(value)),
        ...contents(inner),
      ),
      some(style(inner)),
      fc.array(inner, { maxLength: 3 }),
    )
    .map(([base, own, children]) => ({ content: base.content, style: own, children }))
}

const sharedContents = (inner) => [
  fc
    .tuple(anyString, fc.array(inner, { maxLength: 2 }), some({ fallback: anyString }))
    .map(([key, args, options]) => onlooker.translatable(key, args, options)),
  anyString.map((key) => onlooker.keybind(key)),
  fc.tuple(anyString, anyString).map(([name, objective]) => onlooker.score(name, objective)),
]
const allContents = (inner) => [
  ...sharedContents(inner),
  some({ separator: inner }).map((options) => onlooker.selector('@a', options)),
  some({ separator: inner, interpret: fc.boolean() }).map((options) =>
    onlooker.nbt('block', '1 ~2 3', 'Items', options),
  ),
  some({ atlas: fc.constant('items') }).map((options) => onlooker.sprite('item/apple', options)),
  fc.tuple(fc.constantFrom('Alice', 'true'), fc.boolean()).map(([name, hat]) => onlooker.head(name, { hat })),
]
const events = (inner) => ({
  insertion: anyString,
  click: fc.oneof(
    anyString.map((value) => ({ action: 'run_command', value })),
    fc.constantFrom(
      { action: 'change_page', value: '3' },
      { action: 'open_url', value: 'https://example.org/' },
    ),
  ),
  hover: fc.oneof(
    inner.map((label) => ({ action: 'show_text', text: label })),
    fc.nat(64).map((count) => ({ action: 'show_item', id: 'minecraft:stone', count })),
    fc
      .tuple(fc.uuid(), some({ name: inner }))
      .map(([uuid, name]) => ({ action: 'show_entity', type: 'minecraft:fox', uuid, ...name })),
  ),
})
const allStyles = (inner) => ({ ...look, ...events(inner), font, shadow: fc.integer() })
const everything = components({ contents: allContents, style: allStyles })
const legacyLike = components({ style: () => look, string: safeString })

const jsonOn = (gameVersion: string) => (component) =>
  json.parse(json.stringify(component, { gameVersion }), { gameVersion })
const through = (format, options?) => (component) =>
  format.parse(format.stringify(component, options), options)

test.each([
  { name: 'JSON', trip: through(json), source: everything },
  { name: 'MiniMessage', trip: through(miniMessage), source: everything },
  { name: 'strict MiniMessage', trip: through(miniMessage, { strict: true }), source: everything },
  {
    name: 'QuickText',
    trip: through(quickText),
    source: components({ contents: sharedContents, style: allStyles }),
  },
  { name: 'Markdown-lite', trip: through(markdown), source: components({ style: () => flags }) },
  { name: 'legacy codes', trip: through(legacy), source: legacyLike },
  { name: 'repeated hex', trip: through(legacy, { character: '§', hex: 'repeated' }), source: legacyLike },
  { name: 'plain text', trip: through(plain), source: components({ style: () => ({}) }) },
  {
    name: 'TAB',
    trip: through(tabText),
    source: components({ style: () => ({ ...look, font }), string: safeString }).map((part) =>
      text('', { color: 'white' }, [part]),
    ),
  },
  { name: 'drawn text', trip: (component) => unflatten(flatten(component)), source: legacyLike },
])('a component survives $name', ({ trip, source }) => {
  fc.assert(
    fc.property(source, (component) => equals(trip(component), component)),
    settings,
  )
})

test.each(['1.14.4', '1.16.5', '1.20.4', '1.21.4', '1.21.5', '26.1'])(
  'JSON for %s keeps all that it can show',
  (gameVersion) => {
    fc.assert(
      fc.property(everything, (component) =>
        equals(jsonOn(gameVersion)(component), onlooker.downsample(component, gameVersion)),
      ),
      { ...settings, numRuns: 50 },
    )
  },
)

test('escaped text parses to itself', () => {
  fc.assert(
    fc.property(stringOf('<>\\/b§c&'), (value) => {
      expect(flatten(miniMessage.parse(miniMessage.escape(value)))).toEqual(flatten(text(value)))
    }),
    settings,
  )
})

test.each(Object.entries(formats))(
  '%s either reads any input or refuses it with a TextError',
  (_name, format) => {
    const pieces = fc.constantFrom(
      ...`< > </ ' " \\ : { } # & § * _ [ ]( ) red hover gradient head font ff0000 a`.split(' '),
      ' ',
    )
    fc.assert(
      fc.property(fc.string({ unit: pieces, maxLength: 20, size: 'max' }), (input) => {
        try {
          format.stringify(format.parse(input))
        } catch (error) {
          expect(error).toBeInstanceOf(onlooker.TextError)
        }
      }),
      settings,
    )
  },
)
