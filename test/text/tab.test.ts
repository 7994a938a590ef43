import { flatten, nearestNamedColor, tabText } from 'onlooker/text'
import { expect, test } from 'vitest'
import { colorsOf, runsOf } from './shorthand.js'

const uuid = '237d8b55-3f97-4749-aa60-e9fe97b45062'
const hash = 'ff9bb9e56125c8227b94bbda9f6e0f862931c229255ba8f1205d13c44c1bb561'
const skin = (value: string, signature?: string) => ({ properties: [{ name: 'textures', value, signature }] })
const textureSkin = skin(
  btoa(`{"textures":{"SKIN":{"url":"https://textures.minecraft.net/texture/${hash}"}}}`),
)

test.each(['#12AB34', '&#12AB34', '{#12AB34}', '#<12AB34>', '&x&1&2&A&B&3&4'])('%s is a colour', (code) => {
  expect(runsOf(tabText.parse(`${code}a`))).toEqual([['a', '#12ab34']])
  expect(runsOf(tabText.parse(`<i>${code}a`, { miniMessage: true }))).toEqual([['a', '#12ab34 italic']])
})

test.each([
  { input: '<#000000>Text</#FF0010>', colors: 'black #550005 #aa000a #ff0010' },
  { input: '{#000000>}Text{#FF0010<}', colors: 'black #550005 #aa000a #ff0010' },
  { input: '<$#000000>Text<$#FF0010>', colors: 'black #550005 #aa000a #ff0010' },
  { input: '<gradient:#000000>Text</gradient:#FF0010>', colors: 'black #550005 #aa000a #ff0010' },
  { input: '{#000001>}ab{#000002<>}cd{#000003<}', colors: '#000001 #000002 #000002 #000003' },
  { input: '<#000001>a</#000003>b', colors: '#000001 #000001' },
  { input: '<#ff0001>&la</#000003>', colors: 'black' },
  { input: '<#000010>a&cb</#000040>', colors: '#000010 #000030 #000040' },
])('$input', ({ input, colors }) => {
  expect(colorsOf(tabText.parse(input))).toBe(colors)
})

test.each([
  { input: '#00FFFF&lText', runs: [['Text', '#00ffff bold']] },
  { input: '#00FF00 RGB text', runs: [[' RGB text', '#00ff00']] },
  { input: '&a Legacy text', runs: [[' Legacy text', 'green']] },
  {
    input: '&L&Ca&lb&rc§zd',
    runs: [
      ['a', 'red'],
      ['b', 'red bold'],
      ['cd', 'white'],
    ],
  },
  { input: '#00GGFFa & b', runs: [['#00GGFFa & b', 'white']] },
  {
    input: '<#000001>&la&rb</#000002>',
    runs: [
      ['a', '#000001 bold'],
      ['b', '#000002'],
    ],
  },
  {
    input: '&ca<font:minecraft:alt>b&l</font>c',
    runs: [
      ['a', 'red'],
      ['b', 'white font=minecraft:alt'],
      ['c', 'white'],
    ],
  },
  { input: '<font:alt>a', runs: [['<font:alt>a', 'white']] },
  {
    input: '&ca<head:Al>b',
    runs: [
      ['a', 'red'],
      ['[Al head]', 'white shadow=0 glyph=head'],
      ['b', 'red'],
    ],
  },
  { input: '<head:SeventeenLetters17>', runs: [['<Invalid head: "SeventeenLetters17">', 'white']] },
])('$input', ({ input, runs }) => {
  expect(runsOf(tabText.parse(input))).toEqual(runs)
})

test.each([
  { input: '<#00FF00>&lBold gradient text</#FF00FF>', first: '#00ff00 bold', last: '#ff00ff bold' },
  {
    input: '<font:minecraft:alt><#00FF00>This is a colorful text</#FF0000></font>',
    first: '#00ff00 font=minecraft:alt',
    last: '#ff0000 font=minecraft:alt',
  },
])('$input runs from $first to $last', ({ input, first, last }) => {
  const runs = runsOf(tabText.parse(input))

  expect([runs[0][1], runs.at(-1)[1]]).toEqual([first, last])
})

