import { expect, test } from 'vitest'
import { nickCandidates, undoCandidates } from '../../../src/checks/learn/candidates.js'
import { ReplyLog } from '../../../src/checks/learn/reply-log.js'
import { dialectFor } from '../../../src/checks/learn/wording.js'
import { loadDialects } from '../../../src/events/dialects/load.js'

/** Two nicks, each answered with the lines that `told` gives. */
function learned(told, { unasked = [], command = '/mask {nick}', mark = '' } = {}) {
  const replyLog = new ReplyLog('Alice')
  for (const [round, nick] of ['Shadow', 'Heron'].entries())
    replyLog.exchanges.push({ purpose: 'nick', nick, lines: told(nick, round) })
  for (const line of unasked) replyLog.unasked.add(line)
  const nicks = { shows: ['chat'], mark, persists: true }
  return dialectFor({ replyLog, commands: { nick: command }, nicks, names: ['Alice', 'Shadow', 'Heron'] })
    .dialect
}

const read = (dialect, line) =>
  loadDialects([dialect]).readChat(line, { has: () => false, shows: () => false })

test.each([
  ['a tag', 'Done <red> for NICK', 'Done for NICK'],
  ['a backslash', 'Done \\<b> \\\\ for NICK', 'Done <b> \\ for NICK'],
  ['a lone backslash', 'Done \\o/ for NICK', 'Done o/ for NICK'],
  ['a colour code', 'R&D made you NICK', 'R made you NICK'],
  ['braces', 'To the {ball} as NICK', 'To the dance as NICK'],
  ['percent signs', 'Now %rank% NICK', 'Now Admin NICK'],
  ['an unfilled field', 'Well {player}, you are NICK', 'Hello {player}, you are NICK'],
  ['a control character', 'Now \u001b[2J you are NICK', 'Then you are NICK'],
])('a reply with %s is read as it was drawn', (_, reply, other) => {
  const dialect = learned((nick) => [reply.replace('NICK', nick)])

  expect(read(dialect, reply.replace('NICK', 'Wren'))).toMatchObject({
    means: 'nick.applied',
    fields: { nick: 'Wren' },
  })
  expect(read(dialect, other.replace('NICK', 'Wren'))).toBeUndefined()
  expect(dialect.rules[0].text).not.toMatch(/\p{Cc}/u)
})

test.each([
  ['comes once', (_, round) => [['Vote!', 'Donate!'][round], 'Done.'], []],
  ['also comes unasked', () => ['Vote!', 'Done.'], ['Vote!']],
  ['counts', (_, round) => [`Restart in ${9 - round} minutes`, 'Done.'], ['Restart in 10 minutes']],
  ['greets by the shown name', (nick) => [`Vote, ${nick}!`, 'Done.'], ['Vote, Alice!']],
])('chatter that %s is no reply', (_, told, unasked) => {
  expect(learned(told, { unasked }).rules).toEqual([{ text: 'Done.', means: 'nick.applied' }])
})

test('a number that changes becomes a placeholder', () => {
  const { rules } = learned((nick, round) => [`You are ${nick}, with ${3 - round} changes left`])

  expect(rules[0].text).toBe('You are {nick}, with {number} changes left')
})

test('a shipped dialect is named, with only what differs', () => {
  const told = (mark) => (nick) => [`Your nickname is now ${mark}${nick}.`]

  expect(learned(told('~'), { command: '/nick {nick}', mark: '~' })).toBe('essentialsx')
  expect(learned(told('+'), { command: '/nickname {nick}', mark: '+' })).toEqual({
    name: 'essentialsx',
    commands: { nick: '/nickname {nick}' },
    nicks: { mark: '+' },
  })
})

test("only commands about one's own nick are tried", () => {
  const commands =
    'stop nickall nickother unnickall disguiseradius picknickel disguise nick undisguise'.split(' ')

  expect(nickCandidates(commands)).toEqual(['/nick {nick}', '/disguise {nick}'])
  expect(undoCandidates(commands, '/admin mask {nick}')).toEqual(['/undisguise'])
})
