import { expect, test } from 'vitest'
import { serve } from '../link/scripted-server.js'
import { project } from './project.js'

test("ping prints the entry, and a server's escapes stay text", async () => {
  const players = { online: 1, max: 20, sample: [{ name: '§cAlice', id: '' }] }
  const { address } = await serve('1.8.8', undefined, {
    status: { description: 'One\n\u001b[2JTwo', players },
  })

  const { code, stdout } = await project().onlooker('ping', address)

  expect(code).toBe(0)
  expect(stdout.split('\n').slice(1)).toEqual([
    'Description  One',
    '             \\u001b[2JTwo',
    'Version      1.8.8 (protocol 47, joins as 1.8.8)',
    'Players      1/20',
    '             Alice',
    '',
  ])
})

test.each([
  ['A test', 0],
  ['Something else', 1],
])('against a profile whose motd is "%s", ping exits with %i', async (motd, code) => {
  const { address } = await serve('1.8.8', undefined, { status: { players: { online: 0, max: 20 } } })
  const { onlooker } = project({ 'main.yml': `priority: 0\nmotd:\n  - ${motd}\n` })
  expect(await onlooker('ping', address, '--profile', 'main.yml')).toMatchObject({ code, stderr: '' })
})
