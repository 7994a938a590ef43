import { flatten, formats, generateOutput, json, miniMessage, rgbDefaults } from 'onlooker/text'
import { expect, test } from 'vitest'

/** `ff0000 00ff00@30 0000ff`: the first and last sit at the ends, and others halfway unless placed. */
const stops = (spelled: string) =>
  spelled.split(' ').map((stop, index, all) => {
    const [digits, pos] = stop.split('@')
    return { hex: `#${digits}`, pos: Number(pos ?? (index === 0 ? 0 : index === all.length - 1 ? 100 : 50)) }
  })

const redToBlue = 'ff0000 0000ff'
const fourStops = 'ff0000 ffff00@33 00ff00@66 0000ff'

function output(format: number, { colors = redToBlue, shadows = undefined, ...options }) {
  const shadowcolors = shadows && stops(shadows)
  return generateOutput({
    ...rgbDefaults,
    format: formats[format],
    colors: stops(colors),
    shadowcolors,
    ...options,
  })
}

// These are the options of RGBirdflop's published examples. Where a published output is not what the
// library's own arithmetic gives, as for stops at 33 and 66, the row follows the arithmetic.
test.each([
  { text: 'Hello World', gives: '<gradient:#ff0000:#0000ff>Hello World</gradient>' },
  { text: 'Hello World', trimspaces: false, gives: '<gradient:#ff0000:#0000ff>Hello World</gradient>' },
  ...['rgb', 'hsl', 'hsv'].map((gradientType) => ({
    text: 'Gradient',
    gradientType,
    gives: '<gradient:#ff0000:#0000ff>Gradient</gradient>',
  })),
  {
    text: 'Rainbow Text',
    colors: fourStops,
    gives:
      '<gradient:#ff0000:#ffff00>Rain</gradient><gradient:#ffff00:#00ff00>bow </gradient><gradient:#00ff00:#0000ff>Text</gradient>',
  },
  {
    text: 'Custom Positions',
    colors: 'ff0000 00ff00@30 0000ff',
    gives: '<gradient:#ff0000:#00ff00>Custo</gradient><gradient:#00ff00:#0000ff>m Positions</gradient>',
  },
  { text: 'Single Color', colors: 'ff0000', gives: '<color:#ff0000>Single Color</color>' },
  {
    text: 'Formatted Gradient',
    bold: true,
    italic: true,
    gives: '<i><b><gradient:#ff0000:#0000ff>Formatted Gradient</gradient></b></i>',
  },
  {
    text: 'Gradient',
    prefixsuffix: '[Server] $t <!>',
    gives: '[Server] <gradient:#ff0000:#0000ff>Gradient</gradient> <!>',
  },
  {
    text: "$& $' $t",
    bold: true,
    prefixsuffix: '($t)',
    gives: "(<b><gradient:#ff0000:#0000ff>$& $' $t</gradient></b>)",
  },
])('MiniMessage: $text', ({ gives, ...options }) => {
  expect(output(0, options)).toBe(gives)
})

test.each([
  {
    text: 'Shadow Effect',
    colors: 'ffff00 ff8800',
    shadows: '444400 442200',
    starts: '<gradient:#ffff00:#ff8800><shadow:#444400:1>S</shadow><shadow:#444100:1>h</shadow>',
  },
  {
    text: 'Shadow',
    colors: 'ffff00 ff8800',
    shadows: '444400 442200',
    starts: '<gradient:#ffff00:#ff8800><shadow:#444400:1>S</shadow><shadow:#443D00:1>h</shadow>',
  },
  {
    text: 'Welcome to our server!',
    colors: 'ff0000 ffaa00 ffff00',
    shadows: '440000 442200 444400',
    bold: true,
    prefixsuffix: '✨ $t ✨',
    starts:
      '✨ <b><gradient:#ff0000:#ffaa00:#ffff00><shadow:#440000:1>W</shadow><shadow:#440300:1>e</shadow>',
  },
  {
    text: 'Rainbow Shadow',
    colors: fourStops,
    shadows: '440000 444400@33 004400@66 000044',
    starts: '<gradient:#ff0000:#ffff00><shadow:#440000:1>R</shadow><shadow:#441100:1>a</shadow>',
  },
  {
    text: 'Custom Shadow Positions',
    colors: 'ffffff aaaaaa',
    shadows: '000000 222222@30 111111',
    starts: '<gradient:#ffffff:#aaaaaa><shadow:#000000:1>C</shadow><shadow:#050505:1>u</shadow>',
  },
  {
    text: 'Bold Shadow',
    shadows: '440000 000044',
    bold: true,
    starts: '<b><gradient:#ff0000:#0000ff><shadow:#440000:1>B</shadow><shadow:#3D0007:1>o',
  },
  {
    text: 'HSL Shadow Gradient',
    shadows: '440000 000044',
    gradientType: 'hsl',
    starts: '<gradient:#ff0000:#0000ff><shadow:#440000:1>H</shadow><shadow:#440008:1>S',
  },
])('MiniMessage with shadows: $text', ({ starts, ...options }) => {
  const markup = output(0, options)

  expect(markup.slice(0, starts.length)).toBe(starts)
  expect(flatten(miniMessage.parse(markup, { strict: true })).plain).toContain(options.text)
})

