import { spawnSync } from 'node:child_process'
import { alternate, milliseconds, multipleRow } from '../rows.js'
import { pathOf } from '../runner.js'

export async function startup({ quick }) {
  const cli = pathOf('../dist/cli/main.js')
  // Reading extra certificates would pad every process alike, and flatter the ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined }
  const commands = [
    ['-e', '0'],
    [cli, '--help'],
    [cli, 'text', '<gradient:red:blue>Hello', '--to', 'json'],
  ]
  const [bare, help, text] = await alternate(quick ? 11 : 41, commands, (args) => {
    const start = performance.now()
    const { status, stderr } = spawnSync(process.execPath, args, { env })
    if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`)
    return { ms: performance.now() - start }
  })
  return [
    multipleRow('onlooker --help', help.ms, bare.ms, milliseconds, { atMost: 3 }),
    multipleRow('onlooker text', text.ms, bare.ms, milliseconds, { atMost: 3 }),
  ]
}
