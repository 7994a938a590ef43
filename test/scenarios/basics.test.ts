import { expect, test } from 'vitest'
import { shipped } from './shipped.js'

test('the basic scenarios pass on the practice server', async () => {
  const { code, failures, passed } = await shipped().run(['scenarios/basics'])

  expect(failures).toEqual([])
  expect([code, passed.length]).toEqual([0, 8])
})

test('a stale nametag fails with what the plugin has to do', async () => {
  const { run } = shipped({ 'onlooker.config.yaml': 'timeouts: { expect: 2s }' })
  const faulty = ['--style', 'nicked', '--fault', 'stale-nametag']

  const { code, failures } = await run(['scenarios/basics/nick', '-t', 'a nick replaces', ...faulty])

  expect(code).toBe(1)
  expect(failures[0]?.message).toMatch(/Bob saw: +\[VIP\] Alice/)
  expect(failures[0]?.message).toContain('remove the entity and spawn it again')
})
