import fc from 'fast-check'
import { join, Placeholder, Tag, tagResolver, text } from 'onlooker/text'

type Strings = fc.Arbitrary<string>

const oneOf = (words: string): Strings => fc.constantFrom(...words.split(' '))
const concat = (...parts: Strings[]): Strings => fc.tuple(...parts).map((values) => values.join(''))
const several = (part: Strings, maxLength: number): Strings =>
  fc.array(part, { minLength: 1, maxLength, size: 'max' }).map((values) => values.join(''))
const mostly = (usual: Strings, odd: Strings): Strings =>
  fc.oneof({ arbitrary: usual, weight: 7 }, { arbitrary: odd, weight: 1 })

export const hexColor = fc
  .noBias(fc.integer({ min: 0, max: 0xffffff }))
  .map((rgb) => `#${rgb.toString(16).padStart(6, '0')}`)

const color = mostly(
  fc.oneof(hexColor, oneOf('red gold dark_blue aqua white black grey dark_grey light_purple green')),
  oneOf('#abc #7 # #-1 #+f #FFAA00 #1234567 #ffffffff #zz RED mauve '),
)
const phase = mostly(
  fc.noBias(fc.integer({ min: -1000, max: 1000 })).map((thousandths) => String(thousandths / 1000)),
  oneOf('1 -1 0 -0 2 .5 1. 1e-1 0.5f 0.5D +0.3 NaN Infinity 1.00000001 fast '),
)
const uuid = mostly(
  fc.uuid({ version: 4 }),
  fc.oneof(fc.uuid(), oneOf('1-2-3-4-5 not-a-uuid 123456789-0-0-0-A')),
)
const id = mostly(
  oneOf("stone item/apple alt 'minecraft:bow' 'gems:ruby/cut' blocks"),
  oneOf("Upper ':bare' 'a:b:c' 'a/b:c' é "),
)
const word = mostly(
  fc.oneof(
    oneOf('Wren oak lantern 42 a ようこそ 🔥 a🐝b 👩‍🚀 é %s &c'),
    fc.constantFrom(' ', 'north gate', '\n'),
  ),
  oneOf("\\< \\\\ \\ > < : / ' \" </> <> §z § // it's"),
)

function quote(value: string, mark: string): string {
  return mark + value.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`) + mark
}

const quoted = (value: Strings): Strings =>
  mostly(
    fc.tuple(value, oneOf(`' "`)).map(([inner, mark]) => quote(inner, mark)),
    value,
  )

/** A tag with all of its arguments, or now and then with some cut off or one too many. */
function tag(names: string, ...args: Strings[]): Strings {
  const count = fc.oneof({ arbitrary: fc.constant(args.length), weight: 3 }, fc.nat(args.length + 1))
  return fc
    .tuple(oneOf(names), fc.tuple(...args, word), count)
    .map(([name, values, kept]) => [name, ...values.slice(0, kept)].join(':'))
}

function tagBodies(inner: Strings): Strings {
  const markup = quoted(inner)
  const stops = fc.array(color, { minLength: 2, maxLength: 5 }).map((colors) => colors.join(':'))
  const bodies = [
    color,
    tag('color colour c', color),
    tag('b bold i em italic u underlined st strikethrough obf obfuscated !b !italic !u !st !obf'),
    tag('b i underlined', oneOf('false off true FALSE')),
    tag('shadow !shadow', color, phase),
    tag('shadow', concat(hexColor, oneOf('00 ff 7f C0 -1 zz'))),
    tag(
      'click',
      oneOf('open_url run_command suggest_command COPY_TO_CLIPBOARD custom show_dialog'),
      quoted(inner),
    ),
    tag(
      'click',
      oneOf('change_page open_url'),
      oneOf('3 +07 -2 x 9999999999 https://example.org/a https://example.org/'),
    ),
    tag('hover', mostly(fc.constant('show_text'), oneOf('SHOW_TEXT show_achievement')), markup),
    tag('hover', fc.constant('show_item'), id, oneOf('1 64 0 -3 many')).filter(
      (body) => body.split(':').length < 5,
    ),
    tag('hover', fc.constant('show_entity'), id, uuid, markup),
    tag('insert', quoted(inner)),
    tag('font', id, id),
    tag('key', quoted(word)),
    tag('lang tr translate lang_or tr_or translate_or', quoted(word), markup, markup),
    tag('selector sel', oneOf("@a '@e[limit=1]'"), markup),
    tag('score', quoted(word), word),
    tag(
      'nbt data',
      oneOf('block entity storage BLOCK item'),
      fc.oneof(
        id,
        fc.constantFrom('1 2 3', '~0 ~-4 007', '^1 ^-0 ^2.50', '^0.0001 ^12345678 ^3', '~ ~ ~', '^1 2 3'),
      ),
      word,
      fc.oneof(markup, oneOf('interpret')),
      oneOf('interpret INTERPRET no'),
    ),
    tag('sprite', id, id),
    tag('head', fc.oneof(uuid, id, quoted(word), oneOf('true off')), oneOf('true false on off x')),
    tag('newline br reset unknown'),
    tag('gradient', stops, phase),
    tag('gradient transition', stops, phase),
    tag('gradient transition pride', phase),
    tag('rainbow', oneOf('! 1 !3 7 10 25 -10 -2 +4 1.5 ')),
    tag(
      'pride',
      oneOf(
        'pride progress trans bi pan nb lesbian ace agender demisexual genderqueer genderfluid intersex aro baker philly queer gay bigender demigender TRANS pirate',
      ),
    ),
  ]
  return mostly(
    fc.oneof(...bodies),
    fc.oneof(...bodies).map((body) => body.replace(/^\w+/, (name) => name.toUpperCase())),
  )
}

