import { expect as check, test } from 'vitest'
import { expect, looks } from '../../../src/index.js'
import { played } from '../../scenario/puppet.js'

const on = (practice, dialects, body, gameVersion = '1.12.2') =>
  played(body, { settings: { practice, dialects, gameVersions: [gameVersion] } })

test.each([
  { practice: { style: 'nicked' }, dialect: 'nicked', via: 'profile', tag: 'Shadow' },
  { practice: { style: 'nicked' }, dialect: undefined, via: 'profile', tag: 'Shadow' },
  { practice: { style: 'locker' }, dialect: 'nicked', via: 'profile', tag: 'Shadow' },
  { practice: { style: 'leak-free' }, dialect: 'nicked', via: 'profile', tag: 'Shadow' },
  { practice: { style: 'essentialsx' }, dialect: 'essentialsx', via: 'list-name', tag: 'Alice' },
  {
    practice: { style: 'essentialsx', changePlayerList: false },
    dialect: 'essentialsx',
    via: 'chat',
    tag: 'Alice',
    gameVersion: '1.20.2',
  },
])(
  'on $practice with the dialect $dialect, a nick resolves once it is seen',
  async ({ practice, dialect, via, tag, gameVersion }) => {
    const body = async ({ join }) => {
      const [alice, bob] = await join('Alice', 'Bob')

      check(await alice.nick('Shadow')).toEqual({ ok: true, name: 'Shadow', seenBy: ['Bob'], notSeenBy: [] })
      check(bob.nametagOf(alice).lines()[0]).toContain(tag)
      check(bob.nicks.getDisplayName(alice)).toEqual({ known: true, value: 'Shadow', basis: via })
      await expect(bob).toReceive('nick.apply', { realName: 'Alice', nick: 'Shadow', via })

      check(await alice.unnick()).toMatchObject({ ok: true, name: 'Alice' })
      check(bob.nicks.isNicked(alice).value).toBe(false)
      await expect(bob).toReceive('nick.remove', { nick: 'Shadow' })
    }
    await on(practice, dialect && [dialect], body, gameVersion)
  },
)

test('a refusal is a typed result, and a false reply is not believed', async () => {
  await on({ faults: ['false-success'] }, ['nicked'], async ({ join }) => {
    const [alice, guest] = await join('Alice', 'Guest')

    check(await alice.nick('no!')).toMatchObject({ ok: false, reason: 'invalid-name' })
    check(await guest.nick('Shadow')).toMatchObject({ ok: false, reason: 'no-permission' })
    check(await alice.unnick()).toMatchObject({ ok: false, reason: 'not-nicked' })
    check(await alice.nickOther('Nobody', 'Shadow')).toMatchObject({ ok: false, reason: 'player-not-found' })
    await check(alice.nick('Shadow', { within: '1s' })).rejects.toThrow(
      'did not take effect within 1s.\nGuest still sees Alice as "Alice".\nAlice was told:\n  [Nicked] You are now nicked as Shadow.',
    )
  })
})

const chatOnly = { style: 'essentialsx', changePlayerList: false }

test('a viewer who has joined again sees an unnick in chat', async () => {
  await on(chatOnly, ['essentialsx'], async ({ join }) => {
    const [alice, bob] = await join('Alice', 'Bob')
    await alice.nick('Shadow')
    await bob.quit()
    const [bobAgain] = await join('Bob')

    check(await alice.unnick()).toMatchObject({ ok: true, seenBy: ['Bob'] })
    await expect(bobAgain.tab).toShow('Alice')
  })
})

test('the time without a nick is no leak, though the viewer did not see the unnick', async () => {
  await on({ style: 'leak-free' }, ['nicked', 'essentialsx'], async ({ join }) => {
    const [alice, bob] = await join('Alice', 'Bob')
    await alice.nick('Shadow')
    await alice.send('/vanish')
    await expect(bob.tab).not.toShow('Shadow')
    await alice.send('/unnick')
    await expect(alice).toReceive('nick.remove')
    await alice.send('psst')
    await expect(bob.chat).toShow('<Alice> psst')
    await alice.send('/nick Heron')
    await expect(alice).toReceive('nick.apply')
    await alice.send('/vanish')
    await expect(bob.tab).toShow('Heron')

    await expect(bob).neverToLeak(alice, { for: 50 })
  })
})

