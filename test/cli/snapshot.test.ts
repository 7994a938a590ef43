import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { serve } from '../link/scripted-server.js'
import { project } from './project.js'

test('snapshot prints the practice server as JSON, and its recording replays to the same', async () => {
  const { onlooker } = project()

  const live = await onlooker(
    'snapshot',
    '--name',
    'Alice',
    '--send',
    'hello',
    '--game-version',
    '1.12.2',
    '--format',
    'json',
    '--record',
    'a.onlooker',
  )

  expect(live).toMatchObject({ code: 0, stderr: '' })
  const seen = JSON.parse(live.stdout)
  expect(seen).toMatchObject({
    viewer: 'Alice',
    gameVersion: '1.12.2',
    tab: { columns: 1, rows: [{ profileName: 'Alice', text: { plain: '[VIP] Alice' } }] },
    problems: [],
  })
  expect(seen.chat.at(-1).plain).toContain('hello')
  expect((await onlooker('replay', 'a.onlooker', '--format', 'json')).stdout).toBe(live.stdout)
})

test('a bot that is kicked still has a view to print', async () => {
  const { address } = await serve('1.12.2', async (peer) => {
    await peer.admit()
    await peer.nextChat()
    peer.say('§cLast words')
    peer.kick('Bye')
  })

  const { code, stdout, stderr } = await project().start(
    ['snapshot', address, '--send', 'hi', '--settle', '20s'],
    { NO_COLOR: '', FORCE_COLOR: '1' },
  ).ended

  expect(code).toBe(0)
  expect(stdout).toContain('255;85;85mLast words')
  expect(stderr).toContain('Bye')
})

test('importing onlooker loads no test runner and no game data', () => {
  const refuse = `export function resolve(name, context, next) {
    if (/^(@?vitest|vite|mineflayer|minecraft-)/.test(name)) throw new Error(name + ' was loaded')
    return next(name, context)
  }`
  const script = `import { register } from 'node:module'
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(refuse)}`)})
    const { connect, scenario } = await import('onlooker')
    try { scenario('a', () => {}) } catch (error) { console.log(typeof connect, error.message) }`

  expect(
    execFileSync(process.execPath, ['--input-type=module', '--no-warnings', '-e', script], {
      encoding: 'utf8',
    }),
  ).toMatch(/^function .*needs a test runner/)
})
