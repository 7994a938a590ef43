import { expect, test } from 'vitest'
import type { PracticeOptions } from '../../src/practice/server.js'
import { chatOf, eventually, rowsOf, stage } from './stage.js'

const essentials: PracticeOptions = { style: 'essentialsx', changePlayerList: false, unmuteCommand: false }
const leakFree: PracticeOptions = { style: 'leak-free' }
const bookshelf: PracticeOptions = { moderation: 'bookshelf' }

test.each<[PracticeOptions, string, string[], string]>([
  [
    {},
    'Alice',
    ['/nick ab'],
    "[Nicked] 'ab' is not a valid Minecraft username (3-16 chars, alphanumeric + underscores).",
  ],
  [{}, 'Alice', ['/nick a b'], '[Nicked] Usage: /nick <name> or /nick (to random nick / unnick)'],
  [
    {},
    'Alice',
    ['/nick NoSkin1'],
    "[Nicked] Could not fetch skin for 'NoSkin1'. Nick applied without skin change.",
  ],
  [{}, 'Alice', ['/nick Shadow', '/nick'], '[Nicked] Your nick has been removed. You are now Alice again.'],
  [{}, 'Alice', ['/unnick'], '[Nicked] You are not currently nicked.'],
  [{}, 'Alice', ['/nickother bob Ghost'], '[Nicked] Nicked Bob as Ghost.'],
  [{}, 'Alice', ['/nickother Carol Ghost'], "[Nicked] Player 'Carol' not found."],
  [{}, 'Alice', ['/nickall'], '[Nicked] All online players have been randomly nicked.'],
  [{}, 'Alice', ['/nick Shadow', '/realname SHADOW'], '[Nicked] Shadow is really Alice.'],
  [{}, 'Alice', ['/realname Bob'], '[Nicked] Bob is not nicked.'],
  [{}, 'Guest', ['/nick Shadow'], '[Nicked] You do not have permission to do that.'],
  [{}, 'Alice', ['/list'], 'There are 2 of a max of 1000 players online: Bob, Alice'],
  [{}, 'Alice', ['/msg Carol hi'], 'No player was found'],
  [{}, 'Alice', ['/fly'], 'Unknown command. Type "/help" for help.'],
  [{}, 'Guest', ['/help'], 'Commands: /msg, /tell, /w, /me, /list, /seen, /ignore, /help'],
  [essentials, 'Alice', ['/nick Shadow'], 'Your nickname is now ~Shadow.'],
  [essentials, 'Alice', ['/nick ALICE'], 'Your nickname is now ALICE.'],
  [essentials, 'Alice', ['/nick bob'], 'That name is already in use.'],
  [essentials, 'Alice', ['/nick Sixteen_letters_'], 'Error: That nickname is too long.'],
  [essentials, 'Alice', ['/nick Bob Ghost', '/realname hos'], '~Ghost is Bob'],
  [essentials, 'Alice', ['/nick Bob Ghost', '/msg Ghost hi'], '[me -> ~Ghost] hi'],
  [essentials, 'Alice', ['/nick Bob &cGh&lost', '/list'], 'default: ~Ghost, Alice'],
  [
    { ...essentials, realNamesOnList: true },
    'Alice',
    ['/nick Bob Ghost', '/list'],
    'default: ~Ghost (Bob), Alice',
  ],
  [essentials, 'Alice', ['/nick Bob Ghost', '/ignore Ghost'], 'You ignore player Bob from now on.'],
  [essentials, 'Alice', ['/nick Bob Ghost', '/near'], 'Players nearby: ~Ghost(1m)'],
  [essentials, 'Alice', ['/nick Shadow', '/me waves'], '* ~Shadow waves'],
  [essentials, 'Alice', ['/nick Shadow', '/vanish', '/vanish'], 'Vanish for ~Shadow: disabled'],
  [{ ...essentials, nicknamePrefix: '&7+' }, 'Alice', ['/nick Shadow', 'hi'], '<+Shadow> hi'],
  [{ ...essentials, nicknamePrefix: '' }, 'Alice', ['/nick Shadow', 'hi'], '<Shadow> hi'],
  [{ ...essentials, faults: ['false-success'] }, 'Alice', ['/nick Shadow'], 'Your nickname is now Alice.'],
  [
    { ...essentials, faults: ['false-renick'] },
    'Alice',
    ['/nick Shadow', '/nick Ghost'],
    'Your nickname is now ~Shadow.',
  ],
  [{ ...essentials, faults: ['false-unnick'] }, 'Alice', ['/nick Shadow', '/nick off', 'hi'], '<~Shadow> hi'],
  [
    essentials,
    'Admin',
    ['/nick Boss', '/nick Bob Ghost', '/kick Ghost go'],
    'Player ~Boss kicked Bob for go.',
  ],
  [essentials, 'Admin', ['/nick Bob Ghost', '/mute Ghost', '/mute Ghost'], 'Player ~Ghost unmuted.'],
  [essentials, 'Admin', ['/mute Admin', '/me waves'], 'Error: Your voice has been silenced!'],
  [essentials, 'Admin', ['/mute Admin 0s'], 'You can now talk again.'],
  [essentials, 'Admin', ['/mute Bob', '/unmute Bob'], 'Unknown command. Type "/help" for help.'],
  [{}, 'Admin', ['/mute Bob', '/unmute Bob'], 'Player Bob unmuted.'],
  [leakFree, 'Alice', ['/nickother Bob Ghost', '/ignore Ghost'], 'You ignore player Ghost from now on.'],
  [leakFree, 'Alice', ['/nickother Bob Ghost', '/ignore Bob'], 'Error: Player not found.'],
  [leakFree, 'Alice', ['/nickother Bob Ghost', '/seen Bob'], 'Error: Player not found.'],
  [
    { ...leakFree, ...bookshelf },
    'Alice',
    ['/nickother Bob Ghost', '/block Ghost'],
    'Ghost has been blocked',
  ],
  [{ dialects: ['essentialsx'] }, 'Alice', ['/nick off'], 'You no longer have a nickname.'],
  [{}, 'Alice', ['/ban Bob'], 'You do not have access to that command.'],
  [{}, 'Admin', ['/tempban Bob 2h rude'], 'Player Admin temporarily banned Bob for 2 hours: rude.'],
  [{}, 'Admin', ['/mute Admin 1m rude', 'hi'], 'Your voice has been silenced for 1 minute! Reason: rude'],
  [{}, 'Admin', ['/mute Admin 0s', 'hi'], '<Admin> hi'],
  [{}, 'Admin', ['/mute Bob', '/mute Bob'], 'Player Bob unmuted.'],
  [bookshelf, 'Admin', ['/ban Bob'], "Bob has been banned permanently for 'Banned by an operator'"],
  [bookshelf, 'Admin', ['/banip Bob 1d rude'], "Bob has been IP banned for 1 day for 'rude'"],
  [bookshelf, 'Admin', ['/unban Bob'], 'UH OH! That player could not be found!'],
  [
    { dialects: ['bookshelf'] },
    'Alice',
    ['hi', 'hi'],
    'UH OH! You cannot send the same message twice in a row!',
  ],
])('with %j, %s sends %j and reads: %s', async (options, name, lines, answer) => {
  const { join } = await stage(options)
  const [, sender] = await join('Bob', name)
  for (const line of lines) await sender.send(line)
  await eventually(() => expect(chatOf(sender).at(-1)).toBe(answer))
})

