import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { strToU8, zipSync } from 'fflate'
import iconv from 'iconv-lite'
import { afterAll, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { loadDialects } from '../../../src/events/dialects/load.js'
import { eventSettings } from '../../../src/events/settings.js'
import { log } from '../../../src/support/log.js'

const folder = mkdtempSync(join(tmpdir(), 'onlooker-dialects-'))
afterAll(() => rmSync(folder, { recursive: true }))

const nobody = { has: () => false, shows: () => false }

function load(setting, files = {}) {
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content)
  return loadDialects(z.object(eventSettings).parse({ dialects: [setting] }).dialects, folder)
}

function read(dialects, line) {
  const message = dialects.readChat(line, nobody)
  return message && { means: message.means, ...message.fields }
}

const properties = '# Ours\nplayerMutedFor=<primary>Stumm für<secondary> {0}\\!\nminutes=Minuten\n'

test.each([
  ['UTF-8', Buffer.from(properties)],
  ['UTF-8 with a mark and CRLF', Buffer.from(`\ufeff${properties.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', iconv.encode(properties, 'utf-16le', { addBOM: true })],
  ['Latin-1', iconv.encode(properties, 'latin1'), 'latin1'],
  ['escapes', properties.replace('ü', '\\u00fc')],
  ['a continued line', properties.replace('Stumm ', 'Stumm \\\n    ')],
  ['legacy codes', 'playerMutedFor = \\u00a76Stumm für&c {0}!\nminutes: Minuten'],
])('a .properties file in %s', (_, content, encoding = undefined) => {
  const dialects = load(
    { name: 'essentialsx', messages: 'de.properties', encoding },
    { 'de.properties': content },
  )

  expect(read(dialects, 'Stumm für 5 Minuten!')).toEqual({
    means: 'moderation.mute',
    duration: '5 Minuten',
    durationMs: 300_000,
  })
  expect(read(dialects, 'You have been muted for 5 minutes.')).toBeUndefined()
  expect(read(dialects, 'You have been unmuted.')).toEqual({ means: 'moderation.unmute' })
})

test.each([
  [
    "playerKicked={1} s''est fait expulser par {0}",
    "Bob s'est fait expulser par Eve",
    { issuer: 'Eve', target: 'Bob' },
  ],
  ["playerKicked={1} s'est fait expulser par {0}", 'Bob sest fait expulser par {0}', { target: 'Bob' }],
  ['playerKicked=Expulsé\\u00a0: {1}', 'Expulsé : Bob', { target: 'Bob' }],
  ['playerKicked={0}が{1}をキックしました', 'EveがBobをキックしました', { issuer: 'Eve', target: 'Bob' }],
  ['playerKicked=&7Out: &3{1}', '&7Out: &3Bob', { target: 'Bob' }],
  ['playerKicked=&7Out: &3{1}', 'Out: Bob', { target: 'Bob' }],
  ['playerKicked=Out: {0}{1}', 'Out: EveBob', {}],
  ['playerKicked=(a+)+$ [{1}]', '(a+)+$ [Bob]', { target: 'Bob' }],
])('%s', (content, line, fields) => {
  const dialects = load({ name: 'essentialsx', messages: 'fr.properties' }, { 'fr.properties': content })

  expect(read(dialects, line)).toEqual({ means: 'moderation.kick', ...fields })
})

test("Nicked's messages.yml, with another prefix and one message switched off", () => {
  const messages = `prefix: "<gray>«<gradient:red:blue>Маска</gradient>»</gray> "
nick_applied: "<green>Теперь вы <hover:show_text:'hi'><white>{nick}</white></hover>."
nick_removed: ""
`
  const dialects = load(
    { name: 'nicked', messages: 'messages.yml', encoding: 'windows-1251' },
    { 'messages.yml': iconv.encode(messages, 'windows-1251') },
  )

  expect(read(dialects, '«Маска» Теперь вы Shadow.')).toEqual({ means: 'nick.applied', nick: 'Shadow' })
  expect(read(dialects, '«Маска» Bob is not nicked.')).toEqual({ means: 'nick.not-nicked', player: 'Bob' })
  expect(read(dialects, '«Маска»')).toBeUndefined()
})

test("Bookshelf's JSON locale", () => {
  const locale = {
    'bookshelf.infraction.ban.banned': "<yellow><target> <reset>wurde <duration> gebannt: '<yellow><reason>'",
    'bookshelf.infraction.duration.permanently': 'dauerhaft',
  }
  const dialects = load({ name: 'bookshelf', messages: 'de.json' }, { 'de.json': JSON.stringify(locale) })

  expect(read(dialects, "Bob wurde dauerhaft gebannt: 'x'")).toEqual({
    means: 'moderation.ban',
    ...{ target: 'Bob', reason: 'x', permanent: true },
  })
})

test('a dialect of your own, with nested keys, a list and a prefix', () => {
  const dialects = load(
    {
      name: 'jail',
      messages: 'jail.yml',
      prefix: 'tag',
      commands: { nick: '/disguise {nick}' },
      rules: [
        { key: 'ban.told', means: 'moderation.ban', slots: { who: 'target' } },
        { text: 'Slow down!', means: 'chat.blocked', fields: { blocked: 'COOLDOWN' } },
      ],
    },
    {
      'jail.yml':
        "tag: '&8[Jail] '\nban:\n  told:\n    - '&c%who% is out'\n    - 'Why: {reason}'\n__proto__: {x: y}",
    },
  )

  expect(read(dialects, '[Jail] Bob is out\nWhy: x')).toEqual({
    means: 'moderation.ban',
    target: 'Bob',
    reason: 'x',
  })
  expect(read(dialects, '[Jail] Slow down!')).toEqual({ means: 'chat.blocked', blocked: 'COOLDOWN' })
  expect(dialects.command('nick', { nick: '$& {nick}' })).toBe('/disguise $& {nick}')
})

test.each([
  [[], 'nick', undefined],
  [[], 'whisper', '/msg Bob hi'],
  [['nicked'], 'nickOther', '/nickother Bob Shadow'],
  [['essentialsx', 'nicked'], 'nickOther', '/nick Bob Shadow'],
  [['essentialsx'], 'unnick', '/nick off'],
  [['essentialsx'], 'nickAll', undefined],
])('with %j the command %s is %s', (names, command, line) => {
  expect(loadDialects(names).command(command, { player: 'Bob', nick: 'Shadow', message: 'hi' })).toBe(line)
})

const jarOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])))
const jar = {
  'p.jar': jarOf({
    'messages.properties': 'nickNoMore=Gone.',
    'lang/messages_de.properties': 'nickNoMore=Übrig.',
    'huge.yml': ' '.repeat(5 * 2 ** 20),
  }),
}

test.each([
  ['p.jar', 'Gone.'],
  ['p.jar!/lang/messages_de.properties', 'Übrig.'],
  ['p.jar!lang\\messages_de.properties', 'Übrig.'],
])('%s is read out of the jar', (messages, line) => {
  expect(read(load({ name: 'essentialsx', messages }, jar), line)).toEqual({ means: 'nick.removed' })
})

test.each([
  ['carbon', 'Your nickname has been set to Heron', { means: 'nick.applied', nick: 'Heron' }],
  ['carbon', "Alice's nickname is Heron", { means: 'nick.real-name', nick: 'Heron', realName: 'Alice' }],
  ['hexnicks', 'Your nickname has been set to: Grey Heron.', { means: 'nick.applied', nick: 'Grey Heron' }],
  ['hexnicks', 'Heron is Alice.', { means: 'nick.real-name', nick: 'Heron', realName: 'Alice' }],
  [
    'styled-nicknames',
    'The real name of [VIP] #Heron is Alice.',
    { means: 'nick.real-name', nick: '#Heron', realName: 'Alice' },
  ],
  ['essentialsx', '+Heron is Alice', { means: 'nick.real-name', nick: '+Heron', realName: 'Alice' }],
])('%s reads "%s"', (name, line, expected) => {
  expect(read(load(name), line)).toEqual(expected)
})

test("Styled Nicknames' config is QuickText, and its /realname takes the mark", () => {
  const config = JSON.stringify({ nicknameChangedMessage: '<color red>Now</> ${nickname}!' })
  const dialects = load({ name: 'styled-nicknames', messages: 's.json' }, { 's.json': config })

  expect(read(dialects, 'Now #Heron!')).toEqual({ means: 'nick.applied', nick: '#Heron' })
  expect(['Heron', '#Heron'].map((name) => dialects.command('realName', { name }))).toEqual([
    '/realname #Heron',
    '/realname #Heron',
  ])
})

test('a tag that fills no field stands for any text, and a usage line keeps its own', () => {
  const usage = { means: 'command.refused', fields: { refusal: 'usage' } }
  const tags = load({ name: 'x', placeholders: 'tags', rules: [{ text: '<red>Under <max>.', ...usage }] })
  const braces = load({ name: 'x', rules: [{ text: 'Try /nick <nick>', ...usage }] })

  expect(read(tags, 'Under 4.')).toEqual({ means: 'command.refused', refusal: 'usage' })
  expect(read(braces, 'Try /nick <nick>')).toEqual({ means: 'command.refused', refusal: 'usage' })
})

const own = (text, means = 'nick.applied', more = {}) => ({ name: 'x', rules: [{ text, means, ...more }] })
const rules = [{ key: 'bann', means: 'moderation.ban' }]

test.each([
  ['essentials', {}, '"essentials" is not a dialect. Did you mean "essentialsx"?'],
  [{ name: 'nicked', messages: 'none.yml' }, {}, 'none.yml: no such file'],
  [{ name: 'nicked', messages: 'm.txt' }, {}, 'must end in .yml, .yaml, .json or .properties'],
  [{ name: 'nicked', messages: 'm.yml' }, { 'm.yml': 'a: b\nc: "d\n' }, /m\.yml:\d+: /],
  [{ name: 'nicked', messages: 'm.yml' }, { 'm.yml': '- a' }, 'm.yml:1: expected keys with messages'],
  [
    { name: 'x', messages: 'm.yml', rules },
    { 'm.yml': 'ban: Out' },
    'has no message "bann". Did you mean "ban"?',
  ],
  [
    { name: 'nicked', messages: 'p.jar' },
    jar,
    'has no file messages.yml. It has lang/messages_de.properties, messages.properties.',
  ],
  [{ name: 'bookshelf', messages: 'p.jar' }, jar, 'Name the file to read'],
  [{ name: 'nicked', messages: 'p.jar!/huge.yml' }, jar, 'over the limit of 4 MB'],
  [{ name: 'nicked', messages: 'bad.jar' }, { 'bad.jar': 'no zip' }, 'it is not a jar'],
  [own('You are <nick>'), {}, 'Set placeholders: tags'],
  [own('You are %s'), {}, 'Set placeholders: printf'],
  [{ ...own('You are {nick}'), placeholders: 'tags' }, {}, 'Set placeholders: braces'],
  [own('You are (.+)'), {}, 'looks like a regular expression'],
  [own('[+] {who}', 'player.join'), {}, 'needs a {player}'],
  [own('Bye {player}', 'player.quit', { screen: true }), {}, 'is a disconnect screen'],
  [own('Why: {reason}', 'detail'), {}, 'no rule has "more: true"'],
  [{ ...own('Done'), prefix: '[Jail] ' }, {}, 'must be a key of the messages file'],
  [
    { name: 'x', rules: [...own('Done').rules, ...own('Done', 'nick.removed').rules] },
    {},
    'can never mean nick.removed',
  ],
  [{ name: 'x', rules }, {}, 'the rule "bann" needs a text'],
  [{ name: 'x', rules: [{ text: '{target}', means: 'moderation.ban' }] }, {}, 'would fit every line'],
  [{ name: 'x', rules: [{ text: 'No', means: 'chat.blocked' }] }, {}, 'Say why it was blocked'],
  [
    { name: 'x', chatFormat: '{sender}{message}' },
    {},
    'needs {sender}, then some fixed text, then {message}',
  ],
  [{ name: 'x', commands: { nick: '/nick {name}' } }, {}, 'the nick command has {name}, but takes {nick}'],
])('%j is refused', (setting, files, message) => {
  expect(() => load(setting, files)).toThrow(message)
})

test("another plugin's file gets a warning, and leaves the defaults", ({ onTestFinished }) => {
  const warn = vi.spyOn(log, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())

  const dialects = load({ name: 'nicked', messages: 'm.yml' }, { 'm.yml': 'a: b' })

  expect(warn.mock.calls[0][0]).toContain('holds none of the messages that the nicked dialect reads')
  expect(read(dialects, '[Nicked] Bob is not nicked.')).toEqual({ means: 'nick.not-nicked', player: 'Bob' })
})

test('one wording for a mute and for its refusals can mean either', () => {
  const files = { 'pt.properties': 'playerMuted=Calado!\nvoiceSilenced=Calado!' }
  const dialects = load({ name: 'essentialsx', messages: 'pt.properties' }, files)

  expect(read(dialects, 'Calado!')).toEqual({ means: 'moderation.mute', blocked: 'MUTED' })
})