test.each([
  { fault: 'false-unnick', act: (alice, options) => alice.unnick(options) },
  { fault: 'false-renick', act: (alice, options) => alice.nick('Heron', options) },
  { fault: 'false-renick', act: (alice, options) => alice.nick('HERON2', options) },
])('a change in chat that is confirmed and not done fails: $fault', async ({ fault, act }) => {
  await on({ ...chatOnly, faults: [fault] }, ['essentialsx'], async ({ join }) => {
    const [alice, bob] = await join('Alice', 'Bob')
    await alice.nick('Heron2')

    await check(act(alice, { within: 500 })).rejects.toThrow(/did not take effect/)
    await expect(bob).toReceive('chat.message', { sender: alice })
    check(bob.nicks.getDisplayName(alice).value).toBe('Heron2')
  })
})

test.each(['~', '+', '', 'N_'])(
  'with the nickname prefix "%s", each name leads to its own player',
  async (nicknamePrefix) => {
    await on({ ...chatOnly, nicknamePrefix }, ['essentialsx'], async ({ join }) => {
      const [alice, bob] = await join('Alice', 'Bob')

      check(await alice.nick('Heron2')).toMatchObject({ ok: true, name: 'Heron2' })
      check(await bob.realName('Heron')).toMatchObject({ ok: false, reason: 'player-not-found' })
      await bob.nick('Heron')
      check(await alice.realName('Heron')).toEqual({ ok: true, realName: 'Bob', nicked: true })

      const [carol] = await join('Carol')
      check(carol.nicks.isNicked(alice)).toEqual({ known: false, basis: 'no-evidence' })
      await alice.send('/msg Carol psst')
      await expect(carol).toReceive('chat.private', { sender: alice })
      await expect(carol).neverToReceive('chat.private', { sender: bob, for: 50 })
    })
  },
)

test('a nick in chat is found by trying, with a dialect that says nothing of it', async () => {
  const mine = { name: 'mine', commands: { nick: '/nick {nick}', unnick: '/nick off' } }
  await on(chatOnly, [mine], async ({ join }) => {
    const [alice, bob] = await join('Alice', 'Bob')

    check(await alice.nick('Heron', { within: '2s' })).toMatchObject({ ok: true, seenBy: ['Bob'] })
    check(await alice.unnick()).toMatchObject({ ok: true, seenBy: ['Bob'] })
    check(bob.nicks.isNicked(alice).value).toBe(false)
  })
})

test('a silent unnick that nobody can see is seen by nobody, and fails once a nick is known', async () => {
  await on(chatOnly, ['essentialsx'], async ({ join }) => {
    const [alice, bob] = await join('Alice', 'Bob')
    check(await alice.unnick({ say: false })).toMatchObject({ ok: true, seenBy: [], notSeenBy: ['Bob'] })
    await alice.nick('Heron')

    await check(alice.unnick({ say: false, within: 300 })).rejects.toThrow('a bot that may speak')
    await expect(bob.tab).toShow('Alice')
  })
})

test('a failure shows what the acting bot was told, with the fix', async () => {
  const run = on({}, ['nicked'], async ({ join }) => {
    const [guest, bob] = await join('Guest', 'Bob')
    await guest.send('/nick Shadow')
    await expect(bob.tab).toShow('Shadow', { within: 500 })
  })

  await check(run).rejects.toThrow(
    /After Guest sent "\/nick Shadow", they were told:\n.*permission.*\nGive Guest the permission/,
  )
})

test('random nicks, other players, real names and completions', async () => {
  await on({}, ['nicked'], async ({ join }) => {
    const [alice, bob] = await join('Alice', 'Bob')

    await bob.nickOther('Alice', 'Shadow')
    check(await bob.realName('shadow')).toEqual({ ok: true, realName: 'Alice', nicked: true })
    check(await bob.realName('Bob')).toEqual({ ok: true, realName: 'Bob', nicked: false })
    check(await bob.realName('Nobody')).toMatchObject({ ok: false, reason: 'player-not-found' })
    check(await bob.complete('/realname S')).toEqual(['Shadow'])

    const { name } = await alice.randomNick()
    check(['Notch', 'jeb_', 'Dinnerbone', 'Herobrine', 'Dream', 'Technoblade', 'Bob']).toContain(name)
    check(bob.nametagOf(alice).lines()[0]).toContain(name)

    await bob.nickAll()
    check([alice.nicks.isNicked(bob).value, bob.nicks.isNicked(alice).value]).toEqual([true, true])
  })
})

test.each(['1.12.2', '1.13.2'])(
  'completions asked for at once each get their own answer on %s',
  async (gameVersion) => {
    const body = async ({ join }) => {
      const [, bob] = await join('Alice', 'Bob')

      const answers = await Promise.all(['/msg A', '/msg Z', '/msg B'].map((typed) => bob.complete(typed)))

      check(answers).toEqual([['Alice'], [], ['Bob']])
      await expect(bob.tab).toShow('Alice')
    }
    await on({}, [], body, gameVersion)
  },
)

