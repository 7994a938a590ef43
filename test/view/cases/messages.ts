import { text } from '../../../src/text/component.js'
import { chat, rule, styled } from '../play.js'
import {
  actionBar,
  add,
  bossBar,
  chatFrom,
  data,
  named,
  say,
  subtitle,
  times,
  title,
  titleAction,
  updateBossBar,
  wait,
} from '../updates.js'

const ann = add('Ann')
const signed = [ann, chatFrom('Ann', 'hi', { signature: 'sig' })]
const deletion = (signature = 'sig') => ({ kind: 'chat-delete', signature })
const whisper = { key: 'whisper', parameters: ['target', 'sender', 'content'], style: { color: 'gray' } }
const titles = (snapshot) => [styled(snapshot.title), styled(snapshot.subtitle)]
const bar = (snapshot) => styled(snapshot.actionBar)
const bars = (snapshot) => snapshot.bossBars.map(({ title, progress }) => [title.plain, progress])
const none = [null, null]

export default [
  rule(
    'chat keeps its last 100 lines',
    Array.from({ length: 102 }, (_, index) => say(`${index + 1}`)),
    (snapshot) => [snapshot.chat.length, chat(snapshot)[0], chat(snapshot).at(-1)],
    { all: [100, '3', '102'] },
  ),
  rule(
    'unsigned content wins',
    [ann, chatFrom('Ann', 'signed', { unsignedContent: text('unsigned') })],
    chat,
    { '1.19..': ['<Ann> unsigned'] },
  ),
  rule(
    'the chat type orders and styles names from the packet',
    [ann, chatFrom('Ann', 'hi', { decoration: whisper, senderName: text('Nick'), targetName: text('Cy') })],
    chat,
    { '1.19.1..': ['{gray}Cy whispers to Nick: hi'] },
  ),
  rule('disguised chat needs no player', [chatFrom('Server', 'hi', { senderUuid: undefined })], chat, {
    '1.19.3..': ['<Server> hi'],
  }),
  rule('a fully filtered message is hidden', [ann, chatFrom('Ann', 'hi', { filter: 'all' })], chat, {
    '1.19.3..': [],
  }),
  rule(
    'a mask covers the signed text',
    [ann, chatFrom('Ann', 'a bad word', { filter: [2, 3, 4], unsignedContent: text('lost') })],
    chat,
    { '1.19.3..': ['<Ann> a {dark_gray}###{} word'] },
  ),
  rule('a sender with no entry', [chatFrom('Ann', 'hi')], chat, {
    '1.19..1.19.2': ['<Ann> hi'],
    '1.19.3..1.20.2': [],
    '1.20.3..': ['<Ann> {red,italic}Chat validation error'],
  }),
  rule('an unlisted sender counts as present', [add('Ann', { listed: false }), chatFrom('Ann', 'hi')], chat, {
    '1.19.3..': ['<Ann> hi'],
  }),
  rule('an invalid message shows the error', [ann, chatFrom('Ann', 'hi', { invalid: true })], chat, {
    '1.20.2..': ['<Ann> {red,italic}Chat validation error'],
  }),
  rule('a deleted line stays for 60 ticks', [signed, deletion(), wait(2999)], chat, {
    '1.19.3..': ['<Ann> hi'],
  }),
  rule('and then shows the marker', [signed, deletion(), wait(3000)], chat, {
    '1.19.3..': ['{gray,italic}Deleted'],
  }),
  rule('an older line goes at once', [signed, wait(3000), deletion()], chat, {
    '1.19.3..': ['{gray,italic}Deleted'],
  }),
  rule('deleting another signature does nothing', [signed, deletion('other'), wait(3000)], chat, {
    '1.19.3..': ['<Ann> hi'],
  }),

  rule(
    "a chat packet's action bar keeps only raw codes",
    [actionBar(text('a§lb', { color: 'red' }), 'chat')],
    bar,
    { '..1.15.2': 'a{bold}b', '1.16..': '{red}a{red,bold}b' },
  ),
  rule("a title packet's keeps its style", [actionBar(text('a', { color: 'red' }))], bar, {
    '1.11..': '{red}a',
  }),
  rule(
    'a new action bar replaces the old, and starts again',
    [actionBar('a'), wait(2000), actionBar('b'), wait(2999)],
    bar,
    { all: 'b' },
  ),
  rule('an action bar lasts 60 ticks', [actionBar('a'), wait(3000)], bar, { all: null }),
  rule('a title lasts for 99 ticks', [subtitle('s'), title('t'), wait(4999)], titles, { all: ['t', 's'] }),
  rule('but not 100', [subtitle('s'), title('t'), wait(5000)], titles, { all: none }),
  rule('a subtitle alone shows nothing', [subtitle('s')], titles, { all: none }),
  rule('a subtitle waits for a title', [subtitle('s'), wait(60_000), title('t')], titles, {
    all: ['t', 's'],
  }),
  rule('expiry erases the subtitle too', [subtitle('s'), title('t'), wait(5000), title('u')], titles, {
    all: ['u', null],
  }),
  rule(
    'timings persist, also past a clear',
    [times(1, 2, 1), title('t'), titleAction('clear'), title('u'), wait(200)],
    titles,
    { all: none },
  ),
  rule('new timings restart a running title', [title('t'), wait(4000), times(0, 40, 0), wait(1999)], titles, {
    all: ['t', null],
  }),
  rule('a negative timing stays as it was', [times(-1, 0, -1), title('t'), wait(1499)], titles, {
    all: ['t', null],
  }),
  rule('clear erases both texts', [subtitle('s'), title('t'), titleAction('clear'), title('u')], titles, {
    all: ['u', null],
  }),
  rule(
    'reset restores the timings',
    [times(0, 1, 0), subtitle('s'), titleAction('reset'), title('t'), wait(4999)],
    titles,
    { all: ['t', null] },
  ),

  rule(
    'boss bars stack in order, and a re-add keeps its place',
    [bossBar('z', 'one'), bossBar('a', 'two'), bossBar('z', 'again'), updateBossBar('a', { progress: 0.5 })],
    bars,
    {
      '1.9..': [
        ['again', 1],
        ['two', 0.5],
      ],
    },
  ),
  rule(
    'a removed bar returns at the bottom',
    [bossBar('a', 'one'), bossBar('b', 'two'), { kind: 'boss-bar-remove', uuid: 'a' }, bossBar('a', 'one')],
    bars,
    {
      '1.9..': [
        ['two', 1],
        ['one', 1],
      ],
    },
  ),
  rule(
    'a wither brings its own bar',
    [named(2, 'wither', 'News', { invisible: true }), data(2, { health: 75 })],
    bars,
    { '..1.8.9': [['News', 0.25]], '1.9..': [] },
  ),
]
