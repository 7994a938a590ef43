// `npm start`: runs the shipped scenarios on the practice server, then shows what a nick does to a tab list.
import { spawnSync } from 'node:child_process'
import { connect, startPracticeServer } from '../dist/index.js'
import { ansiSnapshot } from '../dist/render/ansi-snapshot.js'

const run = ['dist/cli/main.js', 'run', 'scenarios/basics']
process.exitCode = spawnSync(process.execPath, run, { stdio: 'inherit' }).status ?? 1

const server = await startPracticeServer()
const alice = await connect({ server: server.address, name: 'Alice' })
const bob = await connect({ server: server.address, name: 'Bob' })

async function show(caption) {
  await bob.settle()
  console.log(`${caption}\n${ansiSnapshot(bob.snapshot(), { only: ['tab', 'nametags'] })}\n`)
}

await show('Before the nick:')
await alice.send('/nick Shadow')
await show('After Alice sends /nick Shadow:')
console.log('Shadow has 0 HP because this plugin leaves the score under the real name. Onlooker finds such bugs.')

await Promise.all([alice.quit(), bob.quit()])
await server.close()
