import { expect, test } from 'vitest'
import { text } from '../../src/text/component.js'
import { from, connection, headerWith, onVersions, rejection, string, systemChat, varint } from './wire.js'

const read = (version, value) => connection(version).raw(systemChat(version, value))
const readJson = (version, json) => connection(version).raw(headerWith(version, string(json)))[0]
const click = (event) => ({ text: '', clickEvent: event, click_event: event })
const link = (url) => click({ action: 'open_url', value: url, url })
const command = (line) => click({ action: 'run_command', value: line, command: line })

test.each([
  // The rule, the component, versions that reject it, versions that take it.
  ['component-empty-list', { text: '', extra: [] }, ['1.8.8', '1.20.2', '26.1'], []],
  ['component-empty-list', [], ['1.20.4', '26.1'], ['1.8.8', '1.20.2']],
  ['component-no-content', { color: 'red' }, ['1.8.8', '26.1'], []],
  ['component-no-content', { extra: ['a'] }, ['1.8.8', '26.1'], []],
  ['component-no-content', { keybind: 'key.jump' }, ['1.11.2'], ['1.12.2', '26.1']],
  [
    'component-no-content',
    { text: '', hoverEvent: { action: 'show_text', value: {} } },
    ['1.8.8', '1.21.4'],
    ['1.21.5'],
  ],
  ['component-malformed', { text: 5 }, ['1.20.4'], ['1.20.2']],
  ['component-malformed', { text: '', extra: 'a' }, ['1.8.8', '26.1'], []],
  ['component-malformed', { score: { name: 'Alice' } }, ['1.8.8', '26.1'], []],
  [
    'component-malformed',
    { text: '', hover_event: { action: 'show_text', contents: 'a' } },
    ['1.21.5'],
    ['1.21.4'],
  ],
  ['component-malformed', { text: '', bold: 'true' }, ['1.20.4'], ['1.20.2']],
  [
    'component-malformed',
    { text: '', hoverEvent: { action: 'show_achievement', value: 'a' } },
    ['1.20.4'],
    ['1.8.8', '1.20.2'],
  ],
  ['component-color-invalid', { text: '', color: 'reset' }, ['1.20.4', '26.1'], ['1.20.2']],
  ['component-color-invalid', { text: '', color: 'RED' }, ['1.20.4'], ['1.20.2']],
  ['component-color-invalid', { text: '', color: '#12345g' }, ['1.20.4'], ['1.20.2']],
  [
    'component-color-invalid',
    { translate: '%s', with: [{ text: '', color: 'grey' }] },
    ['1.20.4'],
    ['1.20.2'],
  ],
  ['component-font-invalid', { text: '', font: 'My Font' }, ['1.16.5', '26.1'], ['1.15.2']],
  ['component-click-invalid', click({ action: 'explode', value: 'a' }), ['1.20.4', '26.1'], ['1.20.2']],
  [
    'component-click-invalid',
    click({ action: 'open_file', value: 'a', path: 'a' }),
    ['1.20.4', '26.1'],
    ['1.20.2'],
  ],
  ['component-click-invalid', click({ action: 'run_command' }), ['1.20.4', '26.1'], ['1.20.2']],
  ['component-click-invalid', click({ action: 'run_command', value: '/a' }), ['1.21.5'], ['1.21.4']],
  ['component-click-invalid', click({ action: 'custom', id: 'a:b' }), ['1.21.5'], ['1.21.6']],
  ['component-url-invalid', link('example.invalid'), ['1.21.5', '26.1'], ['1.21.4']],
  ['component-url-invalid', link('ftp://example.invalid'), ['1.21.5'], ['1.21.4']],
  ['component-url-invalid', link('https://example.invalid/a b'), ['1.21.5'], ['1.21.4']],
  ['component-url-invalid', link('HTTPS://example.invalid/é?a=%20#b'), [], ['1.21.5']],
  ['component-command-invalid', command('/nick §aShadow'), ['1.21.5', '26.1'], ['1.21.4']],
  ['component-command-invalid', command('/a\n'), ['1.21.5'], ['1.21.4']],
  ['component-command-invalid', command('/a\x7f'), ['1.21.5'], ['1.21.4']],
  ['component-page-invalid', click({ action: 'change_page', value: '0', page: 0 }), ['1.21.5'], ['1.21.4']],
  ['component-page-invalid', click({ action: 'change_page', page: 1 }), [], ['1.21.5']],
  ['component-object-unsupported', { sprite: 'block/stone' }, ['1.8.8', '1.21.8'], ['1.21.9']],
  ['component-object-unsupported', { player: { name: 'Alice' } }, ['1.21.8'], ['1.21.9']],
])('%s: %j', (rule, value, rejectedOn, takenOn) => {
  for (const version of rejectedOn) expect(read(version, value), version).toMatchObject([rejection(rule)])
  for (const version of takenOn)
    expect(read(version, value), version).toMatchObject([{ kind: 'system-chat' }])
})

