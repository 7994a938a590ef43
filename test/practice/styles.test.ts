import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { faultDescriptions } from '../../src/practice/faults.js'
import type { PracticeOptions } from '../../src/practice/server.js'
import { chatOf, eventually, rowsOf, stage, tagsOf } from './stage.js'

// The offline UUID of "Alice", as Java's UUID.nameUUIDFromBytes gives it.
const aliceUuid = '10920508-d5d8-3eed-93d2-92f193afe7d7'

test.each<[PracticeOptions, Record<string, unknown>]>([
  [
    { style: 'nicked' },
    {
      row: 'Shadow',
      tag: 'Shadow',
      chat: '<Shadow> hi',
      sameUuid: true,
      staffTag: 'Shadow',
      rejoined: '[VIP] Alice',
    },
  ],
  [
    { style: 'nicked', keepNicks: true },
    {
      row: 'Shadow',
      tag: 'Shadow',
      chat: '<Shadow> hi',
      sameUuid: true,
      staffTag: 'Shadow',
      rejoined: 'Shadow',
    },
  ],
  [
    { style: 'essentialsx' },
    {
      row: '~Shadow',
      tag: '[VIP] Alice',
      chat: '<~Shadow> hi',
      sameUuid: true,
      staffTag: '[VIP] Alice',
      rejoined: '~Shadow',
    },
  ],
  [
    { style: 'essentialsx', changePlayerList: false },
    {
      row: '[VIP] Alice',
      tag: '[VIP] Alice',
      chat: '<~Shadow> hi',
      sameUuid: true,
      staffTag: '[VIP] Alice',
      rejoined: '[VIP] Alice',
    },
  ],
  [
    { style: 'locker' },
    {
      row: 'Shadow',
      tag: 'Shadow',
      chat: '<Alice> hi',
      sameUuid: false,
      staffTag: '[VIP] Alice',
      rejoined: '[VIP] Alice',
    },
  ],
  [
    { style: 'leak-free' },
    {
      row: 'Shadow',
      tag: 'Shadow',
      chat: '<Shadow> hi',
      sameUuid: false,
      staffTag: '[VIP] Alice',
      rejoined: 'Shadow',
    },
  ],
])('with %j a nick looks like %j', async (options, { rejoined, ...nicked }) => {
  const { join } = await stage(options)
  const [alice, bob, admin] = await join('Alice', 'Bob', 'Admin')
  const alicesRow = () => bob.snapshot().tab.rows.find(({ uuid }) => uuid !== bob.uuid && uuid !== admin.uuid)

  await alice.send('/nick Shadow')
  await alice.send('hi')
  await eventually(() =>
    expect({
      row: alicesRow()?.text.plain,
      tag: tagsOf(bob).find(([name]) => !name?.includes('Admin'))?.[0],
      chat: chatOf(bob).at(-1),
      sameUuid: alicesRow()?.uuid === aliceUuid,
      staffTag: tagsOf(admin).find(([name]) => name !== 'Bob')?.[0],
    }).toEqual(nicked),
  )

  await alice.quit()
  await eventually(() => expect(alicesRow()).toBeUndefined())
  await join('Alice')
  await eventually(() => expect(alicesRow()?.text.plain).toBe(rejoined))
  expect([alice, bob, admin].flatMap((bot) => bot.snapshot().problems)).toEqual([])
})

test.each(['leak-free', 'locker'] as const)(
  'in the %s style two players can share a nick, and part again',
  async (style) => {
    const { join } = await stage({ style })
    const [alice, carol, bob] = await join('Alice', 'Carol', 'Bob')

    await alice.send('/nick Shadow')
    await carol.send('/nick Shadow')
    await eventually(() => expect(rowsOf(bob)).toEqual(['Bob', 'Shadow', 'Shadow']))
    await alice.send('/unnick')

    await eventually(() => expect(rowsOf(bob)).toEqual(['[VIP] Alice', 'Bob', 'Shadow']))
    expect(bob.snapshot().problems).toEqual([])
  },
)

test('the manual describes every fault', () => {
  const manual = readFileSync(new URL('../../docs/practice-server.md', import.meta.url), 'utf8')
  expect(Object.values(faultDescriptions).filter((description) => !manual.includes(description))).toEqual([])
})
