import { Command } from 'commander'
import { expect, onTestFinished, test, vi } from 'vitest'
import { connect } from '../../src/bot/connect.js'
import { register } from '../../src/cli/commands/serve.js'
import { eventually } from '../practice/stage.js'

function serve(...flags: string[]) {
  const program = new Command().exitOverride().configureOutput({ writeErr() {} })
  register(program)
  return program.parseAsync(['serve', ...flags], { from: 'user' })
}

test('it prints its address, plants the faults, and stops on a signal', async () => {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true)
  const listenOnce = vi.spyOn(process, 'once').mockReturnValue(process)
  onTestFinished(() => [write, listenOnce].forEach((spy) => spy.mockRestore()))
  const served = serve('--port', '0', '--fault', 'header,sidebar', '--fault', 'title')
  await eventually(() =>
    expect(write).toHaveBeenCalledWith(expect.stringContaining('listening on 127.0.0.1:')),
  )

  const server = /127\.0\.0\.1:\d+/.exec(write.mock.calls.join())![0]
  const alice = await connect({ server, name: 'Alice' })
  await alice.send('/nick Shadow')
  await eventually(() => expect(alice.snapshot().tab.header?.plain).toBe('Onlooker practice server Alice'))
  expect(alice.snapshot().sidebar?.title.plain).toBe('Practice Alice')

  listenOnce.mock.calls.find(([signal]) => signal === 'SIGINT')![1]()
  await served
  await eventually(() => expect(alice.connected).toBe(false))
})

test.each([
  { flags: ['--port', '65536'], message: 'Give a whole number from 0 to 65535.' },
  { flags: ['--seed', 'x'], message: 'Give a whole number' },
  { flags: ['--fault', 'hover,hovr'], message: 'There is no fault "hovr". The faults are: tab, nametag' },
  { flags: ['--style', 'bukkit'], message: 'nicked, essentialsx, locker, leak-free' },
  { flags: ['--game-version', '1.7.10'], message: 'does not speak version "1.7.10"' },
])('$flags is refused', async ({ flags, message }) => {
  await expect(serve(...flags)).rejects.toThrow(message)
})
