import { describe, expect as check, test, vi } from 'vitest'
import { expect } from '../../src/index.js'
import { serve } from '../link/scripted-server.js'
import { onPuppets, played } from './puppet.js'

const brief = { within: 100 }
/** Longer than a test may run, so an assertion that gets it must end by itself. */
const forever = '10m'

describe('a scenario does not pass by accident', () => {
  test('a message from before the latest action does not count', async () => {
    const run = onPuppets(async ({ join, puppet }) => {
      const [bob] = await join('Bob')
      puppet().say('Welcome')
      await puppet().sync()
      await bob.send('/spawn')
      await expect(bob.chat).toShow('Welcome', brief)
    })
    await check(run).rejects.toThrow('"Welcome" came before the latest action')
  })

  test("another bot's action is the latest action too", async () => {
    const run = onPuppets(async ({ join, puppet }) => {
      const [alice, bob] = await join('Alice', 'Bob')
      puppet().title('Round one')
      await puppet().sync()
      await alice.send('go')
      await expect(bob.title).toShow('Round one', brief)
    })
    await check(run).rejects.toThrow('came before the latest action')
  })

  test.each([
    { sent: 1, together: false, passes: false },
    { sent: 1, together: true, passes: false },
    { sent: 2, together: false, passes: true },
    { sent: 2, together: true, passes: true },
  ])(
    '$sent message for two waits (at once: $together) passes: $passes',
    async ({ sent, together, passes }) => {
      const run = onPuppets(async ({ join, puppet }) => {
        const [bob] = await join('Bob')
        for (let count = 0; count < sent; count++) puppet().say('ding')
        await puppet().sync()
        const wait = () => expect(bob.chat).toShow('ding', brief)
        await (together ? Promise.all([wait(), wait()]) : wait().then(wait))
      })
      await (passes
        ? check(run).resolves.toBeUndefined()
        : check(run).rejects.toThrow('One message satisfies one.'))
    },
  )

  test('a state that has passed does not satisfy a wait', async () => {
    const run = onPuppets(async ({ join, puppet }) => {
      const [bob] = await join('Bob')
      puppet().list('Alice')
      puppet().unlist('Alice')
      await puppet().sync()
      await expect(bob.tab).toShow('Alice', brief)
    })
    await check(run).rejects.toThrow('Bob saw:  (nothing)')
  })

  test('never sees a row that lasts for one packet, and fails at once', async () => {
    const run = onPuppets(async ({ join, puppet }) => {
      const [bob] = await join('Bob')
      const watch = expect(bob.tab).neverToShow('Alice', { for: forever })
      puppet().together(() => {
        puppet().list('Alice')
        puppet().unlist('Alice')
      })
      await watch
    })
    await check(run).rejects.toThrow('Expected: no line with the word "Alice"\nBob saw:  Alice')
  })

  test('never counts a message that another wait has used', async () => {
    const run = onPuppets(async ({ join, puppet }) => {
      const [bob] = await join('Bob')
      puppet().say('Shadow is Alice')
      await expect(bob.chat).toShow('Shadow')
      await expect(bob.chat).neverToShow('Alice', { for: forever })
    })
    await check(run).rejects.toThrow('Bob saw:  Shadow is Alice')
  })

  test('never catches a line that a burst has pushed out of the chat window', async () => {
    const run = onPuppets(async ({ join, puppet }) => {
      const [bob] = await join('Bob')
      puppet().say('Alice')
      for (let line = 0; line < 150; line++) puppet().say('filler')
      await puppet().sync()
      await expect(bob.chat).neverToShow('Alice', { for: forever })
    })
    await check(run).rejects.toThrow('Bob saw:  Alice')
  })

  test.each(['before', 'during'])('never fails when the bot leaves %s its window', async (when) => {
    const run = onPuppets(async ({ join }) => {
      const [bob] = await join('Bob')
      if (when === 'before') await bob.quit()
      await Promise.all([expect(bob.tab).neverToShow('Alice', { for: forever }), bob.quit()])
    })
    await check(run).rejects.toThrow('Bob is not connected')
  })

  test('the last view of a bot that has left satisfies nothing', async () => {
    const run = onPuppets(async ({ join, puppet }) => {
      const [bob] = await join('Bob')
      puppet().list('Alice')
      await puppet().sync()
      await bob.quit()
      await expect(bob.tab).toShow('Alice', { within: forever })
    })
    await check(run).rejects.toThrow('Bob is not connected')
  })

  test('a scenario that asserts nothing fails', async () => {
    await check(onPuppets(({ join }) => join('Bob'))).rejects.toThrow('asserts nothing')
  })

  test.each(['Alice', 'Nobody'])('an assertion on %s that is not awaited fails', async (name) => {
    const run = onPuppets(async ({ join, puppet }) => {
      const [bob] = await join('Bob')
      puppet().list('Alice')
      void expect(bob.tab).toShow(name)
      await expect(bob.tab).toShow('Alice')
    })
    await check(run).rejects.toThrow(`expect(Bob's tab).toShow('${name}') was not awaited`)
  })

  test.each([
    { allow: [], passes: false },
    { allow: ['team-name-too-long'], passes: true },
  ])('a packet that would kick a client, allowing $allow, passes: $passes', async ({ allow, passes }) => {
    const run = onPuppets(
      async ({ join, puppet }) => {
        const [bob] = await join('Bob')
        puppet().team('seventeen_letters', [])
        puppet().say('done')
        await expect(bob.chat).toShow('done')
        await puppet().sync()
      },
      { allow },
    )
    await (passes
      ? check(run).resolves.toBeUndefined()
      : check(run).rejects.toThrow(/would have been disconnected[^]*seventeen_letters/))
  })

  test('catching the failure does not hide a kicking packet', async () => {
    const run = onPuppets(async ({ join, puppet }) => {
      const [bob] = await join('Bob')
      puppet().team('seventeen_letters', [])
      await expect(bob.chat)
        .toShow('done')
        .catch(() => {})
    })
    await check(run).rejects.toThrow('would have been disconnected')
  })

  test('a dropped bot fails a wait on another bot, with the reason', async () => {
    const run = onPuppets(async ({ join, puppet }) => {
      const [, bob] = await join('Alice', 'Bob')
      puppet('Alice').peer.kick('Flying is not enabled')
      await expect(bob.tab).toShow('Shadow', { within: forever })
    })
    await check(run).rejects.toThrow(/Alice was dropped: .*Flying is not enabled/)
  })

  test('mayDisconnect lets a bot be dropped', async () => {
    const body = async ({ join, puppet }) => {
      const [alice, bob] = await join('Alice', 'Bob')
      puppet('Alice').peer.kick('Bye')
      await alice.closed
      await expect(bob.tab).neverToShow('Alice', { for: 300 })
    }
    await check(onPuppets(body, { mayDisconnect: ['Alice'] })).resolves.toBeUndefined()
  })

  test("a listener's error fails the scenario", async () => {
    const run = onPuppets(async ({ join, puppet }) => {
      const [bob] = await join('Bob')
      bob.events.on('chat.system', () => Promise.reject(new Error('boom')))
      puppet().say('hello')
      await expect(bob.tab).toShow('Nobody', { within: forever })
    })
    await check(run).rejects.toThrow("A listener for Bob's chat.system failed: boom")
  })

  test.each([
    [(bob) => expect(bob.chat).not.toShow('x'), 'Use a "never" matcher'],
    [(bob) => expect(bob.tab).toShow(''), 'Empty text is in every line'],
    [(bob) => expect(bob.tab).neverToShow('a\nb'), 'has a line break'],
    [(bob) => expect(bob.tab).neverToShow('§cAlice'), 'never see the § codes'],
    [(bob) => expect(bob.tab).neverToShow(undefined), 'Cannot look for undefined'],
    [(bob) => expect(bob.tab).neverToShow({ exact: 'Alice' }), 'Give a string, { exactly }'],
    [(bob) => expect(bob.tab).neverToShow('x', { within: '5s' }), 'no option "within"'],
    [(bob) => expect(bob).toShow('x'), 'not a matcher for a bot'],
  ])('misuse %# is refused', async (misuse, message) => {
    await check(onPuppets(async ({ join }) => misuse((await join('Bob'))[0]))).rejects.toThrow(message)
  })
})

