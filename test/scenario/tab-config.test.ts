import { fileURLToPath } from 'node:url'
import { expect, scenario } from '../../src/index.js'

const folder = fileURLToPath(new URL('../../docs/examples/TAB', import.meta.url))

scenario('a TAB folder is a matcher, which follows the display', async ({ join }) => {
  const [alice, bob] = await join('Alice', 'Bob')
  const groups = { Alice: 'vip' }

  await expect([alice, bob]).toMatchTabConfig(folder, { groups })
  await expect(expect(bob).toMatchTabConfig(folder, { within: 0 })).rejects.toThrow(
    'config.yml:10: list Alice: expected "Alice", saw "[VIP] Alice".',
  )
  await alice.send('/nick Shadow')
  await expect(bob).not.toMatchTabConfig(folder, { groups })
})
