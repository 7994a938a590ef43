import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { main } from '../cli/project.js'
import { scratchFolder } from '../scratch-folder.js'
import { installed } from './installed.js'

/** `onlooker watch` in a real terminal of its own. */
function watchIn(width: number, height: number, flags: string, env = {}) {
  const socket = join(scratchFolder(), 'tmux')
  const options = { encoding: 'utf8', env: { PATH: process.env.PATH, LANG: 'C.UTF-8', ...env } } as const
  const tmux = (...args: string[]) =>
    execFileSync(installed('tmux'), ['-S', socket, '-f', '/dev/null', ...args], options)
  const command = `"${process.execPath}" "${main}" watch ${flags}; echo "exit $?"; cat`
  tmux('new-session', '-d', '-x', String(width), '-y', String(height), command)
  onTestFinished(() => void tmux('kill-server'))
  const screen = (...more: string[]) => tmux('capture-pane', '-p', ...more)
  const shows = (text: string | RegExp) => expect.poll(() => screen(), { timeout: 60_000 }).toMatch(text)
  return { tmux, screen, shows, type: (...keys: string[]) => tmux('send-keys', ...keys) }
}

test('typing, switching bots, resizing and leaving', async () => {
  const { tmux, screen, shows, type } = watchIn(100, 30, '--name Alice --name Bob')
  await shows('[Alice] Bob')
  expect(screen('-e')).toContain('\x1b[38;2;255;170;0m')

  type('/nick Shadoww', 'BSpace', 'Enter', 'Tab')
  await shows(/\[Bob\][^]*- Shadow\b/)
  type('hello', 'Enter')
  await shows('<Bob> hello')
  type('Up')
  await shows('> hello\n')
  type('C-u', '§', 'Enter')
  await shows('Not sent: Chat cannot hold §')
  type('C-o')
  await shows('Alice chat.message <Bob> hello')

  tmux('resize-window', '-x', '30', '-y', '14')
  await shows(/^ Alice \[Bob\]\n[^]*more \(PgDn\)/)

  type('C-c')
  await shows('exit 0')
  expect(tmux('display', '-p', '#{alternate_on} #{cursor_flag} #{wrap_flag}')).toBe('0 1 1\n')
  type('echoed')
  await shows('echoed')
})

test('NO_COLOR leaves no style on the screen', async () => {
  const { screen, shows } = watchIn(80, 24, '--name Alice', { NO_COLOR: '1' })
  await shows('[VIP] Alice')
  expect(screen('-e')).not.toContain('\x1b')
})
