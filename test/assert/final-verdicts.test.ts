import { expect as check, test, vi } from 'vitest'
import { expect } from '../../src/index.js'
import { serve } from '../link/scripted-server.js'
import { played, Puppet } from '../scenario/puppet.js'

/** Bob alone, on a server that runs `answer` for each line that he sends. Warnings are failures. */
async function withBob(answer, body, settings = {}) {
  const { address, peers } = await serve('1.12.2')
  const scenario = async ({ join }) => {
    const [bob] = await join('Bob')
    const screen = new Puppet(peers.at(-1))
    screen.peer.client.on('chat', ({ message }) => answer(screen, message))
    await body(bob, screen)
  }
  return played(scenario, { settings: { server: address, chatPacing: false, strict: true, ...settings } })
}

const echo = (screen, message) => screen.say(`echo ${message}`)
const briefly = { for: 50 }

test('a never sees what a stalled link delivers after its window', async () => {
  const stall = ({ peer, say }) => {
    peer.socket.cork()
    say('<Alice> hi')
    setTimeout(() => peer.socket.uncork(), 300)
  }
  const run = withBob(stall, async (bob) => {
    await bob.send('hi')
    await expect(bob.chat).neverToShow('Alice', briefly)
  })

  await check(run).rejects.toThrow('Bob saw:  <Alice> hi')
})

test('what was on its way before an action is no answer to it', async () => {
  const run = withBob(
    () => {},
    async (bob, screen) => {
      screen.peer.socket.cork()
      screen.say('pong')
      setTimeout(() => screen.peer.socket.uncork(), 100)
      await bob.send('/noop')
      await expect(bob.chat).toShow('pong', { within: 200 })
    },
  )

  await check(run).rejects.toThrow('"pong" came before the latest action')
})

test('an answer to an earlier action of a series passes with a warning', async () => {
  const body = async (bob) => {
    await bob.send('one')
    await bob.send('two')
    await expect(bob.chat).toShow('echo one')
  }

  await check(withBob(echo, body)).rejects.toThrow('may answer an earlier one')
  await withBob(echo, body, { strict: false })
})

const soon = (act) => setTimeout(act, 50)

test.each([
  {
    what: 'from before the action',
    rows: ['Alice'],
    act: (s) => soon(() => s.unlist('Alice')),
    shows: 'Alice',
    fails: 'before the latest action',
  },
  {
    what: 'that is undone',
    rows: ['Alice'],
    act: (s) => [s.rename('Alice', 'Heron'), soon(() => s.rename('Alice', '[VIP] Alice'))],
    shows: 'Heron',
    fails: 'was undone within five ticks',
  },
  {
    what: 'that is taken down',
    rows: [],
    act: (s) => [s.list('Heron'), soon(() => s.unlist('Heron'))],
    shows: 'Heron',
    fails: 'was undone within five ticks',
  },
  {
    what: 'that a countdown replaces',
    rows: ['Alice'],
    act: (s) => [s.rename('Alice', 'In 2'), soon(() => s.rename('Alice', 'In 1'))],
    shows: 'In 2',
  },
  {
    what: 'that is sent again',
    rows: [],
    act: (s) => [s.list('Heron'), s.unlist('Heron'), soon(() => s.list('Heron'))],
    shows: 'Heron',
  },
])('a state $what', async ({ rows, act, shows, fails }) => {
  const run = withBob(act, async (bob, screen) => {
    screen.list(...rows)
    await bob.send('/go')
    await expect(bob.tab).toShow(shows, { within: 400 })
  })

  await (fails ? check(run).rejects.toThrow(fails) : check(run).resolves.toBeUndefined())
})

test('a kicking packet just after the last wait fails the scenario', async () => {
  const answer = (screen) => {
    screen.say('done')
    soon(() => screen.list('Seventeen_letters'))
  }
  const run = withBob(answer, async (bob) => {
    await bob.send('/go')
    await expect(bob.chat).toShow('done')
  })

  await check(run).rejects.toThrow('would have been disconnected')
})

test('since opens a window at the start or at a mark, and a match just before the window is pointed out', async () => {
  await withBob(echo, async (bob) => {
    await bob.send('one')
    const mark = await bob.mark()
    await bob.send('two')
    await expect(bob.chat).toShow('echo')
    await bob.send('three')
    await expect(bob.chat).toShow('one', { since: 'start' })
    await expect(bob.chat).neverToShow('one', { since: mark, ...briefly })
    await expect(bob.chat).neverToShow('two', { since: 'action', ...briefly })
    await check(expect(bob.chat).neverToShow('two', { since: mark })).rejects.toThrow('echo two')
    await check(
      expect(bob).neverToReceive('chat.system', { message: 'one', since: 'start' }),
    ).rejects.toThrow('echo one')
    const warn = vi.spyOn(bob.group, 'warn').mockImplementation(() => {})
    await expect(bob.chat).neverToShow('two', briefly)
    check(warn.mock.calls).toEqual([[check.stringContaining("give it since: 'start'")]])
  })
})

