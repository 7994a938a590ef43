import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { ping } from '../../src/link/ping.js'
import { serverControl } from '../../src/server/control.js'
import { startServer } from '../../src/server/start-server.js'
import { freePort } from '../link/free-port.js'
import { patiently } from '../link/join.js'
import { listen } from '../link/scripted-server.js'
import { scratchFolder } from '../scratch-folder.js'

const pathOf = (file: string) => fileURLToPath(new URL(file, import.meta.url))

async function toy(temper = '') {
  const port = await freePort()
  const folder = scratchFolder()
  return {
    folder,
    server: `127.0.0.1:${port}`,
    // The second command keeps a shell between the keeper and the server, as a start script does.
    command: `"${process.execPath}" "${pathOf('toy-server.js')}" ${port} ${temper} && echo over`,
    diary: () => readFileSync(join(folder, 'diary'), 'utf8').trim().split('\n'),
  }
}

test('the server starts, takes a console command, restarts and stops', async () => {
  const { server, command, folder, diary } = await toy()
  const started = await startServer(server, { command }, { folder })
  onTestFinished(started.stop)
  const control = serverControl({ server, controlUrl: started.controlUrl })

  await expect(control.console('/op Alice')).resolves.toBe('Did op Alice')
  await control.restart()
  await expect(ping(server)).resolves.toMatchObject({ address: server })
  await started.stop()

  expect(diary()).toEqual(['started', 'op Alice', 'SIGTERM', 'started', 'SIGTERM'])
  await expect(ping(server)).rejects.toThrow('Nothing is listening')
})

test('a server that ignores its stop command is killed', async () => {
  const { server, command, folder, diary } = await toy('stubborn')
  const settings = { command, stopCommand: 'stop', stopTimeout: '500ms', readyText: 'Done (' }

  await (await startServer(server, settings, { folder })).stop()

  expect(diary()).toEqual(['started', 'stop'])
  await expect(ping(server)).rejects.toThrow()
})

test('a script that ends in a pause holds up neither a stop nor the news of a crash', async () => {
  const { server, command, folder } = await toy()
  const pause = 'printf "Press any key to continue . . . "; read key'
  // Either would take an hour, and time the test out.
  const patient = { stopCommand: 'stop', stopTimeout: '60m', timeout: '60m' }

  await (await startServer(server, { ...patient, command: `${command}; read key` }, { folder })).stop()
  await expect(
    startServer(server, { ...patient, command: `echo Crashed; ${pause}` }, { folder }),
  ).rejects.toThrow(/ended with code 0[^]*Crashed/)
})

test.each(['SIGINT', 'SIGKILL'] as const)('no server outlives an owner that gets %s', async (signal) => {
  const { server, command, folder, diary } = await toy()
  const script = `import(${JSON.stringify(pathOf('../../src/server/start-server.ts'))})
    .then((module) => module.startServer(...${JSON.stringify([server, { command }, { folder }])}))
    .then(() => console.log('up'))`
  const owner = spawn(process.execPath, ['--import', 'tsx', '-e', script])
  onTestFinished(() => void owner.kill())
  await once(owner.stdout, 'data')

  owner.kill(signal)

  await expect.poll(diary, patiently).toEqual(['started', 'SIGTERM'])
})

test.each([
  [
    { command: 'echo You need to agree to the EULA && exit 4' },
    /ended with code 4.*\n {2}You need to agree to the EULA/,
  ],
  [
    { command: 'sleep 60', timeout: '300ms' },
    /did not answer on 127.0.0.1:\d+ within 300ms.*startServer.timeout/,
  ],
  [
    { command: 'echo issued server command: /login $TYPED', env: { TYPED: 'hunter22' } },
    /It last printed:\n.*command: \/login \*{3}$/,
  ],
  [{ command: 'RCON_PASSWORD="hunter 22" true' }, /^`RCON_PASSWORD=\*{3} true` ended/],
  [{ command: 'true', cwd: 'nowhere' }, /nowhere, which is not a folder/],
])('%j fails clearly', async (settings, message) => {
  const { server, folder } = await toy()
  await expect(startServer(server, settings, { folder })).rejects.toThrow(message)
})

test('a server that is already there is used only when that is allowed, and cannot be restarted', async () => {
  const { address: server } = await listen(() => {})

  await expect(startServer(server, { command: 'exit 1' })).rejects.toThrow('set startServer.reuseExisting')
  const { controlUrl } = await startServer(server, { command: 'exit 1', reuseExisting: true })
  await expect(serverControl({ server, controlUrl }).restart()).rejects.toThrow(
    'only a server that it started',
  )
})
