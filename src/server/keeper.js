// Runs the user's server, and stops it when standard input ends. That happens however Onlooker ends,
// even by SIGKILL, so no server is left behind. Plain JavaScript, since Node runs this file as it is.
import { spawn, spawnSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { tmpdir } from 'node:os'

const { command, stopCommand, stopTimeoutMs, throwaway } = JSON.parse(process.argv[2])
const windows = process.platform === 'win32'
// A process group of its own lets one signal reach the shell and all that it started.
const options = { detached: !windows, windowsHide: true }
const server = Array.isArray(command)
  ? spawn(command[0], command.slice(1), options)
  : spawn(command, { ...options, shell: true })
const owner = process.ppid
// Onlooker sends this byte before it ends the input. A killed process closes its pipes a moment before it is gone.
const farewell = 0
let wasAbandoned = false
let wasDismissed = false

function isOrphan() {
  try {
    return process.ppid !== owner || !process.kill(owner, 0)
  } catch {
    return true
  }
}

function signal(name) {
  try {
    if (windows) spawnSync('taskkill', ['/pid', String(server.pid), '/t', '/f'])
    else process.kill(-server.pid, name)
  } catch {
    // They have all gone already.
  }
}

function exit(code) {
  signal('SIGKILL')
  if (throwaway && (wasAbandoned || isOrphan())) {
    // Windows cannot delete a folder that a process is in.
    process.chdir(tmpdir())
    rmSync(throwaway, { recursive: true, force: true, maxRetries: 5 })
  }
  process.stdout.write('', () => process.exit(code))
}

let stopping = false
function stop() {
  if (stopping) return
  stopping = true
  // The end of its input also ends a `pause` in the script around it.
  if (stopCommand || windows) server.stdin.end(`${stopCommand ?? 'stop'}\n`)
  else signal('SIGTERM')
  setTimeout(exit, stopTimeoutMs, 1)
}

for (const stream of [process.stdout, server.stdin]) stream.on('error', () => {})
for (const stream of [server.stdout, server.stderr]) stream.on('data', (bytes) => process.stdout.write(bytes))
// After a crash, a run.bat waits at `pause`. Its prompt ends like this in English and in most other languages.
server.stdout.on('data', (bytes) => {
  if (bytes.toString('latin1').endsWith('. . . ')) server.stdin.write('\n')
})
process.stdin.on('data', (bytes) => {
  wasDismissed = bytes.at(-1) === farewell
  server.stdin.write(wasDismissed ? bytes.subarray(0, -1) : bytes)
})
process.stdin.on('close', () => {
  wasAbandoned = !wasDismissed
  stop()
})
process.on('SIGTERM', stop).on('SIGINT', stop).on('SIGHUP', stop)
server.on('error', (error) => process.stdout.write(`${error.message}\n`))
// This waits for the pipes too, which a server holds after the shell around it has gone.
server.on('close', (code) => exit(code ?? 1))
