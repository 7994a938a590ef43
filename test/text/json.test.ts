import { downsample, equals, head, json, miniMessage, text } from 'onlooker/text'
import { expect, test } from 'vitest'
import { runsOf } from './shorthand.js'

const mm = miniMessage.parse
const uuid = '00000001-0000-0002-0000-000300000004'

test.each([
  {
    gameVersion: '1.8.8',
    markup: `<click:change_page:2><hover:show_entity:fox:${uuid}:'<red>Fox'><font:alt><#8b4513>x`,
    value: {
      text: 'x',
      color: 'dark_red',
      clickEvent: { action: 'change_page', value: '2' },
      hoverEvent: {
        action: 'show_entity',
        value: { text: `{id:"${uuid}",type:"minecraft:fox",name:"§cFox"}` },
      },
    },
  },
  {
    gameVersion: '1.15.2',
    markup: "<hover:show_item:bow:2:'{Damage:3}'>x",
    value: {
      text: 'x',
      hoverEvent: { action: 'show_item', value: { text: '{id:"minecraft:bow",Count:2b,tag:{Damage:3}}' } },
    },
  },
  {
    gameVersion: '1.16',
    markup: '<hover:show_text:t><#8b4513>x',
    value: { text: 'x', color: '#8B4513', hoverEvent: { action: 'show_text', contents: { text: 't' } } },
  },
  { gameVersion: '1.11.2', markup: '<click:copy_to_clipboard:a><key:key.jump>', value: { text: 'key.jump' } },
  { gameVersion: '1.12', markup: '<key:key.jump>', value: { keybind: 'key.jump' } },
  { gameVersion: '1.19.3', markup: '<lang_or:k:f>', value: { translate: 'k' } },
  { gameVersion: '1.19.4', markup: '<lang_or:k:f>', value: { translate: 'k', fallback: 'f' } },
  { gameVersion: '1.20.2', markup: 'x', value: { text: 'x' } },
  { gameVersion: '1.20.3', markup: '<shadow:#00000080>x', value: 'x' },
  {
    gameVersion: '1.21.4',
    markup: '<shadow:#00000001><click:run_command:/a>x',
    value: { text: 'x', shadow_color: 0x01000000, clickEvent: { action: 'run_command', value: '/a' } },
  },
  {
    gameVersion: '1.21.5',
    markup: `<click:open_url:example.org><hover:show_entity:fox:${uuid}>x`,
    value: {
      text: 'x',
      click_event: { action: 'open_url', url: 'https://example.org' },
      hover_event: { action: 'show_entity', id: 'minecraft:fox', uuid: [1, 2, 3, 4] },
    },
  },
  {
    gameVersion: '1.21.5',
    markup: '<hover:show_item:bow:1:damage:3:custom_name:\'"Al"\'>x',
    value: {
      text: 'x',
      hover_event: {
        action: 'show_item',
        id: 'minecraft:bow',
        count: 1,
        components: { 'minecraft:damage': 3, 'minecraft:custom_name': 'Al' },
      },
    },
  },
  { gameVersion: '1.21.8', markup: '<head:Al>', value: '[Al head]' },
  { gameVersion: '1.21.9', markup: '<head:Al>', value: { player: 'Al', hat: true } },
])('$markup on $gameVersion', ({ gameVersion, markup, value }) => {
  expect(JSON.parse(json.stringify(mm(markup), { gameVersion }))).toEqual(value)
})

