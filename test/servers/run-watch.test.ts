import { once } from 'node:events'
import { connect } from 'node:net'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test, vi } from 'vitest'
import { main, project } from '../cli/project.js'
import { freePort } from '../link/free-port.js'

const sees = (name, word) =>
  `name: ${name}\nplayers: [Bob]\nsteps:\n  - Bob: { sees: { tab: ${word} }, within: 300ms }\n`

test(
  'run --watch keeps the server up, outlives bad files, and restarts it for a new jar',
  { timeout: 180_000 },
  async () => {
    const port = await freePort()
    const command = `"${process.execPath}" start.mjs serve --port ${port} --game-version 1.12.2`
    const config = { server: `127.0.0.1:${port}`, startServer: { command, cwd: 'server' } }
    const { folder, write, start } = project({
      'onlooker.config.yaml': JSON.stringify(config),
      'server/start.mjs': `import fs from 'node:fs'\nfs.appendFileSync('starts', '+')\nawait import('${pathToFileURL(main).href}')`,
      'server/plugins/nick.jar': 'first build',
      'a.scenario.yaml': sees('first', 'Bob'),
      'b.scenario.ts':
        "import { expect, scenario } from 'onlooker'\nimport { two } from './two'\nscenario('second', () => { expect(two).toBe(2) })",
      'two.ts': 'export const two = 2',
    })
    const { child, output, ended } = start(['run', '--watch'])
    const starts = () => readFileSync(join(folder, 'server/starts'), 'utf8').length
    const roundAfter = async (name?, content?) => {
      Object.assign(output, { stdout: '', stderr: '' })
      if (name) write(name, content)
      await vi.waitFor(() => expect(output.stderr).toContain('Waiting for changes'), 60_000)
      return output.stdout + output.stderr
    }

    expect(await roundAfter()).toContain('Tests  2 passed (2)')
    expect(await roundAfter('a.scenario.yaml', 'name: [')).toContain('a.scenario.yaml:1')
    expect(await roundAfter('a.scenario.yaml', sees('first', 'Ghost'))).toContain('Tests  1 failed (1)')
    expect(await roundAfter('two.ts', 'export const two = 3')).toContain('Tests  2 failed (2)')
    expect(await roundAfter('onlooker.config.yaml', JSON.stringify({ ...config, retries: 1 }))).toContain(
      'retry x1',
    )
    expect(starts()).toBe(1)
    expect(await roundAfter('server/plugins/nick.jar', 'second build')).toContain('Tests  2 failed (2)')
    expect(starts()).toBe(2)

    child.kill('SIGINT')
    await ended
    await vi.waitFor(() => expect(dial(port)).rejects.toThrow('ECONNREFUSED'), 30_000)
  },
)

async function dial(port) {
  const socket = connect(port, '127.0.0.1')
  await once(socket, 'connect')
  socket.destroy()
}