test.each([
  { text: 'Hello', gives: 'H#FF0000 e#BF0040 l#800080 l#4000BF o#0000FF' },
  { text: 'Hi', gives: 'H#FF0000 i#0000FF' },
  { text: 'Chunky', colorlength: 2, gives: 'Ch#FF0000 un#800080 ky#0000FF' },
  { text: 'A B', gives: 'A#FF0000   B#0000FF' },
  { text: 'Single', colors: '00ff00', gives: 'S#00ff00 i#00ff00 n#00ff00 g#00ff00 l#00ff00 e#00ff00' },
  {
    text: 'Bold',
    colors: 'ffaa00 ff5500',
    bold: true,
    italic: true,
    gives: 'B#FFAA00 o#FF8E00 l#FF7100 d#FF5500',
  },
  { text: 'RGB', gradientType: 'rgb', gives: 'R#FF0000 G#800080 B#0000FF' },
  { text: 'HSL', gradientType: 'hsl', gives: 'H#FF0000 S#FF00FF L#0000FF' },
  { text: 'HSV', gradientType: 'hsv', gives: 'H#FF0000 S#FF00FF V#0000FF' },
])('JSON: $text', ({ gives, ...options }) => {
  const { extra } = JSON.parse(output(2, options))

  expect(extra.map(({ text, color = '' }) => text + color).join(' ')).toBe(gives)
})

test.each([
  {
    text: 'Shadow',
    colors: 'ffff00 ff8800',
    shadows: '444400 442200',
    first: { color: '#FFFF00', shadow_color: [0.27, 0.27, 0, 1] },
  },
  {
    text: 'Hi',
    colors: '00ff00 00aa00',
    shadows: '004400 002200',
    first: { color: '#00FF00', shadow_color: [0, 0.27, 0, 1] },
  },
  {
    text: 'JSON Gradient',
    colors: 'ff0000 ffaa00 ffff00',
    shadows: '440000 442200 444400',
    bold: true,
    italic: true,
    underline: true,
    first: { color: '#FF0000', bold: true, italic: true, underlined: true, shadow_color: [0.27, 0, 0, 1] },
  },
])('JSON with shadows: $text', ({ first, ...options }) => {
  const written = output(2, options)

  expect(JSON.parse(written).extra[0]).toEqual({ text: options.text[0], ...first })
  expect(flatten(json.parse(written)).plain).toBe(options.text)
})

test('a template ignores shadows', () => {
  expect(output(1, { text: 'Shadowed Text', shadows: '440000 000044' })).toBe(
    output(1, { text: 'Shadowed Text' }),
  )
})

test.each([
  { gradientType: 'hsl', colors: 'ff0000 ffffff', middle: 'DF9F9F' },
  { gradientType: 'hsv', colors: 'ff0000 ffffff', middle: 'FF8080' },
  { gradientType: 'oklab', colors: '000000 ffffff', middle: '636363' },
  { gradientType: 'cielab', colors: '000000 ffffff', middle: '777777' },
  { gradientType: 'oklab', colors: redToBlue, middle: '8C53A2' },
  { gradientType: 'oklch', colors: redToBlue, middle: 'BA00C2' },
  { gradientType: 'cielab', colors: redToBlue, middle: 'CA0088' },
  { gradientType: 'luvLch', colors: redToBlue, middle: 'F000CC' },
])('$gradientType from $colors passes through $middle', ({ middle, ...options }) => {
  const [from, to] = options.colors.toUpperCase().split(' ')

  expect(output(1, { text: 'abc', ...options })).toBe(`&#${from}a&#${middle}b&#${to}c`)
})

test.each([
  { options: { colors: [] }, message: 'at least one colour' },
  { options: { colors: [{ hex: 'red', pos: 0 }] }, message: '"red" is not a colour' },
  { options: { colors: [{ hex: '#fff', pos: 101 }] }, message: 'must be from 0 to 100, not 101' },
  { options: { colorlength: 0 }, message: 'colorlength must be a whole number from 1' },
  { options: { gradientType: 'cmyk' }, message: 'gradientType must be one of rgb, hsl, hsv' },
])('bad options are refused: $message', ({ options, message }) => {
  expect(() => generateOutput({ text: 'a', ...options })).toThrow(message)
})