test('chat can be counted and put in order, and one line can take several expectations', async () => {
  const answer = ({ say, peer }) => {
    say('<Heron> hi')
    say('twice')
    say('twice')
    const message = JSON.stringify({ text: 'tip', hoverEvent: { action: 'show_text', value: 'Alice' } })
    peer.write('chat', { message, position: 1 })
  }
  await withBob(answer, async (bob) => {
    const fails = (assertion, text) => check(assertion).rejects.toThrow(text)
    await bob.send('/go')
    await fails(expect(bob.chat).toShowInOrder(['twice', 'hi'], { within: 50 }), 'too early in the order')
    await fails(expect(bob.chat).toShow({ all: ['Heron', 'twice'] }, { within: 50 }), 'and the word "twice"')
    await fails(expect(bob.chat).toShow({ styled: 'tip', only: true }, { within: 50 }), 'has a tooltip')
    await expect(bob.chat).toShowInOrder([
      { all: ['Heron', 'hi'] },
      'twice',
      { styled: '<hover:show_text:Alice>tip', only: true },
    ])
    await expect(bob.chat).toShow('hi', { count: 1, ...briefly })
    await fails(expect(bob.chat).toShow('twice', { count: 1 }), 'exactly once')
    await fails(expect(bob.chat).toShow('twice', { count: 3, within: 50 }), 'It came 2 times.')
    await expect(bob.chat).toHaveCount(4, briefly)
    await expect(bob).toReceive('chat.system', { message: 'twice' }, { count: 2, ...briefly })
  })
})

test('an assertion that cannot fail is an error, and one that may be a slip gets a warning', async () => {
  await withBob(echo, async (bob, screen) => {
    screen.list('Alice')
    screen.say('a'.repeat(60) + '!')
    await screen.sync()
    const errors = {
      'Take out "async"': () => expect(bob).toReceive('chat.message', async () => false),
      'was given a promise': () => expect(Promise.resolve(false)).toBeTruthy(),
      'No bot has seen a player "Alcie"': () => expect(bob.nametagOf('Alcie')).neverToShow('Alice', briefly),
      'never see their own nametag': () => expect(bob.nametagOf(bob)).neverToShow('Bob'),
      "Bob's menu never opened": () => expect(bob.menu).neverToShow('Alice', briefly),
      'It has no leading slash': () => expect(bob).neverToReceive('action.command', { command: '/nick' }),
      'via of nick.* is never "tab"': () => expect(bob).neverToReceive('nick.*', { via: 'tab' }),
      'channel of chat.message is never "party"': () =>
        expect(bob).neverToReceive('chat.message', { channel: 'party' }),
      'It is true or false': () => expect(bob).neverToReceive('player.death', { self: 'yes' }),
      '<glod> is no tag': () => expect(bob.tab).neverToShow({ styled: '<glod>Alice' }),
      'has a control character': () => expect(bob.tab).neverToShow({ regex: '\bAlice\b' }),
      'a password arrives as asterisks': () =>
        bob.send('/login hunter22').then(() => expect(bob.chat).neverToShow('hunter22')),
      'It backtracks': () => expect(bob.chat).neverToShow(/^(a+)+$/),
    }
    for (const [message, assertion] of Object.entries(errors))
      await check(async () => assertion()).rejects.toThrow(message)

    const warn = vi.spyOn(bob.group, 'warn').mockImplementation(() => {})
    await expect(bob.tab).neverToShow('&fAlice', briefly)
    await expect(bob.tab).not.toShow('<white>Alice')
    await expect(bob.tab).neverToShow({ regex: '/alice/i' }, briefly)
    await expect(bob.tab).neverToShow('Heron', { for: 2 })
    await expect(bob).neverToLeak('Alcie', briefly)
    await expect(bob.tab).neverToShow('&e', briefly)
    await expect(bob.tab).neverToShow('&cAlice', briefly)
    check(warn.mock.calls.flat()).toEqual(
      ['as formatted text', 'as formatted text', 'the slashes', 'less than one tick', 'no bot has seen'].map(
        (words) => check.stringContaining(words),
      ),
    )
    check(`${bob}`).toBe('Bob')
  })
})

test('an action that is still running at the end fails the scenario', async () => {
  const run = withBob(echo, async (bob) => {
    await expect(bob.tab).toHaveCount(0)
    bob.send('late').catch(() => {})
  })

  await check(run).rejects.toThrow('in the middle of an action: Bob sends "late"')
})

test('one title is one event, although the views around it are worked out again', async () => {
  await withBob(echo, async (bob, screen) => {
    screen.list('Alice')
    screen.title('Welcome')
    for (let frame = 0; frame < 5; frame++) screen.rename('Alice', `Alice ${frame}`)
    await bob.send('hi')
    for (let frame = 0; frame < 5; frame++) screen.rename('Alice', `Alice ${frame}`)
    await expect(bob).toReceive('display.title', { since: 'start' }, { count: 1, ...briefly })
  })
})
