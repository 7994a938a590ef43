import { readdirSync, readFileSync, truncateSync } from 'node:fs'
import { join as joinPath } from 'node:path'
import { expect as check, test } from 'vitest'
import { expect } from '../../src/index.js'
import { readHeading } from '../../src/scenario/recording/script.js'
import { scratchFolder } from '../scratch-folder.js'
import { played } from './puppet.js'

function nickScenario({
  command = '/nick Shadow',
  nick = 'Shadow',
  within = '5s',
  watch = '100ms',
  greets = true,
} = {}) {
  return async ({ join }) => {
    const [alice, bob] = await join('Alice', 'Bob')
    await alice.send(command)
    await expect(bob.nametagOf(alice)).toShow(nick, { within })
    await expect(bob.tab).neverToShow('Alice', { for: watch })
    if (!greets) return
    await alice.send('hello')
    await expect(bob.chat).toShow('hello')
  }
}

async function record(body, keep = 'all') {
  const folder = scratchFolder()
  const failure = await played(body, { plan: { recordings: { folder, keep } } }).catch((error) => error)
  const paths = readdirSync(folder).map((name) => joinPath(folder, name))
  return { failure, paths, replay: (again = body) => played(again, { recording: readHeading(paths[0]) }) }
}

test('a replay judges what was recorded, and says when the scenario has changed', async () => {
  const { failure, replay } = await record(nickScenario())

  check(failure).toBeUndefined()
  await replay()
  await replay(nickScenario({ within: '9s', watch: '10ms' }))
  await check(replay(nickScenario({ nick: 'Ghost' }))).rejects.toThrow('Bob saw:  Shadow')
  await check(replay(nickScenario({ command: '/nick Ghost' }))).rejects.toThrow(
    'acts differently from its recording: Alice sends "/nick Ghost", where the recording has: Alice sends "/nick Shadow"',
  )
  await check(replay(nickScenario({ greets: false }))).rejects.toThrow(
    'it ends, where the recording goes on with: Alice sends "hello"',
  )
  await check(replay(nickScenario({ watch: '1h' }))).rejects.toThrow(
    'it still waits, where the recording has: Alice sends "hello"',
  )
})

test('a failure replays to the same message, and passes once the expectation is mended', async () => {
  const watchFor =
    (name) =>
    async ({ join }) => {
      const [bob] = await join('Bob')
      await expect(bob.tab).toShow(name, { within: 300 })
    }
  const { failure, replay } = await record(watchFor('Ghost'), 'failures')

  const withoutOffsets = (message) => message.replace(/[+-]\d+ms */g, '')
  check(withoutOffsets((await replay().catch((error) => error)).message)).toBe(
    withoutOffsets(failure.message),
  )
  await replay(watchFor('Bob'))
})

test('a packet that was read late on a stalled machine decides the replay as it did live', async () => {
  const { failure, replay } = await record(async ({ join }) => {
    const [bob] = await join('Bob')
    await bob.send('hello')
    const heard = expect(bob.chat).toShow('hello', { within: 1 })
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 80)
    await heard
  })

  check((await replay().catch((error) => error))?.name).toBe(failure?.name)
})

test('a passing scenario leaves no recording unless asked', async () => {
  check((await record(nickScenario(), 'failures')).paths).toEqual([])
})

test('a recording that was cut short says so', async () => {
  const { paths, replay } = await record(nickScenario())
  truncateSync(paths[0], readFileSync(paths[0]).indexOf('neverToShow'))

  await check(replay()).rejects.toThrow('The recording was cut short here.')
})

test('a login command replays, and its password is not in the file', async () => {
  const { paths, replay } = await record(async ({ join }) => {
    const [bob] = await join('Bob')
    await bob.send('/login hunter2secret')
    await expect(bob.tab).toShow('Bob')
  })

  check(readFileSync(paths[0]).includes('hunter2')).toBe(false)
  await replay()
})
