import fs, { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { join as joinPath } from 'node:path'
import { expect as check, onTestFinished, test, vi } from 'vitest'
import { runSession } from '../src/checks/session.js'
import { expect } from '../src/index.js'
import { readRecording } from '../src/recording/reader.js'
import { RecordingWriter } from '../src/recording/writer.js'
import { replay, tape } from './cli/replay/tape.js'
import { played } from './scenario/puppet.js'
import { scratchFolder } from './scratch-folder.js'

const noSpace = 'ENOSPC: no space left on device.'

/** Lets so many more bytes be written. As on a real disk, the write that does not fit leaves its first part. */
function fillDiskAfter(roomBytes: number) {
  const write = fs.writeFileSync
  const spy = vi.spyOn(fs, 'writeFileSync').mockImplementation((file, content) => {
    const bytes = Buffer.from(content)
    write(file, bytes.subarray(0, Math.max(0, roomBytes)))
    if ((roomBytes -= bytes.length) < 0) throw new Error('ENOSPC: no space left on device, write')
  })
  syncBuiltinESMExports()
  onTestFinished(() => {
    spy.mockRestore()
    syncBuiltinESMExports()
  })
}

function captureWarnings() {
  const spy = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  onTestFinished(() => spy.mockRestore())
  return () => spy.mock.calls.map(([text]) => text)
}

test('a recording names the cause, and opens up to where the disk filled', () => {
  const writer = new RecordingWriter(joinPath(scratchFolder(), 'a.onlooker'))
  fillDiskAfter(50)

  for (const note of ['first', 'second']) writer.note(1, note)

  check(() => writer.close()).toThrow(`Cannot write the recording ${writer.path}: ${noSpace}`)
  check([...readRecording(writer.path)]).toEqual([
    { kind: 'note', at: 1, note: 'first' },
    { kind: 'end', ending: 'cut' },
  ])
})

test('a recording that cannot begin is refused and leaves no file, but a link to one stays', () => {
  const folder = scratchFolder()
  symlinkSync(joinPath(scratchFolder(), 'target'), joinPath(folder, 'link'))
  fillDiskAfter(0)

  for (const name of ['a.onlooker', 'link'])
    check(() => new RecordingWriter(joinPath(folder, name))).toThrow(noSpace)

  check(readdirSync(folder)).toEqual(['link'])
})

test('a check keeps its result, and the start of its recording', async () => {
  const record = joinPath(scratchFolder(), 'a.onlooker')
  const warnings = captureWarnings()
  fillDiskAfter(400)

  const settings = { folder: '.', gameVersions: ['1.12.2'] }
  const name = await runSession(settings, async ({ join }) => (await join('Bob')).name, { record })

  check(name).toBe('Bob')
  check(warnings()).toEqual([`Warning: Cannot write the recording ${record}: ${noSpace}\n`])
  check([...readRecording(record)].slice(-2)).toMatchObject([{ kind: 'entry' }, { ending: 'cut' }])
})

test.each([
  { keep: 'failures', roomBytes: 0, name: 'Bob', outcome: 'passed', warned: true },
  { keep: 'failures', roomBytes: 400, name: 'Bob', outcome: 'passed', warned: false },
  { keep: 'failures', roomBytes: 400, name: 'Ghost', outcome: 'Bob saw:', warned: true },
  { keep: 'all', roomBytes: 400, name: 'Ghost', outcome: 'Bob saw:', warned: true },
  { keep: 'all', roomBytes: 400, name: 'Bob', outcome: noSpace, warned: false },
  { keep: 'all', roomBytes: 0, name: 'Bob', outcome: noSpace, warned: false },
])(
  'a scenario that looks for $name, keeps $keep and has $roomBytes bytes ends with $outcome',
  async ({ keep, roomBytes, name, outcome, warned }) => {
    const folder = scratchFolder()
    const warnings = captureWarnings()
    fillDiskAfter(roomBytes)
    const body = async ({ join }) => {
      const [bob] = await join('Bob')
      await expect(bob.tab).toShow(name, { within: name === 'Ghost' ? 50 : '5s' })
    }

    const ending = await played(body, { plan: { recordings: { folder, keep } } }).then(
      () => 'passed',
      (error) => error.message,
    )

    check(ending).toContain(outcome)
    check(warnings()).toEqual(warned ? [check.stringContaining(noSpace)] : [])
    check(readdirSync(folder)).toEqual([])
  },
)

test('a report that does not fit leaves the earlier one, and the recording', async () => {
  const recording = tape()
  recording.join(0, 'Bob')
  const source = recording.close()
  const folder = scratchFolder()
  const path = joinPath(folder, 'report.html')
  writeFileSync(path, 'earlier')
  fillDiskAfter(400)

  await check(replay(source, '--report', path)).rejects.toMatchObject({
    name: 'UsageError',
    message: `Cannot write ${path}: ${noSpace}`,
  })

  check(readdirSync(folder)).toEqual(['report.html'])
  check(readFileSync(path, 'utf8')).toBe('earlier')
  check(existsSync(source)).toBe(true)
})