test.each([
  { value: [{ text: 'a', color: 'red' }, 'b'], runs: [['ab', 'red']] },
  {
    value: { text: 'a', bold: 1, extra: [{ '': 'b' }, { text: 'c', bold: 0 }] },
    runs: [
      ['ab', 'bold'],
      ['c', ''],
    ],
  },
  { value: { translate: '%s %s', with: [3, true] }, runs: [['3 true', '']] },
  { value: { extra: ['a'] }, runs: [['a', '']] },
  {
    value: { text: 'a', color: '#ABCDEF', shadow_color: [1, 0, 0, 1] },
    runs: [['a', '#abcdef shadow=-65536']],
  },
  { value: { text: 'a', color: 'reset' }, runs: [['a', '']] },
  { value: { type: 'keybind', text: 'a', keybind: 'key.use' }, runs: [['key.use', '']] },
  { value: { text: 'a', color: '#abcdef', font: 'alt' }, gameVersion: '1.15.2', runs: [['a', '']] },
  { value: { score: { name: 'A', objective: 'o', value: '7' } }, gameVersion: '1.12.2', runs: [['7', '']] },
  {
    value: { text: 'a', clickEvent: { action: 'run_command', value: '/a' } },
    gameVersion: '1.21.4',
    runs: [['a', 'run_command=/a']],
  },
  {
    value: { text: 'a', clickEvent: { action: 'run_command', value: '/a' } },
    gameVersion: '1.21.5',
    runs: [['a', '']],
  },
  {
    value: { text: 'a', click_event: { action: 'run_command', command: '/a' } },
    gameVersion: '1.21.4',
    runs: [['a', '']],
  },
  {
    value: {
      text: 'a',
      hoverEvent: { action: 'show_item', value: '{id:bow,Count:1b,tag:{display:{Name:"Al",Lore:[0:"x"]}}}' },
    },
    gameVersion: '1.8.8',
    runs: [['a', 'show_item=minecraft:bow Al']],
  },
  {
    value: {
      text: 'a',
      hoverEvent: { action: 'show_entity', value: { text: `{name:'{"text":"Al"}',id:"${uuid}"}` } },
    },
    runs: [['a', 'show_entity=minecraft:player Al']],
  },
  { value: { sprite: 'block/stone', fallback: 'S' }, runs: [['S', 'glyph=sprite']] },
])('reading $value on $gameVersion', ({ value, gameVersion, runs }) => {
  expect(runsOf(json.fromValue(value, { gameVersion }))).toEqual(runs)
})

test.each([
  { input: '{"text":"a",}', message: /^Not JSON: .*\(at character 13\)$/ },
  { input: '', message: /^Not JSON/ },
  { input: 'null', message: 'found null' },
  { input: '[]', message: 'the list is empty' },
  { input: '{"txt":"a"}', message: 'an object needs text, translate' },
  { input: '{"text":"a","color":"mauve"}', message: '"mauve" is not a colour' },
  { input: '{"text":"a","color":"constructor"}', message: '"constructor" is not a colour' },
  { input: '{"text":"a","extra":"b"}', message: '"extra" must be a list' },
  { input: '{"text":"a","click_event":{"action":"open_url"}}', message: 'needs "url"' },
])('$input is refused', ({ input, message }) => {
  expect(() => json.parse(input)).toThrow(message)
})

test('with onFault, a malformed part is reported and the rest is kept', () => {
  const faults = []
  const component = json.fromValue(
    { text: 'a', color: 'mauve', extra: [{}, 'b'] },
    { onFault: (fault) => faults.push(fault) },
  )

  expect(runsOf(component)).toEqual([['ab', '']])
  expect(faults).toHaveLength(2)
})

test('a version that is not one is refused', () => {
  expect(() => json.stringify(text('a'), { gameVersion: 'latest' })).toThrow('"latest" is not a game version')
})

test('a head keeps its whole profile', () => {
  const component = head({ name: 'Al', uuid, properties: [{ name: 'textures', value: 'v', signature: 's' }] })

  expect(json.parse(json.stringify(component))).toEqual(component)
})

test('a parent passes its style on, in JSON and in MiniMessage', () => {
  const parent = 'This is the parent component; its style is applied to all children.\n'
  const child = 'This is the first child, which is rendered after the parent'
  const extra = [{ text: child, underlined: true, bold: false }, { keybind: 'key.inventory' }]
  const markup = `<#438df2><b>${parent}<u><!b>${child}</!b></u><key:key.inventory></b></#438df2>`

  expect(equals(json.fromValue({ text: parent, color: '#438df2', bold: true, extra }), mm(markup))).toBe(true)
})

test('downsampling reaches tooltips and arguments', () => {
  const component = mm("<hover:show_text:'<#8b4513>t'><lang:k:'<#00ff00>a'>")

  expect(equals(downsample(component), mm("<hover:show_text:'<dark_red>t'><lang:k:'<dark_green>a'>"))).toBe(
    true,
  )
})
