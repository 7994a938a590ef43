import { expect, onTestFinished, test, vi } from 'vitest'
import { project } from '../cli/project.js'
import { minestomVersions, startMinestom } from './minestom/start.js'

test.each(minestomVersions)('a killed watch of Minestom %s replays to the same events', async (version) => {
  const server = await startMinestom({
    version,
    features: ['NickPlugin'],
    properties: { 'nick.faults': 'hover' },
  })
  onTestFinished(() => server.close())
  const { start, onlooker } = project()
  const script = ['--name', 'Alice,Bob', '--send', '/nick Shadow', '--send', 'hello']
  const { child, output, ended } = start(['watch', server.address, ...script, '--record', 'a.onlooker'])
  await vi.waitFor(() => expect(output.stdout).toMatch(/Bob chat\.\w+ .*Shadow.*hello/), { timeout: 60_000 })
  const replayedChat = async () =>
    (await onlooker('replay', 'a.onlooker', '--viewer', 'Bob', '--only', 'chat')).stdout
  await expect.poll(replayedChat, { timeout: 60_000 }).toContain('hello')
  child.kill('SIGKILL')
  const live = await ended

  const replayed = await onlooker('replay', 'a.onlooker', '--events')

  expect(replayed.stderr).toContain('cut short')
  for (const viewer of ['Alice', 'Bob']) {
    const upToChat = ({ stdout }) => {
      const lines = stdout.split('\n').filter((line) => line.includes(`s ${viewer} `))
      return lines.slice(0, lines.findIndex((line) => / chat\..*hello/.test(line)) + 1)
    }
    expect(upToChat(live).length).toBeGreaterThan(10)
    expect(upToChat(replayed)).toEqual(upToChat(live))
  }
})