test.each<[PracticeOptions, string[], RegExp]>([
  [essentials, ['/nick Bob Ghost', '/seen Bob'], /^Player ~Ghost has been online since \d+ seconds?\.$/],
  [leakFree, ['/nickother Bob Ghost', '/seen Ghost'], /^Player Ghost has been online since/],
  [
    { ...essentials, nickCooldown: '1m' },
    ['/nick A', '/nick B'],
    /^You cannot type that command for \d+ seconds\.$/,
  ],
])('with %j, %j gets an answer with a time in it', async (options, lines, answer) => {
  const [, alice] = await (await stage(options)).join('Bob', 'Alice')
  for (const line of lines) await alice.send(line)
  await eventually(() => expect(chatOf(alice).at(-1)).toMatch(answer))
})

test('EssentialsX tells others of an AFK player, and a spy of whispers', async () => {
  const { join } = await stage({ ...essentials, afkListName: '&7{PLAYER} &rAFK ({USERNAME})' })
  const [admin, alice] = await join('Admin', 'Alice', 'Bob')
  await admin.send('/socialspy on')
  await eventually(() => expect(chatOf(admin).at(-1)).toBe('SocialSpy for Admin: enabled'))

  for (const line of ['/nick Shadow', '/msg Bob psst', '/me waves', '/afk']) await alice.send(line)

  await eventually(() =>
    expect(chatOf(admin).slice(-4)).toEqual([
      '[SS] [~Shadow -> Bob] psst',
      '[SS] ~Shadow: /me waves',
      '* ~Shadow waves',
      '* ~Shadow is now AFK.',
    ]),
  )
  expect(rowsOf(admin)).toContain('~Shadow AFK (Alice)')
  expect(await admin.complete('/realname Al')).toEqual(['Alice'])
  await alice.send('/afk')
  await eventually(() => expect(rowsOf(admin)).toContain('[VIP] Alice'))
})

test('the seed decides random nicks', async () => {
  const nicksWith = async (seed: number) => {
    const [alice] = await (await stage({ seed, style: 'leak-free' })).join('Alice')
    for (let line = 0; line < 8; line++) await alice.send('/nick')
    await eventually(() => expect(chatOf(alice)).toHaveLength(8))
    return chatOf(alice)
  }
  const first = await nicksWith(7)

  expect(await nicksWith(7)).toEqual(first)
  expect(await nicksWith(8)).not.toEqual(first)
})
