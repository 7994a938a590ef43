import { execFile } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { keysInJson } from './inventory.js'

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url))
const recordings = pathOf('scenarios/nicked/recordings')
const recording = `${recordings}/${readdirSync(recordings).find((name) => name.startsWith('passes-nicked-in-yaml'))}`
const practice = ['--game-version', '1.12.2']

const commands = {
  audit: ['audit', '--fault', 'hover', '--settle', '100ms', ...practice],
  'check-tab': ['check-tab', pathOf('../../docs/examples/TAB'), ...practice],
  doctor: ['doctor', ...practice],
  ping: ['ping'],
  snapshot: ['snapshot', ...practice],
  leaks: ['replay', recording, '--leaks', 'Alice'],
  traffic: ['replay', recording, '--traffic'],
}

/** The keys in the JSON that each command of a built package prints. */
export async function jsonKeysOf(main: string, address: string): Promise<string[]> {
  const keys: string[] = []
  for (const [name, args] of Object.entries(commands)) {
    const all = [
      main,
      ...args,
      ...(name === 'ping' || name === 'doctor' ? [address] : []),
      '--format',
      'json',
    ]
    const printed = await new Promise<string>((resolve, reject) =>
      execFile(process.execPath, all, (_, stdout, stderr) =>
        stdout ? resolve(stdout) : reject(new Error(`${name}: ${stderr}`)),
      ),
    )
    keys.push(...keysInJson(JSON.parse(printed), name))
  }
  return keys
}
