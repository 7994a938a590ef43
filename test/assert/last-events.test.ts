import { expect as check, test } from 'vitest'
import { expect } from '../../src/index.js'
import { onPuppets } from '../scenario/puppet.js'

test('an animation does not crowd a chat line or a rare change out of a failure', async () => {
  const run = onPuppets(async ({ join, puppet }) => {
    const [bob] = await join('Bob')
    await bob.send('/nick Heron')
    puppet().say('Not now.')
    puppet().list('Marten', 'Otter')
    for (let frame = 0; frame < 50; frame++) puppet().rename('Otter', `Otter ${frame}`)
    await puppet().sync()
    await expect(bob.tab).toShow('Heron', { within: 100 })
  })

  const { message } = await run.catch((error) => error)
  const events = message.slice(message.indexOf('Last events'))
  check(events).toContain('Not now.')
  check(events).toContain('"Marten" appeared')
  check(events.match(/display\.tab.*Otter/g)).toHaveLength(2)
})
