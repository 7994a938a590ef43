import {
  json,
  legacy,
  legacyParser,
  markdown,
  miniMessage,
  placeholderParser,
  quickText,
  tabText,
} from 'onlooker/text'

export const megabyte = 2 ** 20
export const fill = (unit: string, size = megabyte) => unit.repeat(Math.ceil(size / unit.length))

/** Text inside a tooltip inside a tooltip…, until the escapes have made it this long. */
function nestedQuotes(opener: string, size: number): string {
  let inner = 'x'
  while (inner.length < size / 2) inner = `${opener}'${inner.replace(/['\\]/g, '\\$&')}'>x`
  return inner
}

const withTags = (input: string) => miniMessage.parse(input, { tags: { name: 'Alice' } })
const placeholders = (pattern) => placeholderParser(pattern, () => undefined).parse

type Row = [format: string, parse: (input: string) => unknown, what: string, make: (size: number) => string]

const repeated = (format: string, parse: Row[1], units: string[], end = ''): Row[] =>
  units.map((unit) => [format, parse, unit + end, (size) => fill(unit, size) + end])

/** Inputs on which a parser that backs up or searches again takes quadratic time or worse. */
export const hostileInputs: Row[] = [
  ...repeated('MiniMessage', miniMessage.parse, [
    '<',
    '<a',
    "<'",
    "<\\'",
    `<"'`,
    '\\',
    '<a>',
    '</a>',
    '<color>',
  ]),
  ['MiniMessage', miniMessage.parse, 'nested quotes', (size) => nestedQuotes('<hover:show_text:', size)],
  [
    'MiniMessage',
    miniMessage.parse,
    'nested gradients',
    (size) => '<gradient>'.repeat(500) + fill('a', size / 8),
  ],
  ['MiniMessage', miniMessage.parse, 'stray closers', (size) => '<c:red>'.repeat(500) + fill('</c:x>', size)],
  ['MiniMessage with tags', withTags, 'nested quotes', (size) => nestedQuotes('<hover:show_text:', size)],
  ...repeated('escapeTags', miniMessage.escapeTags, ["<b:'"]),
  ...repeated('legacy', legacy.parse, ['&', '&x', '&#', '&l']),
  ...repeated('legacy nodes', legacyParser.parse, ['\\', '\\&a']),
  ...repeated('QuickText', quickText.parse, ['<', '<b ', "<b '", '<#', '</a>']),
  ['QuickText', quickText.parse, 'nested quotes', (size) => nestedQuotes('<hover ', size)],
  ...repeated('Markdown', markdown.parse, ['[', '[a](', '_a', '(']),
  ...repeated('TAB', tabText.parse, [
    '<',
    '<font:',
    '<font:a>',
    '<gradient:#000000>',
    '<#000000>',
    '{#000000>}',
  ]),
  ...repeated('TAB', tabText.parse, ['<sprite:', '<sprite:"', '<head:', '<head:a:']),
  ...repeated('TAB', tabText.parse, ['<sprite:', '<sprite:"a', '<head:a'], '>'),
  ...repeated('placeholders', placeholders('${name}'), ['${'], '}'),
  ...repeated('placeholders', placeholders('{category:name}'), ['{'], '}'),
  ...repeated('placeholders', placeholders('%category:name%'), ['%a']),
  ['JSON', json.parse, 'a long list', (size) => `[${fill('"a",', size)}"a"]`],
]
