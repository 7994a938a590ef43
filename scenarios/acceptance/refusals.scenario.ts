import { expect, scenario } from 'onlooker'
import { cast, changesProfile, expectKnownAs } from './cast.js'

type Result = { readonly ok: true } | { readonly ok: false; readonly reason: string }

const outcomeOf = (result: Result): string => (result.ok ? 'accepted' : result.reason)

scenario('invalid names are refused and change nothing', async (fixtures) => {
  const [alice, bob] = await cast(fixtures, 'Alice', 'Bob')
  const tooShort = changesProfile(fixtures) ? ['ab'] : []

  for (const name of [...tooShort, 'Seventeen_letters', 'no-dashes', 'Ünicode']) {
    expect(outcomeOf(await alice.nick(name)), `the nick ${name}`).toMatch(/invalid-name|name-too-long/)
  }
  if (fixtures.commands.includes('nickOther'))
    expect(outcomeOf(await bob.nickOther(alice, 'no-dashes'))).toBe('invalid-name')

  await expectKnownAs(fixtures, bob, alice, 'Alice')
})

// Guest must have none of the plugin's permissions.
scenario('a player without permission can use no nick command', async (fixtures) => {
  const [alice] = await cast(fixtures, 'Alice')
  const [guest] = await fixtures.join('Guest')
  // A server that hides the command from Guest answers that it knows no such command.
  const refused = /no-permission|unknown-command/

  const attempts = {
    nick: () => guest.nick('Shadow'),
    unnick: () => guest.unnick(),
    nickOther: () => guest.nickOther(alice, 'Shadow'),
    realName: () => guest.realName('Alice'),
    nickAll: () => guest.nickAll(),
  }
  for (const [command, attempt] of Object.entries(attempts)) {
    if (fixtures.commands.includes(command))
      expect(outcomeOf(await attempt()), `Guest's ${command}`).toMatch(refused)
  }

  await expectKnownAs(fixtures, alice, guest, 'Guest')
  await expectKnownAs(fixtures, guest, alice, 'Alice')
})