test('asking for completions does not hide a leak that came before it', async () => {
  const run = on({ faults: ['chat'] }, ['nicked'], async ({ join }) => {
    const [alice, bob] = await join('Alice', 'Bob')
    await alice.nick('Shadow')
    await alice.send('/msg Bob psst')
    await expect(bob.chat).toShow('psst')
    await bob.complete('/msg ')
    await expect(bob).neverToLeak(alice, { for: 50 })
  })

  await check(run).rejects.toThrow('Alice whispers to you')
})

test('listeners hear the requests in order, and can alter or cancel them', async () => {
  await on({}, ['nicked'], async ({ join }) => {
    const [alice, bob] = await join('Alice', 'Bob')
    const heard = []
    alice.events.register({
      'request.nick-random-select': (event) => [heard.push('select'), event.modify({ selectedName: 'Hero' })],
      'request.nick-change': (event) => [
        heard.push(`change ${event.oldNick} ${event.newNick} ${event.cause}`),
        event.newNick === 'Admin' && event.deny('reserved'),
      ],
      'request.nick-remove': (event) => [heard.push(`remove ${event.nickedName}`), event.deny('in a game')],
      'nick.apply': ({ nick }) => heard.push(`apply ${nick}`),
    })

    check(await alice.randomNick()).toMatchObject({ ok: true, name: 'Hero' })
    await expect(alice).toReceive('nick.apply')
    check(await alice.nick('Admin')).toEqual({ ok: false, reason: 'cancelled', message: 'reserved' })
    check(await alice.unnick()).toEqual({ ok: false, reason: 'cancelled', message: 'in a game' })

    check(heard).toEqual([
      'select',
      'change undefined Hero RANDOM',
      'apply Hero',
      'change Hero Admin COMMAND',
      'remove Hero',
    ])
    await expect(bob.tab).toShow('Hero')
  })
})

test.each([
  { style: 'locker', failure: undefined },
  { style: 'nicked', failure: /Admin saw: the tab row "Shadow"/ },
])('one look checks staff and everyone else, on $style', async ({ style, failure }) => {
  const run = on({ style }, ['nicked'], async ({ join }) => {
    const [alice, admin, bob] = await join('Alice', { name: 'Admin', permissions: ['nick.*'] }, 'Bob')
    await alice.nick('Shadow', { seenBy: [bob] })
    const look = looks.nicked('nick.bypass', looks.original(alice), {
      name: 'Shadow',
      skin: 'other',
      uuid: 'other',
    })
    await expect([admin, bob]).toSeeLook(alice, look, { within: 500 })
  })
  await (failure ? check(run).rejects.toThrow(failure) : check(run).resolves.toBeUndefined())
})

test.each([
  { fault: 'skin', seen: 'the real skin' },
  { fault: 'uuid', seen: 'the real UUID' },
  { fault: 'stale-nametag', seen: 'the nametag name "Alice"' },
])('an outfit fails on the fault $fault', async ({ fault, seen }) => {
  const run = on({ faults: [fault] }, ['nicked'], async ({ join }) => {
    const [alice, bob] = await join('Alice', 'Bob')
    await alice.nick('Shadow')
    await expect(bob).toSeeLook(alice, { name: 'Shadow', skin: 'other', uuid: 'other' }, { within: 50 })
  })
  await check(run).rejects.toThrow(`Bob saw:  ${seen}`)
})

test.each([
  { faults: [], options: { strict: true }, seen: undefined },
  { faults: ['hover'], options: {}, seen: 'hover: the tooltip "Alice"' },
  { faults: ['hover'], options: { accept: ['hover'] }, seen: undefined },
  { faults: ['suggestion'], options: {}, seen: 'suggestion: a completion offers "Alice"' },
  { faults: ['team'], options: {}, seen: undefined },
  { faults: ['team'], options: { strict: true }, seen: 'team (hidden): the team' },
])('neverToLeak with $faults and $options', async ({ faults, options, seen }) => {
  const run = on({ style: 'leak-free', faults }, ['nicked'], async ({ join }) => {
    const [alice, bob] = await join('Alice', 'Bob')
    await alice.nick('Shadow')
    await bob.settle({ quiet: 50 })
    if (faults.includes('suggestion')) await bob.complete('/msg ')
    else await alice.send('hello').then(() => expect(bob.chat).toShow('hello'))
    await expect(bob).neverToLeak(alice, { ...options, for: 50 })
  })
  await (seen ? check(run).rejects.toThrow(seen) : check(run).resolves.toBeUndefined())
})
