import {
  equals,
  flatten,
  json,
  markdown,
  miniMessage,
  NestingError,
  Placeholder,
  quickText,
  Tag,
  text,
  translatable,
} from 'onlooker/text'
import { expect, test } from 'vitest'
import { formats } from '../../src/text/formats.js'
import { fill, hostileInputs, megabyte } from './hostile-inputs.js'

const wrapped = (times: number, wrap: (inner) => unknown, core) =>
  Array.from({ length: times }).reduce(wrap, core)

// Nothing is timed: at this size, quadratic work would not end within the runner's limit.
test.each(hostileInputs.map(([format, parse, what, make]) => ({ format, parse, what, make })))(
  '$format gets through a megabyte of $what',
  ({ parse, make }) => {
    expect(['object', 'string']).toContain(typeof parse(make(megabyte)))
  },
)

test.each([
  { format: 'minimessage', nest: (depth) => '<b>'.repeat(depth) + 'x' },
  { format: 'quicktext', nest: (depth) => '<b>'.repeat(depth) + 'x' },
  { format: 'markdown', nest: (depth) => '['.repeat(depth) + 'x' + '](u)'.repeat(depth) },
  { format: 'json', nest: (depth) => '{"text":"","extra":['.repeat(depth) + '"x"' + ']}'.repeat(depth) },
])('$format nests 512 deep and no deeper', ({ format, nest }) => {
  const deepest = formats[format].parse(nest(512))

  expect(flatten(deepest).plain).toBe('x')
  expect(equals(deepest, { ...deepest })).toBe(true)
  for (const { stringify } of Object.values(formats)) expect(stringify(deepest)).toContain('x')
  expect(() => formats[format].parse(nest(513))).toThrow(/nested too deeply: the limit is a depth of 512/)
})

const deepTree = wrapped(100_000, (inner) => text('', {}, [inner]), text('x'))
const deepTooltips = wrapped(
  17,
  (inner) => text('x', { hover: { action: 'show_text', text: inner } }),
  text('x'),
)
const endless = (_args, context) => Tag.inserting(context.parse('<again>'))

test.each([
  { what: 'a megabyte of open MiniMessage tags', run: () => miniMessage.parse(fill('<red>')) },
  { what: 'a megabyte of open QuickText tags', run: () => quickText.parse(fill('<red>')) },
  { what: 'JSON lists', run: () => json.parse('['.repeat(200_000) + ']'.repeat(200_000)) },
  { what: 'Markdown links', run: () => markdown.parse('['.repeat(20_000) + '](u)'.repeat(20_000)) },
  { what: 'QuickText gradients', run: () => quickText.parse('<rb>'.repeat(33) + 'x') },
  { what: 'QuickText groups', run: () => quickText.parse(`<rawstyle ${fill('a:{', 50_000)}>x`) },
  { what: 'a tag that parses itself', run: () => miniMessage.parse('<again>', { tags: { again: endless } }) },
  {
    what: 'a placeholder that multiplies',
    run: () => miniMessage.parse('<a>', { tags: Placeholder.parsed('a', '<a>'.repeat(1000)) }),
  },
  { what: 'tooltips written as tags', run: () => miniMessage.stringify(deepTooltips) },
  { what: 'a built tree that is compared', run: () => equals(deepTree, text('x')) },
  {
    what: 'a built tree in a gradient',
    run: () => miniMessage.parse('<rainbow><a>', { tags: { a: deepTree } }),
  },
  ...Object.entries(formats).map(([name, { stringify }]) => ({
    what: `a built tree as ${name}`,
    run: () => stringify(deepTree),
  })),
])('too deep a nesting is refused by name: $what', ({ run }) => {
  expect(run).toThrow(NestingError)
})

test('a translation that doubles its argument at each level stops growing', () => {
  const bomb = wrapped(60, (inner) => translatable('%1$s%1$s', [inner]), text('x'))

  expect(flatten(bomb).plain).toMatch(/^x{1000,200000}$/)
})