test.each([
  ['1.15.2', { text: '', color: '#ff0000', font: 'a:b' }, {}],
  ['1.16.5', { text: '', color: '#FF0000', font: 'a:b' }, { color: '#ff0000', font: 'a:b' }],
  ['1.20.2', click({ action: 'open_file', value: 'a' }), {}],
  ['1.21.4', command('/a'), { click: { action: 'run_command', value: '/a' } }],
  ['1.21.5', { text: '', clickEvent: { action: 'explode' }, bold: true }, { bold: true }],
])('on %s the style of %j', (version, value, style) => {
  expect(read(version, value)[0].text.style).toEqual(style)
})

test.each([
  ['%d left', true],
  ['100%', true],
  ['%s, %2$s and 100%%', false],
])('the translation "%s" until 1.14.4', (translate, throws) => {
  const fault = throws ? [rejection('translation-specifier-unsupported', 'throw')] : []
  // Twice, since the second could come from the cache.
  for (const version of ['1.14.4', '1.14.4'])
    expect(read(version, { translate }).slice(1)).toMatchObject(fault)
  expect(read('1.15.2', { translate })).toHaveLength(1)
})

test.each([
  ['1.12.2', '"line\nbreak and it\\\'s"', "line\nbreak and it's"],
  ['1.12.2', '5', '5'],
  ['1.8.8', '{text:\'say "hi"\'}', 'say "hi"'],
  ['1.8.8', 'word', 'word'],
  ['1.8.8', '', ''],
  ['1.9.4', '{text:"a"}', undefined],
  ['1.8.8', 'two words', undefined],
  ['1.20.2', '{"text":"a"', undefined],
  ['1.20.2', 'null', undefined],
])('on %s Gson reads %j as %j', (version, json, shown) => {
  expect(readJson(version, json)).toMatchObject(
    shown === undefined ? rejection('component-malformed') : { header: text(shown) },
  )
})

test.each([
  ['1.12.2', 32_767],
  ['1.13.2', 262_144],
  ['1.20.2', 262_144],
])('on %s JSON holds %i characters', (version, limit) => {
  const json = (length) => `"${'a'.repeat(length - 2)}"`
  expect(readJson(version, json(limit)).kind).toBe('header-footer')
  expect(readJson(version, json(limit + 1))).toMatchObject(rejection('component-too-long'))
})

test('a long run of escapes or quotes in broken JSON is refused', () => {
  for (const unit of ['\\"', "'", '"', 'a ']) {
    expect(readJson('1.20.2', `{"${unit.repeat(100_000)}`)).toMatchObject(rejection('component-malformed'))
  }
})

test('a mixed NBT list is unwrapped, and a number is an argument', () => {
  const [{ text: component }] = read('1.21.4', {
    translate: 'k',
    with: ['a', 5, { text: 'b' }],
    extra: ['c', { text: 'd' }],
  })
  expect(component.content.args).toEqual([text('a'), text('5'), text('b')])
  expect(component.children).toEqual([text('c'), text('d')])
})

const nestedJson = (depth) => `${'{"text":"","extra":['.repeat(depth)}""${']}'.repeat(depth)}`

function nestedNbt(depth) {
  const field = (tag, name) => Buffer.concat([Buffer.of(tag, 0), varint(name.length), Buffer.from(name)])
  const innermost = Buffer.concat([field(8, 'text'), Buffer.of(0, 0)])
  const level = Buffer.concat([innermost, field(9, 'extra'), Buffer.of(10, 0, 0, 0, 1)])
  return Buffer.concat([Buffer.of(10), ...Array(depth).fill(level), innermost, Buffer.alloc(depth + 1)])
}

onVersions()(
  'a component nested 10,000 deep is rejected on %s, and one nested 200 deep is read',
  (version) => {
    const isNbt = from('1.20.3', version)
    const send = (bytes) => connection(version).raw(headerWith(version, bytes))
    const deep = isNbt ? nestedNbt(10_000) : string(`${'['.repeat(10_000)}""${']'.repeat(10_000)}`)
    expect(send(deep)).toMatchObject([rejection('component-too-deep')])
    expect(send(isNbt ? nestedNbt(200) : string(nestedJson(200)))[0].kind).toBe('header-footer')
  },
)

test.each([
  ['children', nestedJson(10_000)],
  ['arguments', `${'{"translate":"","with":['.repeat(10_000)}""${']}'.repeat(10_000)}`],
  ['separators', `${'{"selector":"","separator":'.repeat(9000)}""${'}'.repeat(9000)}`],
  [
    'hovers',
    `${'{"text":"","hoverEvent":{"action":"show_text","value":'.repeat(4000)}""${'}}'.repeat(4000)}`,
  ],
])('deeply nested %s are rejected', (_name, json) => {
  expect(readJson('1.20.2', json)).toMatchObject(rejection('component-too-deep'))
})

test('bytes that keep coming give one object, also to another connection', () => {
  const [, second, third] = [1, 2, 3].map(() => read('1.21.4', { text: 'Frame' })[0].text)
  expect(third).toBe(second)
})
