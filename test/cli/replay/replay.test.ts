import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { Progress } from '../../../src/cli/progress.js'
import {
  actionBar,
  addEntry,
  header,
  listName,
  objective,
  say,
  score,
  showObjective,
} from '../../events/packets.js'
import { scratchFolder } from '../../scratch-folder.js'
import { replay, startedAt, tape } from './tape.js'

function session({ verdict = false } = {}) {
  const recording = tape()
  const bob = recording.join(0, 'Bob')
  bob.send(10, addEntry('Alice'))
  const carol = recording.join(500, 'Carol')
  carol.send(510, addEntry('Carol'))
  bob.send(1000, listName('Alice', 'Shadow'), actionBar('Nicked'))
  if (verdict) recording.note(1500, { kind: 'verdict', passed: false, bot: 'Carol' })
  carol.send(2000, listName('Carol', 'Late'))
  bob.send(5000, say('Bye\x1b[2J\x9b'))
  bob.leave(6000)
  carol.leave(6500)
  return recording.close()
}

test.each([
  { flags: [], row: 'Shadow', bar: undefined },
  { flags: ['--at', '999ms'], row: 'Alice', bar: undefined },
  { flags: ['--at', '1s'], row: 'Shadow', bar: 'Nicked' },
  { flags: ['--at', '3.999s'], row: 'Shadow', bar: 'Nicked' },
  { flags: ['--at', '4s'], row: 'Shadow', bar: undefined },
  { flags: ['--viewer', 'carol'], row: 'Late', bar: undefined },
  { flags: [], verdict: true, row: 'Carol', bar: undefined },
  { flags: ['--viewer', 'Bob'], verdict: true, row: 'Shadow', bar: 'Nicked' },
  { flags: ['--at', '3s'], verdict: true, row: 'Late', bar: undefined },
])('$flags shows the row $row and the action bar $bar', async ({ flags, verdict, row, bar }) => {
  const seen = JSON.parse((await replay(session({ verdict }), ...flags, '--format', 'json')).stdout)
  expect([seen.tab.rows[0].text.plain, seen.actionBar?.plain]).toEqual([row, bar])
})

test('the view is printed as text and drawn as a picture', async () => {
  const path = session()
  const picture = join(dirname(path), 'tab.svg')

  const { stdout } = await replay(path, '--only', 'tab,chat', '--out', picture)

  expect(stdout).toBe('Tab list\n  Shadow  0ms\n\nChat\n  Bye\\u001b[2J\\u009b\n')
  expect(readFileSync(picture, 'utf8')).toContain('>Shadow</text>')
})

test('events come in the order of time, across bots', async () => {
  const { stdout } = await replay(session(), '--type', 'display.tab,chat,chat.system')
  expect(stdout.split('\n')).toEqual([
    '  0.010s Bob display.tab + Alice',
    '  0.510s Carol display.tab + Carol',
    '  1.000s Bob display.tab Alice text: Alice → Shadow',
    '  2.000s Carol display.tab Carol text: Carol → Late',
    '  5.000s Bob chat.system Bye\\u001b[2J\\u009b',
    '',
  ])
})

test('an event line is JSON with no raw control character', async () => {
  const { stdout } = await replay(session(), '--type', 'chat.*', '--format', 'json')
  expect(stdout).not.toMatch(/[^\P{Cc}\n]/u)
  expect(JSON.parse(stdout)).toMatchObject({ viewer: 'Bob', at: startedAt + 5000, message: 'Bye\x1b[2J\x9b' })
})

test.each([
  { dialects: [], flags: [], type: 'chat.system' },
  { dialects: ['essentialsx', 'a-servers-own'], flags: [], type: 'moderation.mute' },
  { dialects: ['essentialsx'], flags: ['--dialect', 'vanilla'], type: 'chat.system' },
])('recorded with $dialects and given $flags, a mute is $type', async ({ dialects, flags, type }) => {
  const recording = tape()
  recording.note(0, { kind: 'session', dialects })
  recording.join(0, 'Bob').send(1, say('You have been muted!'))
  const { stdout } = await replay(
    recording.close(),
    '--type',
    'chat,moderation',
    '--format',
    'json',
    ...flags,
  )
  expect(JSON.parse(stdout).type).toBe(type)
})

test('problems are counted over all visits, and exit with 1', async () => {
  const recording = tape()
  for (const at of [0, 1000]) {
    const bob = recording.join(at, 'Bob')
    bob.send(at + 5, objective('kills'), objective('kills'), objective('kills'))
    bob.leave(at + 10)
  }
  const { stdout, code } = await replay(recording.close(), '--problems')
  expect(stdout).toMatch(/^ {2}0\.005s Bob error: .*"kills".*, 4 times\)\n$/)
  expect(code).toBe(1)
  expect(await replay(session(), '--problems')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^No problems/),
  })
})

