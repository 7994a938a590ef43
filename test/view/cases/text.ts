import { text } from '../../../src/text/component.js'
import { chat, rule } from '../play.js'
import { group, say, translatable } from '../updates.js'

const drawn = (name, component, expected) =>
  rule(name, [say(component)], (snapshot) => chat(snapshot)[0], expected)
const red = { color: 'red' }
const keybind = (key) => ({ content: { kind: 'keybind', key }, style: {}, children: [] })

export default [
  drawn('codes work in either case', 'a§Cb§Lc', { all: 'a{red}b{red,bold}c' }),
  drawn('a colour code clears the formats', text('§n§oa§6b', { bold: true }), {
    all: '{bold,italic,underlined}a{gold}b',
  }),
  drawn('a code bleeds into a sibling of the same style', group('§6a', 'b'), {
    '..1.12.2': '{gold}a{}b',
    '1.13..1.15.2': '{gold}ab',
    '1.16..': '{gold}a{}b',
  }),
  drawn('a code bleeds into a child', text('§la', red, [text('b')]), {
    '..1.12.2': '{red,bold}a{red}b',
    '1.13..1.15.2': '{red,bold}ab',
    '1.16..': '{red,bold}a{red}b',
  }),
  drawn('leaving a style resets', group(text('§la', red), 'b'), { all: '{red,bold}a{}b' }),
  drawn('leaving no style does not', group('§6a', text('b', { bold: true })), {
    '..1.12.2': '{gold}a{bold}b',
    '1.13..1.15.2': '{gold}a{gold,bold}b',
    '1.16..': '{gold}a{bold}b',
  }),
  drawn('§r returns to the default, later to the piece', text('a§rb', red), {
    '..1.15.2': '{red}a{}b',
    '1.16..': '{red}ab',
  }),
  drawn('an unknown code', '§la§zb', { '..1.12.2': '{bold}a{white}b', '1.13..': '{bold}ab' }),
  drawn('§x is only successive colours', '§x§f§f§0§0§0§ca', { all: '{red}a' }),
  drawn('a last lone § is dropped', 'a§', { '1.16..': 'a' }),
  drawn('hex colours', text('a', { color: '#123456' }), { '..1.15.2': 'a', '1.16..': '{#123456}a' }),
  rule(
    'codes leave a click and a tooltip in place',
    [
      say(
        text('§6a§rb', {
          click: { action: 'run_command', value: '/x' },
          hover: { action: 'show_text', text: text('§ltip') },
        }),
      ),
    ],
    (snapshot) => snapshot.chat[0].runs.map((run) => [run.click.value, run.hover.text.runs]),
    { all: Array(2).fill(['/x', [{ text: 'tip', bold: true }]]) },
  ),

  drawn(
    'a known key is translated',
    translatable('chat.type.text', ['Ann', 'hi', 'spare'], { fallback: 'unused' }),
    { all: '<Ann> hi' },
  ),
  drawn('an unknown key takes its fallback', translatable('nope', ['a'], { fallback: '[%s]' }), {
    '1.19.4..': '[a]',
  }),
  drawn('or is its own template', translatable('%2$s %s %s 100%%', ['a', 'b']), { all: 'b a b 100%' }),
  drawn("a key is never one of Object's properties", translatable('constructor'), { all: 'constructor' }),
  drawn(
    'arguments inherit style',
    { ...translatable('<%s>', [text('a', { bold: true })]), style: red },
    { all: '{red}<{red,bold}a{red}>' },
  ),
  drawn('a missing argument', translatable('%s and %s', ['a']), {
    '..1.19.3': 'a and ',
    '1.19.4..': '%s and %s',
  }),
  drawn('another specifier shows the template', translatable('%d apples', ['3']), { '1.15..': '%d apples' }),
  drawn(
    'a keybind shows its default key',
    group(keybind('key.jump'), ' ', keybind('key.chat'), ' ', keybind('key.other')),
    { '1.12..': 'Space T key.other' },
  ),
]