const nameOf = (body: string): string => body.split(':')[0]!

/** Tags that are closed, left open, self-closed, crossed and stray, with the same inside their arguments. */
function markupOf(depth: number, extraBodies: Strings[] = []): Strings {
  if (depth === 0) return several(word, 3)
  const inner = markupOf(depth - 1, extraBodies)
  const body = fc.oneof(tagBodies(inner), ...extraBodies)
  const piece = fc.oneof(
    { arbitrary: word, weight: 6 },
    {
      arbitrary: fc.tuple(body, inner).map(([tag, content]) => `<${tag}>${content}</${nameOf(tag)}>`),
      weight: 8,
    },
    { arbitrary: body.map((tag) => `<${tag}>`), weight: 3 },
    body.map((tag) => `<${tag}/>`),
    fc.tuple(body, inner).map(([tag, content]) => `<${tag}>${content}</${tag}>`),
    fc
      .tuple(body, body, inner)
      .map(([a, b, content]) => `<${a}><${b}>${content}</${nameOf(a)}>x</${nameOf(b)}>`),
    oneOf("</red> </b> </reset> </gradient> </'red'> </color:red>"),
  )
  return several(piece, 2 + depth)
}

export const markup = markupOf(2)

/** Generated markup with characters cut out and put in. */
export const damagedMarkup = fc
  .tuple(
    markup,
    fc.array(fc.tuple(fc.noBias(fc.nat(1000)), fc.nat(2), oneOf(`< > ' " \\ : / §c \\' `)), {
      minLength: 1,
      maxLength: 4,
    }),
  )
  .map(([whole, edits]) => {
    const characters = [...whole]
    for (const [place, cut, added] of edits) characters.splice(place % (characters.length + 1), cut, added)
    return characters.join('')
  })

/** Little but the characters that the scanner cares about. */
export const punctuation = several(
  oneOf(`< < > > ' " \\ : / // a b red <b> </b> <insert: <insert:' <hover:show_text:" '> "> <br`),
  16,
)

/** The twin of `CUSTOM` in Oracle.java. */
export const customTags = [
  Placeholder.parsed('rank', '<gold>[VIP] '),
  Placeholder.parsed('hue', 'aqua'),
  Placeholder.parsed('again', '<rank><i>'),
  Placeholder.unparsed('said', '<b>hi\\'),
  Placeholder.component('who', text('Al', { bold: true }, [text('ice')])),
  Placeholder.styling('loud', { color: 'red', underlined: true }),
  tagResolver('lead', Tag.inserting(text('»', { color: 'green' }))),
  tagResolver('twice', (args, context) => {
    const once = context.parse(args.pop().value)
    return Tag.selfClosingInserting(join([once, once]))
  }),
  tagResolver('sum', (args) =>
    Tag.preProcessParsed(String(args.rest().reduce((sum, argument) => sum + (argument.asInt() ?? 0), 0))),
  ),
]

export const markupWithCustomTags = markupOf(2, [
  oneOf(
    "rank again said who loud lead RANK color:<hue> <hue> insert:'<rank>' rainbow:<sum:1:2> sum:<sum:2:x>:4",
  ),
  tag('twice', quoted(several(word, 2))),
])

export const legacyText = several(
  fc.oneof(
    concat(fc.constant('&'), oneOf('0 4 9 a c f k l m n o r A L R x X z # &')),
    concat(fc.constant('&'), color),
    hexColor.map((hex) => `&x${hex.slice(1).replace(/./g, '&$&')}`),
    hexColor.map((hex) => `&x${hex.slice(1, 5).replace(/./g, '&$&')}`),
    word,
  ),
  10,
)