test('traffic is counted by surface, with the share that changed nothing', async () => {
  const recording = tape()
  const bob = recording.join(0, 'Bob')
  bob.send(1, objective('side'), showObjective('side', 1), objective('hp'), showObjective('hp', 2))
  bob.send(2, header('A'), header('A'), header('A'), header('B'))
  bob.send(3, score('side', 'x', 1), score('side', 'x', 1), score('side', 'x', 2), score('hp', 'Bob', 20))
  bob.leave(2000)
  const path = recording.close()

  const [{ surfaces }] = JSON.parse((await replay(path, '--traffic', '--format', 'json')).stdout).traffic

  expect(surfaces.header).toEqual({
    packets: 4,
    bytes: 104,
    updates: 4,
    unchanged: 2,
    packetsPerSecond: 2,
    bytesPerSecond: 52,
    unchangedShare: 0.5,
  })
  expect(surfaces).toMatchObject({
    sidebar: { packets: 4, unchanged: 1 },
    nametags: { packets: 2 },
    scores: { packets: 2 },
    tab: { packets: 0, unchangedShare: 0 },
  })
  expect((await replay(path, '--traffic')).stdout).toMatch(
    /^Sent to Bob in 2s\n.*\n {2}header +4 +2\.0 +104 +52 +50%\n/,
  )
})

test('a recording that was cut short opens up to its last whole packet', async () => {
  const recording = tape()
  recording.join(0, 'Bob').send(1, say('first'), say('second'))
  const path = recording.close()
  const bytes = readFileSync(path)
  writeFileSync(path, bytes.subarray(0, bytes.indexOf('second')))

  const { stdout, stderr } = await replay(path, '--only', 'chat')

  expect(stdout).toBe('Chat\n  first\n')
  expect(stderr).toContain('cut short')
})

test.each([
  { flags: ['--viewer', 'Karol'], message: 'Did you mean "Carol"?' },
  { flags: ['--viewer', 'Carol', '--at', '100ms'], message: /No bot named "Carol" joined in .* by 100ms/ },
  { flags: ['--at', 'soon'], message: '"soon" is not a duration' },
  { flags: ['--only', 'tabs'], message: 'Did you mean "tab"?' },
  { flags: ['--type', 'chat.mesage'], message: 'Did you mean "chat.message"?' },
  { flags: ['--out', 'a.jpg'], message: 'End the name with .png or .svg.' },
  { flags: ['--events', '--traffic'], message: 'cannot be used with' },
  { flags: ['--report', 'b.onlooker'], message: '--report takes the name of an .html file' },
  { flags: ['b.onlooker'], message: 'Only --report takes several.' },
])('$flags is refused', async ({ flags, message }) => {
  await expect(replay(session(), ...flags)).rejects.toThrow(message)
})

test.each([
  { spoil: () => Buffer.from('<html>not a recording'), message: 'is not an Onlooker recording' },
  { spoil: (bytes) => bytes.fill(9, 9, 10), message: 'Update Onlooker to open it.' },
  { spoil: (bytes) => bytes.fill(0, 60, 61), message: 'is corrupt at byte 10' },
])('a file that $message gives no view and no report', async ({ spoil, message }) => {
  const path = session()
  writeFileSync(path, spoil(readFileSync(path)))
  const folder = scratchFolder()

  await expect(replay(path)).rejects.toThrow(message)
  await expect(replay(session(), path, '--report', join(folder, 'r.html'))).rejects.toThrow(message)
  expect(readdirSync(folder)).toEqual([])
})

test.each([
  { isTTY: false, written: ['25% Replaying\n', '100% Replaying\n'] },
  {
    isTTY: true,
    written: ['\r\x1b[2K25% Replaying', '\r\x1b[2K50% Replaying', '\r\x1b[2K100% Replaying', '\r\x1b[2K'],
  },
])('progress starts after a second, with isTTY $isTTY', ({ isTTY, written }) => {
  const writes: string[] = []
  let now = 0
  const progress = new Progress({ isTTY, write: (text) => writes.push(text) }, () => now)
  for (const [at, share] of [
    [999, 0.1],
    [1000, 0.25],
    [2000, 0.5],
    [6000, 1],
  ]) {
    now = at
    progress.show('Replaying', share)
  }
  progress.clear()
  expect(writes).toEqual(written)
})
