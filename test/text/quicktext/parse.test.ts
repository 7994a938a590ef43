import { equals, miniMessage, namedColors, quickText, text, TextNode } from 'onlooker/text'
import { expect, test } from 'vitest'
import { colorsOf, runsOf } from '../shorthand.js'

const uuid = '3f1c9a52-7be0-4d18-9c44-0a6e5d2b8f71'
const spellings = (markup: string, ...inputs: string[]) => inputs.map((input) => ({ input, markup }))

test.each([
  ...Object.keys(namedColors).flatMap((name) => spellings(`<${name}>x`, `<${name}>x`)),
  ...spellings('<gold>a<gray>b<light_purple>c<dark_purple>d', '<orange>a<light_grey>b<pink>c<purple>d'),
  ...spellings(
    '<#aabbcc>x',
    '<#AABBCC>x',
    '<color #AABBCC>x',
    '<color value:#AABBCC>x',
    '<c #AABBCC>x',
    '<c value:#AABBCC>x',
  ),
  ...spellings(
    '<red>Hello <blue>world</blue>!',
    '<red>Hello <blue>world</blue>!</red>',
    '<red>Hello <blue>world</>!',
  ),
  ...spellings(
    '<st><u><i><obf><b>x',
    '<strikethrough><underline><italic><obfuscated><bold>x',
    '<st><underlined><i><obf><b>x',
  ),
  ...spellings('<b>a</b>b', '<b yes>a<b no>b', '<b>a<b value:maybe>b', '<b><i></*><b>a</*>b'),
  ...spellings('<b><i>a</b>b', '<b><i>a</b>b'),
  ...spellings('<i><b>a</b>b</i>c', '<b><i>a<;b>b</i>c'),
  ...spellings(
    "<click:open_url:'https://example.org'>x",
    "<click open_url 'https://example.org'>x",
    "<click open_url value 'https://example.org'>x",
    "<click type:open_url value:'https://example.org'>x",
    "<open_url 'https://example.org'>x",
    "<url 'https://example.org'>x",
  ),
  ...spellings(
    '<click:run_command:gamemode creative>x',
    "<click run_command 'gamemode creative'>x",
    "<run_cmd 'gamemode creative'>x",
  ),
  ...spellings(
    '<click:suggest_command:/a>x',
    "<click suggest_command '/a'>x",
    "<suggest_command '/a'>x",
    "<cmd '/a'>x",
  ),
  ...spellings(
    '<click:copy_to_clipboard:a>x',
    "<click copy_to_clipboard 'a'>x",
    "<copy_to_clipboard 'a'>x",
    "<copy 'a'>x",
  ),
  ...spellings('<click:change_page:2>x', "<click change_page '2'>x", "<change_page '2'>x", "<page '2'>x"),
  ...spellings(
    "<hover:show_text:'<red>Hello!'>x",
    "<hover value:'<red>Hello!'>x",
    "<hover show_text '<red>Hello!'>x",
    '<hover text "<red>Hello!">x',
    '<hover `<red>Hello!`>x',
  ),
  ...spellings(
    '<hover:show_item:bow:2>x',
    '<hover show_item bow 2>x',
    `<hover show_item '{id:"minecraft:bow",count:2}'>x`,
  ),
  ...spellings(
    `<hover:show_entity:bee:${uuid}:Display Name>x`,
    `<hover show_entity minecraft\\:bee ${uuid} 'Display Name'>x`,
  ),
  ...['default', 'uniform', 'alt'].flatMap((font) => spellings(`<font:${font}>x`, `<font '${font}'>x`)),
  ...spellings(`<insert:"it's">x`, "<insert 'it''s'>x", "<insert 'it\\'s'>x", `<insertion "it's">x`),
  ...spellings('<lang:item.minecraft.diamond/>x', "<lang 'item.minecraft.diamond'>x"),
  ...spellings("<lang_or:k:f:'<b>a':b>", "<lang key:k fallback:f '<b>a' b>", "<langf k f '<b>a' b>"),
  ...spellings(
    '<key:key.jump/>x',
    "<key 'key.jump'>x",
    "<keybind 'key.jump'>x",
    "<keybind value:'key.jump'>x",
  ),
  ...spellings('<score:Al:kills/><sel:@a:+/>', '<score Al kills><selector @a +>'),
  ...spellings('<nbt:entity:@s:@s:interpret>', '<nbt entity @s interpret:yes>'),
  ...spellings(
    'x',
    "<clear><red><b><hover 't'>x",
    '<clear all><red>x',
    "<clear hover color><red><hover 't'>x",
    '<uncolor><red>x',
  ),
  ...spellings('<red>x', "<clear hover><red><hover 't'>x", '<red><clear underline><u>x', '<reset><red>x'),
  ...spellings(
    '<red><b><hover:show_text:t>x',
    '<rawstyle color:red bold:true hoverEvent:{action:show_text contents:t}>x',
  ),
])('$input', ({ input, markup }) => {
  expect(equals(quickText.parse(input), miniMessage.parse(markup))).toBe(true)
})

test.each([
  { input: '\\<red>a', shown: '<red>a' },
  { input: '<RED>a</red><;b><constructor>', shown: '<RED>a</red><;b><constructor>' },
  { input: "<hover 'never closed>a", shown: "<hover 'never closed>a" },
  { input: 'C:\\dir \\1 \\ \\! \\\\ \\', shown: 'C:\\dir \\1 \\ ! \\ \\' },
  { input: '</></*>a', shown: 'a' },
])('$input shows as $shown', ({ input, shown }) => {
  expect(runsOf(quickText.parse(input))).toEqual([[shown, '']])
})

test.each([
  { input: '<hard_gradient red blue>abcd', colors: 'red red blue blue' },
  { input: '<hgr red mauve blue>abc', colors: 'red red blue' },
  { input: '<gr type:hard red blue>a<gold>b</gold>cd', colors: 'red gold blue blue' },
  { input: '<hgr red blue><b>ab</b>cd', colors: 'red blue blue blue' },
  { input: '<hgr red blue>🔥🔥', colors: 'red red' },
  { input: '<hgr>ab', colors: 'none none' },
  // With no gamma, half of Oklab's lightness is an eighth of white.
  { input: '<gradient black white>ab', colors: 'black #1f1f1f' },
  { input: '<gr type:unknown black white>ab', colors: 'black #1f1f1f' },
  { input: '<gr type:hvs black white>ab', colors: 'black #7f7f7f' },
  { input: '<gr type:hvs #ff0000 #0000ff>ab', colors: '#ff0000 #fe00ff' },
  { input: '<rainbow>abc', colors: '#ff0000 #7fff00 #00ffff' },
  { input: '<rb 1 0.5 0.25>a', colors: '#bfff7f' },
  { input: '<rainbow f:1 s:0.5 o:0.25>a', colors: '#bfff7f' },
  { input: '<rb f:-1>abc', colors: '#7f00ff #00ffff #7fff00' },
  { input: '<rb l:1>abc', colors: '#ff0000 #00ffff #ff0000' },
  { input: '<rb o:1>a', colors: '#fffa00' },
])('$input', ({ input, colors }) => {
  expect(colorsOf(quickText.parse(input))).toBe(colors)
})

test('a parser can know tags of its own', () => {
  const parser = quickText.withTags({
    heart: () => TextNode.direct(text('❤')),
    loud: (args) => (children) =>
      TextNode.styled(children, { color: args.next('color') ?? 'red', bold: true }),
  })

  expect(runsOf(parser.parse('<loud gold><heart></>!'))).toEqual([
    ['❤', 'gold bold'],
    ['!', ''],
  ])
})