describe('a scenario cleans up', () => {
  test.each([
    { ending: 'an error', end: () => Promise.reject(new Error('boom')), message: 'boom' },
    { ending: 'a timeout', end: () => new Promise(() => {}), message: 'did not end within 1.5s' },
  ])('bots leave after $ending', async ({ end, message }) => {
    const { address, peers } = await serve('1.12.2')
    let bots = []
    const run = played(async ({ join }) => end((bots = await join('Alice', 'Bob'))), {
      options: { timeout: message === 'boom' ? '1m' : '1.5s' },
      settings: { server: address },
    })

    await check(run).rejects.toThrow(message)
    await vi.waitUntil(() => peers.every(({ socket }) => socket.closed), { timeout: 10_000 })
    check(bots.filter((bot) => bot.connected)).toEqual([])
  })

  test('scenarios that share a server take turns, however its address is spelled', async () => {
    const { port } = await serve('1.12.2')
    const log = []
    const visit = (host) =>
      played(
        async ({ join }) => {
          log.push('in')
          const [bob] = await join('Bob')
          await expect(bob.tab).neverToShow('Alice', { for: 150 })
          log.push('out')
        },
        { settings: { server: `${host}:${port}` } },
      )

    await Promise.all([visit('127.0.0.1'), visit('localhost')])

    check(log).toEqual(['in', 'out', 'in', 'out'])
  })
})

test('a failure says what was expected, what the bot saw and what led there, as text', async () => {
  const error = await onPuppets(async ({ join, puppet }) => {
    const [bob] = await join('Bob')
    await bob.send('/nick Shadow')
    puppet().list('Alice', 'Bob')
    puppet().rename('Alice', '\u001b[2JAlice')
    await puppet().sync()
    await expect(bob.tab).toShow('Shadow', brief)
  }).catch((failure) => failure)

  check(error.message).toContain(
    "expect(Bob's tab).toShow('Shadow', { within: 100 }) failed after 100ms on 1.12.2\n\n" +
      'Expected: a line with the word "Shadow"\nBob saw:  \\u001b[2JAlice\n          Bob\n\nLast events:\n',
  )
  check(error.message).toContain('Bob sent "/nick Shadow"')
  check(error.message).not.toContain('\u001b')
  check(error.stack).toContain('accidents.test.ts')
})