test.each([
  ...['helmet', 'chestplate', 'leggings', 'boots'].map((piece) => ({
    tag: `<sprite:"minecraft:blocks":"minecraft:item/diamond_${piece}">`,
    content: { kind: 'sprite', atlas: 'minecraft:blocks', sprite: `minecraft:item/diamond_${piece}` },
  })),
  {
    tag: '<sprite:items:Item/Gold Ingot>',
    content: { kind: 'sprite', atlas: 'minecraft:items', sprite: 'minecraft:item/gold_ingot' },
  },
  { tag: '<head:Al:false>', content: { kind: 'head', name: 'Al', hat: false } },
  ...[
    { tag: `<head:${uuid}>`, profile: { uuid } },
    { tag: `<head:id:${uuid}>`, profile: { uuid } },
    { tag: '<head:name:Al>', profile: { name: 'Al' } },
    { tag: '<head:signed_texture:dmFs/dWU=;c2ln>', profile: skin('dmFs/dWU=', 'c2ln') },
    { tag: '<head:player:Al>', profile: skin('player Al') },
    { tag: '<head:player:Unknown>', profile: { name: 'Unknown' } },
    { tag: '<head:mineskin:37e93c8e>', profile: skin('mineskin 37e93c8e') },
    { tag: '<mineskin:37e93c8e>', profile: skin('mineskin 37e93c8e') },
    { tag: `<head:texture:${hash}>`, profile: textureSkin },
    { tag: `<head_texture:${hash}>`, profile: textureSkin },
  ].map(({ tag, profile }) => ({ tag, content: { kind: 'head', ...profile, hat: true } })),
])('$tag is one picture', ({ tag, content }) => {
  const findSkin = (source: string, id: string) =>
    id === 'Unknown' ? undefined : { value: `${source} ${id}` }
  const picture = tabText.parse(`&bLook: ${tag}`, { findSkin }).children[1]

  expect(picture.content).toEqual(content)
  expect(tabText.parse(tabText.stringify(picture)).children[0].content).toEqual(content)
})

test('a head keeps its shadow if the config says so', () => {
  expect(flatten(tabText.parse('<head:Al>', { disableShadowForHeads: false })).runs[0].shadow).toBeUndefined()
})

test.each([
  {
    input: '<b>a&cb&rc',
    runs: [
      ['a', 'bold'],
      ['b', 'red'],
      ['c', ''],
    ],
  },
  {
    input: '<bold>a&cb</bold>c',
    runs: [
      ['a', 'bold'],
      ['b', 'red'],
      ['c', 'bold'],
    ],
  },
  {
    input: '<#000001>ab</#000002>c',
    runs: [
      ['a', '#000001'],
      ['b', '#000002'],
      ['c', ''],
    ],
  },
  { input: '<shadow:#00000001>a', runs: [['a', 'shadow=16777216']] },
  { input: `<head_texture:${hash}>`, runs: [['[unknown player head]', 'glyph=head']] },
  { input: '&cno tags', runs: [['no tags', 'red']] },
  { input: '<rainbow:-1>a', runs: [['<rainbow:-1>a', 'white']] },
])('with MiniMessage: $input', ({ input, runs }) => {
  expect(runsOf(tabText.parse(input, { miniMessage: true }))).toEqual(runs)
})

test.each([
  { color: '#00ff00', tab: 'dark_green', adventure: 'dark_green' },
  { color: '#8b4513', tab: 'dark_gray', adventure: 'dark_red' },
  { color: '#000055', tab: 'black', adventure: 'dark_blue' },
])('TAB rounds $color to $tab, and Adventure to $adventure', ({ color, tab, adventure }) => {
  expect([tabText.nearestColor(color), nearestNamedColor(color)]).toEqual([tab, adventure])
})
