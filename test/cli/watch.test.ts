import { expect, test, vi } from 'vitest'
import { serve } from '../link/scripted-server.js'
import { project } from './project.js'

const patiently = (check: () => void) => vi.waitFor(check, { timeout: 50_000 })

test('watch prints event lines for each bot, and its recording replays to the same', async () => {
  const { start, onlooker } = project()
  const flags = ['--game-version', '1.12.2', '--format', 'json', '--record', 'a.onlooker']
  const { child, output, ended } = start([
    'watch',
    '--name',
    'Alice',
    '--name',
    'Bob',
    '--send',
    'hi',
    ...flags,
  ])

  await patiently(() => expect(output.stdout).toContain('{"type":"chat.message","viewer":"Bob"'))
  child.kill('SIGINT')

  const { code, stdout, stderr } = await ended
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  const events = stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect(events).toContainEqual(expect.objectContaining({ viewer: 'Bob', sender: 'Alice', message: 'hi' }))
  expect(events.filter(({ type }) => type === 'connection.shutdown')).toHaveLength(2)
  const replayed = await onlooker('replay', 'a.onlooker', '--events', '--format', 'json')
  // Events of two bots that fall due in one millisecond have no order.
  const of = (viewer, lines) => lines.split('\n').filter((line) => line.includes(`"viewer":"${viewer}"`))
  for (const viewer of ['Alice', 'Bob']) expect(of(viewer, replayed.stdout)).toEqual(of(viewer, stdout))
})

test('a dropped bot joins again, and piped lines are plain', async () => {
  let visits = 0
  const { address } = await serve('1.12.2', async (peer) => {
    await peer.admit()
    peer.say(`§cVisit ${++visits} \x1b[2J`)
    if (visits > 1) return
    await peer.nextChat()
    peer.kick('Restarting')
  })
  const { child, output, ended } = project().start(['watch', address, '--type', 'chat', '--send', 'hi'], {
    NO_COLOR: '',
  })

  await patiently(() => expect(output.stdout).toContain('Visit 2'))
  child.kill('SIGTERM')

  const { stdout, stderr } = await ended
  expect(stdout.replace(/^ *[\d.]+s /gm, '')).toBe(
    'Onlooker chat.system Visit 1 \\u001b[2J\nOnlooker chat.system Visit 2 \\u001b[2J\n',
  )
  expect(stderr).toMatch(/^Onlooker joins again in 1s\. .*Restarting/)
})

test('--for ends by itself, and a refused first join exits with 3', async () => {
  const { address } = await serve('1.12.2', (peer) => peer.admit())
  const closed = await serve('1.12.2', (peer) => peer.kick('Not on the list'))
  const { onlooker } = project()

  const [stayed, refused] = await Promise.all([
    onlooker('watch', address, '--for', '50ms', '--type', 'connection.shutdown'),
    onlooker('watch', closed.address),
  ])

  expect(stayed).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/s Onlooker connection.shutdown\n$/),
  })
  expect(refused).toMatchObject({ code: 3, stderr: expect.stringContaining('Not on the list') })
})

test('one name twice is refused', async () => {
  const { watch } = await import('../../src/cli/watch/watch.js')
  await expect(watch(undefined, { name: ['Bob', 'bob'], format: 'text' })).rejects.toThrow(
    '--name bob is given twice',
  )
})
