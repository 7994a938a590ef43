import { expect as check, test, vi } from 'vitest'
import { expect } from '../../src/index.js'
import { played } from '../scenario/puppet.js'

const briefly = { for: 50 }

test('a mistyped word or command that lets a never pass gets a warning, and a meant one does not', async () => {
  const scenario = async ({ join }) => {
    const [alice, bob] = await join('Alice', 'Bob')
    const warn = vi.spyOn(bob.group, 'warn').mockImplementation(() => {})
    await alice.send('/nick Nick1')
    await alice.send('/nick Shadow')
    await expect(bob.tab).toShow('Shadow')

    const meant = ['Alice', 'Nick1', 'Nick2', 'Meadow', 'Shadowy', { regex: 'Shadwo' }]
    await Promise.all(meant.map((word) => expect(bob.tab).neverToShow(word, briefly)))
    check(warn.mock.calls).toEqual([])

    await expect(bob.tab).not.toShow('Shadwo')
    await expect(bob.tab).neverToShow('shadow', briefly)
    await expect(bob.chat).neverToShow('Alica', briefly)
    await alice.send('/nikc Raven')
    await expect(bob.chat).neverToShow('Raven', briefly)
    check(warn.mock.calls.flat()).toEqual(
      [
        "'Shadwo' was never there, and is nearly 'Shadow'",
        "'shadow' was never there, and is nearly 'Shadow'",
        "'Alica' was never there, and is nearly 'Alice'",
        'offers Alice no command /nikc. Did you mean /nick?',
      ].map((words) => check.stringContaining(words)),
    )
  }
  await played(scenario, { settings: { gameVersions: ['1.21.4'] } })
})
