import { expect, test } from 'vitest'
import { formatNames } from '../../src/text/formats.js'
import { project } from './project.js'

test.each([
  {
    args: ['&a&lVIP &7Alice', '--from', 'legacy', '--to', 'minimessage'],
    stdout: '<green><bold>VIP </bold></green><gray>Alice\n',
  },
  {
    args: ['<#8b4513>a', '--to', 'json', '--game-version', '1.8.8'],
    stdout: '{"text":"a","color":"dark_red"}\n',
  },
  { args: ['**a**', '--from', 'Markdown', '--to', 'section'], stdout: '§la\n' },
  { args: ['<red>a\x1b[2J'], stdout: 'a\\u001b[2J\n' },
  { args: ['<red>a', '--to', 'ansi'], stdout: '\x1b[38;2;255;85;85ma\x1b[0m\n' },
  {
    args: ['<gradient:red>a'],
    stdout: '<gradient:red>a\n',
    stderr: '<gradient> stays as text: it needs at least two colours.\n',
  },
])('text $args', async ({ args, stdout, stderr = '' }) => {
  expect(await project().onlooker('text', ...args)).toEqual({ code: 0, stdout, stderr })
})

test.each([
  { saved: 'UTF-8', bytes: Buffer.from('§cé\n§ab\n') },
  { saved: 'UTF-16 with CRLF', bytes: Buffer.from('\ufeff§cé\r\n§ab\r\n', 'utf16le') },
])('standard input in $saved is read', async ({ bytes }) => {
  const { child, ended } = project().start(['text', '--from', 'section', '--to', 'legacy'])
  child.stdin.end(bytes)

  expect(await ended).toEqual({ code: 0, stdout: '&cé\n&ab\n', stderr: '' })
})

test.each([
  {
    args: ['one\nHi <b>there', '--strict'],
    stderr: '<b> is never closed (at character 8).\n  Hi <b>there\n     ^\n',
  },
  { args: ['a', '--to', 'legcy'], stderr: '--to "legcy" is not a text format. Did you mean "legacy"?\n' },
  { args: ['a', '--game-version', 'new'], stderr: '"new" is not a game version such as 1.21.4.\n' },
  { args: ['a', '--from', 'tab', '--strict'], stderr: '--strict works only with --from minimessage.\n' },
])('text $args is refused', async ({ args, stderr }) => {
  expect(await project().onlooker('text', ...args)).toEqual({ code: 2, stdout: '', stderr })
})

test('the help lists every format', async () => {
  expect((await project().onlooker('text', '--help')).stdout).toContain(
    `Formats: ${formatNames.join(', ')}\n`,
  )
})
