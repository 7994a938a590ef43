import { expect, test } from 'vitest'
import type { PracticeOptions } from '../../src/practice/server.js'
import { chatOf, eventually, stage } from './stage.js'

const essentials: PracticeOptions = { style: 'essentialsx' }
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
  [{}, 'Guest', ['/help'], 'Commands: /msg, /tell, /w, /me, /list, /help, /ignore'],
  [essentials, 'Alice', ['/nick Shadow'], 'Your nickname is now ~Shadow.'],
  [essentials, 'Alice', ['/nick ALICE'], 'Your nickname is now ALICE.'],
  [essentials, 'Alice', ['/nick bob'], 'That name is already in use.'],
  [essentials, 'Alice', ['/nick Sixteen_letters_'], 'Error: That nickname is too long.'],
  [essentials, 'Alice', ['/nick Bob Ghost', '/realname hos'], '~Ghost is Bob'],
  [essentials, 'Alice', ['/nick Bob Ghost', '/msg Ghost hi'], '[me -> ~Ghost] hi'],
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
