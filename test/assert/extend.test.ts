import { expect as check, test } from 'vitest'
import '../../src/scenario/vitest.js'
import { defineStep, expect, z } from '../../src/index.js'
import { project } from '../cli/project.js'
import { onPuppets } from '../scenario/puppet.js'

expect.extend(
  {
    toBeSorted: (surface, options) => ({
      expected: 'two or more lines from A to Z',
      duration: options?.within,
      holds: () => surface.lines().length > 1 && surface.lines().join() === surface.lines().sort().join(),
      seen: () => surface.lines(),
    }),
    toBeAsync: () => ({ expected: 'nothing', holds: async () => false, seen: () => [] }),
    toBeLikeVitest: () => ({ pass: true, message: () => '' }),
  },
  { on: 'surface' },
)

test("a user's matcher waits, fails and turns round like a built-in one, on either expect", () =>
  onPuppets(async ({ join, puppet }) => {
    const [bob] = await join('Bob')
    await check(expect(bob.tab).toBeSorted({ within: 10 })).rejects.toThrow(
      'Expected: two or more lines from A to Z',
    )
    await expect(bob.tab).not.toBeSorted()
    puppet().list('Alice', 'Carol')
    await expect(bob.tab).toBeSorted()
    await check(bob.tab).toBeSorted()

    await check(expect(bob).toBeSorted()).rejects.toThrow('toBeSorted is not a matcher for a bot')
    await check(expect(bob.tab).toBeAsync()).rejects.toThrow('must say true or false, at once')
    await check(expect(bob.tab).toBeLikeVitest()).rejects.toThrow('must return { expected')
  }))

test('what is built in cannot be replaced, and a malformed definition is refused', () => {
  check(() => expect.extend({ toShow() {} })).toThrow('toShow is built in')
  check(() => expect.extend({ toWork: 1 })).toThrow('toWork must be a function')
  check(() => defineStep('send', { schema: z.string(), run() {} })).toThrow('"send" is built in')
  check(() => defineStep('waves', { run() {} })).toThrow("Write defineStep('name'")
})

test("the config's setup files give YAML scenarios their steps", async () => {
  const steps = (step) => `name: own step\nplayers: [Bob]\nsteps:\n  - Bob: { ${step} }\n`
  const { onlooker } = project({
    'onlooker.config.ts': `export default { setupFiles: ['steps.ts'], gameVersions: ['1.8.8'] }`,
    'steps.ts': `import { defineStep, expect, z } from 'onlooker'
      defineStep('counts', { schema: z.int(), timing: 'within',
        run: (bot, count: number, { within }) => expect(bot.tab).toHaveCount(count, { within }) })`,
    'right.scenario.yaml': steps('counts: 1'),
    'wrong.scenario.yaml': steps('counts: 2, within: 50ms'),
    'bad.scenario.yaml': steps('counts: many'),
  })

  const { code, stdout, stderr } = await onlooker('run')

  check(stdout).toContain('✓ right.scenario.yaml')
  check(stderr).toContain('Expected: 2 lines')
  check(stderr).toMatch(/bad.scenario.yaml:4: .*counts/)
  check(code).toBe(2)
})
