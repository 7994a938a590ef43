import { expect, test } from 'vitest'
import { addEntry, header, listName, say, uuidOf } from '../../events/packets.js'
import { replay, startedAt, tape } from './tape.js'

const alice = uuidOf('Alice')

/** Bob sees Alice take the nick Shadow at 1s. */
function nicked(listed = '~Shadow') {
  const recording = tape()
  const bob = recording.join(0, 'Bob')
  bob.send(1, addEntry('Alice', { uuid: alice }), say('Alice is here'), header('Hello Alice'))
  bob.send(1000, listName('Alice', listed))
  const types = (at: number, text: string) =>
    bob.entry(at, { kind: 'action', action: { kind: 'chat', text } })
  return { recording, bob, types }
}

async function leaksIn(path: string, ...flags: string[]) {
  const { leaks } = JSON.parse((await replay(path, '--format', 'json', '--leaks', ...flags)).stdout)
  const drawn = leaks.filter(({ surface }) => ['chat', 'header', 'tab'].includes(surface))
  return drawn.map(({ surface, at }) => `${surface} ${at - startedAt}`)
}

type Scene = ReturnType<typeof nicked>

test.each([
  { what: 'state that stays', play: () => {}, leaks: ['header 1500'] },
  { what: 'state that follows in time', play: ({ bob }: Scene) => bob.send(1499, header('Hi')), leaks: [] },
  {
    what: 'state that follows late',
    play: ({ bob }: Scene) => bob.send(1501, header('Hi')),
    leaks: ['header 1500'],
  },
  {
    what: 'a message',
    play: ({ bob }: Scene) => bob.send(1010, header('Hi'), say('Alice died')),
    leaks: ['chat 1010'],
  },
  {
    what: "an answer to the viewer's own words",
    play({ bob, types }: Scene) {
      types(1100, '/seen alice')
      bob.send(1110, header('Hi'), say('Nobody is called Alice'))
    },
    leaks: [],
  },
  {
    what: 'an unnick',
    play({ bob }: Scene) {
      bob.send(1010, header('Hi'), say('Alice died'))
      bob.send(3000, header('Hello Alice'), listName('Alice', 'Alice'))
      bob.send(4000, say('Alice is back'))
    },
    leaks: ['chat 1010'],
  },
])('$what gives $leaks', async ({ play, leaks }) => {
  const scene = nicked()
  play(scene)
  scene.bob.leave(5000)
  expect(await leaksIn(scene.recording.close())).toEqual(leaks)
})

test('a message counts from the list name, though a new profile was still awaited', async () => {
  const { recording, bob } = nicked('Shadow')
  bob.send(1010, header('Hi'), say('Alice died'))
  bob.leave(5000)
  expect(await leaksIn(recording.close())).toEqual([expect.stringMatching(/^chat /)])
})

test('a recording that ends early is searched as it stands, with a remark', async () => {
  const { recording, bob } = nicked()
  bob.leave(1400)
  const { stdout, code } = await replay(recording.close(), '--leaks')
  expect(stdout).toMatch(/^ {2}1\.400s Bob header: .*Hello Alice/m)
  expect(stdout).toContain("The recording ends 400ms after Alice's nick")
  expect(code).toBe(1)
})

test('with no nick in sight, a name is needed, and the whole recording counts', async () => {
  const recording = tape()
  recording.join(0, 'Bob').send(5, say('Alice died'), header('Hello Alice'))
  const path = recording.close()

  await expect(replay(path, '--leaks')).rejects.toThrow('Give the real name: --leaks Alice.')
  await expect(replay(path, '--leaks', 'bob')).rejects.toThrow('No other bot was there to see bob.')
  expect(await leaksIn(path, 'Alice')).toEqual(['chat 5', 'header 5'])
  expect(await replay(path, '--leaks', 'Carol')).toMatchObject({
    code: 0,
    stdout: 'No leak of Carol was found.\n',
  })
})
