import { expect, type Fixtures, scenario } from 'onlooker'
import { disguise } from './cast.js'
import type { Need } from './permissions.js'

// Nicked itself fails these: it leaves the real name in the game's own messages, teams and completions.
const leakFree = { practice: { style: 'leak-free' } } as const
const briefly = { for: '200ms' }

const nickedAliceAndBob = (fixtures: Fixtures, ...uses: Need[]) =>
  disguise(fixtures, 'it does not hide the real name', uses)

scenario('no player can see the real name', leakFree, async (fixtures) => {
  const [alice, bob] = await nickedAliceAndBob(fixtures, 'whisper')
  await expect(bob).neverToLeak(alice, briefly)

  await alice.send('hello')
  await expect(bob.chat).toShow('hello')
  await expect(bob).neverToLeak(alice, briefly)

  await alice.send('/msg Bob psst')
  await expect(bob.chat).toShow('psst')
  await expect(bob).neverToLeak(alice, briefly)

  await bob.complete('/msg ')
  await expect(bob).neverToLeak(alice, briefly)

  await alice.quit()
  await expect(bob.tab).not.toShow('Shadow')
  await expect(bob).neverToLeak(alice, briefly)
})

scenario('a modified client that joins later cannot read the real name', leakFree, async (fixtures) => {
  const [alice] = await nickedAliceAndBob(fixtures)

  const [carol] = await fixtures.join('Carol')

  await expect(carol.nametags).toShow('Shadow')
  await expect(carol).neverToLeak(alice, { ...briefly, strict: true, accept: ['uuid'] })
})

scenario('the UUID does not lead back to the account', leakFree, async (fixtures) => {
  const [alice, bob] = await nickedAliceAndBob(fixtures)

  await expect(bob).toSeeLook(alice, { name: 'Shadow', uuid: 'other' })
})

scenario('the server list does not give the real name', leakFree, async (fixtures) => {
  await nickedAliceAndBob(fixtures)

  const { status } = await fixtures.server.ping()

  expect(JSON.stringify(status), 'the server list entry').not.toMatch(/\bAlice\b/)
})

scenario('a whisper to the real name is answered as one to an absent player', leakFree, async (fixtures) => {
  const [, bob] = await nickedAliceAndBob(fixtures, 'whisper')
  const linesAfter = async (name: string): Promise<string[]> => {
    const lines: string[] = []
    await bob.send(`/msg ${name} are you there`)
    const stop = bob.events.on('*', (event) => 'text' in event && lines.push(event.text?.plain ?? ''))
    await expect(bob.chat).toShow(/\S/)
    await bob.settle({ quiet: '300ms', within: '300ms' })
    stop()
    return lines.map((line) => line.replaceAll(name, 'NAME'))
  }
  // A reply comes each time, and an announcement only by chance.
  const replyTo = async (name: string): Promise<string> => {
    const [first, second] = [await linesAfter(name), await linesAfter(name)]
    return first.filter((line) => second.includes(line)).join('\n')
  }

  expect(await replyTo('Alice'), 'a different reply tells Bob that Alice is online').toBe(
    await replyTo('Nobody_Here'),
  )
})
