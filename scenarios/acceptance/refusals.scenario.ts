import { expect, scenario } from 'onlooker'
import { cast, expectKnownAs, needs, unnickAfterwards } from './cast.js'

type Result = { readonly ok: true } | { readonly ok: false; readonly reason: string }

const outcomeOf = (result: Result): string => (result.ok ? 'accepted' : result.reason)

scenario('invalid names are refused and change nothing', async (fixtures) => {
  const { commands, nicks, reads, skip } = fixtures
  needs(fixtures, 'nick')
  // A profile's name is bound by the game's rules. Any other nick is bound by the plugin's alone.
  const isProfile = nicks.shows?.includes('profile') ?? false
  const odd = isProfile || reads('command.refused', 'invalid-name') ? ['no-dashes', 'Ünicode'] : []
  const long = reads('command.refused', 'name-too-long') ? ['Forty_letters_are_too_many_for_any_nick_'] : []
  const names = [...odd, ...(isProfile ? ['ab', 'Seventeen_letters'] : long)]
  if (names.length === 0) skip('this plugin has no refusal for an invalid or a long name')
  const nicksOthers = commands.includes('nickOther')
  const [alice, bob] = await cast(fixtures, ['Alice', 'Bob'], nicksOthers ? ['nickOther'] : [])

  const refused = /invalid-name|name-too-long/
  for (const name of names) {
    const label = `the nick ${name}, which an operator's permissions may let through`
    expect(outcomeOf(await alice.nick(name)), label).toMatch(refused)
  }
  if (nicksOthers) expect(outcomeOf(await alice.nickOther(bob, names[0]!))).toMatch(refused)

  await expectKnownAs(fixtures, alice, bob, 'Bob')
  await expectKnownAs(fixtures, bob, alice, 'Alice')
})

// Guest must have none of the plugin's permissions.
scenario('a player without permission can use no nick command', async (fixtures) => {
  const [alice] = await cast(fixtures, ['Alice'])
  const [guest] = await fixtures.join('Guest')
  unnickAfterwards(fixtures, 'Guest')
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
      expect(
        outcomeOf(await attempt()),
        `Guest's ${command}, for which Guest must have no permission`,
      ).toMatch(refused)
  }

  await expectKnownAs(fixtures, alice, guest, 'Guest')
  await expectKnownAs(fixtures, guest, alice, 'Alice')
})
