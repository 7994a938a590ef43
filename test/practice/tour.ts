import { expect } from 'vitest'
import type { PracticeOptions } from '../../src/practice/server.js'
import { holdsOn } from '../../src/support/game-version.js'
import { chatOf, eventually, rowsOf, stage, tagsOf } from './stage.js'

/** Has the server send every kind of packet that it knows, and checks what a client makes of them. */
export async function tour(gameVersion: string, style: PracticeOptions['style']): Promise<void> {
  const { join } = await stage({ gameVersion, style, faults: ['bossbar', 'title', 'actionbar'] })
  const [alice, bob] = await join('Alice', 'Bob')
  expect(rowsOf(bob)).toEqual(['[VIP] Alice', 'Bob'])
  expect(tagsOf(bob)).toEqual([['[VIP] Alice', '20 HP']])
  const { tab, sidebar } = bob.snapshot()
  expect([tab.header?.plain, tab.footer?.plain]).toEqual([
    'Onlooker practice server',
    'Type /help for the commands',
  ])
  expect([sidebar?.title.plain, ...sidebar!.lines.map(({ text }) => text.plain)]).toEqual([
    'Practice',
    'Online: 2',
    'Try /nick',
  ])

  await alice.send('/nick Shadow')
  // Nicked leaves the score with the real name, and from 26.2 a client draws no line for a missing score.
  const missingScore = holdsOn({ since: '26.2' }, gameVersion) ? [] : ['0 HP']
  const below = style === 'nicked' ? missingScore : ['20 HP']
  await eventually(() => expect(tagsOf(bob)).toEqual([['Shadow', ...below]]))
  await eventually(() => expect(bob.snapshot().actionBar?.plain).toBe('Alice is in disguise'))
  expect(bob.snapshot().title?.plain).toBe('Alice is in disguise')
  expect(bob.snapshot().bossBars.map(({ title }) => title.plain)).toEqual(
    gameVersion === '1.8.8' ? [] : ['In disguise: Alice'],
  )

  for (const line of ['hi 😀', '/msg Bob psst', '/me waves', '/realname 😀', '/kill']) await alice.send(line)
  const name = style === 'nicked' ? 'Alice' : 'Shadow'
  const heard = ['<Shadow> hi 😀', `${name} whispers to you: psst`, `* ${name} waves`, `${name} died`]
  await eventually(() => expect(chatOf(bob)).toEqual(heard))
  await eventually(() => expect(chatOf(alice)).toContain(`${name} died`))
  expect(chatOf(alice)).toContain('You whisper to Bob: psst')
  expect(chatOf(alice)).toContain("[Nicked] Player '😀' not found.")

  await alice.send('/advancement')
  await eventually(() => expect(chatOf(bob).at(-1)).toMatch(/\[(Stone Age|Getting Wood)\]$/))
  await alice.sneak()
  await eventually(() => expect(bob.snapshot().nametags[0]?.dim).toBe(true))
  await alice.send('/unnick')
  await eventually(() => expect(tagsOf(bob)[0]?.[0]).toBe('[VIP] Alice'))
  await alice.send('/vanish')
  await eventually(() =>
    expect([rowsOf(bob), tagsOf(bob), bob.snapshot().waypoints]).toEqual([['Bob'], [], []]),
  )

  expect([...alice.snapshot().problems, ...bob.snapshot().problems]).toEqual([])
}
