import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import type { ScreenTrack, Report } from '../../../src/render/report/report-types.js'
import { actionBar, addEntry, header, listName, say } from '../../events/packets.js'
import { scratchFolder } from '../../scratch-folder.js'
import { dataOf, replay, tape } from './tape.js'

async function reportOf(...recordings: string[]) {
  const path = join(scratchFolder(), 'report.html')
  await replay(...recordings, '--report', path)
  return { path, report: dataOf(path) }
}

/** The words of each frame. */
function wordsOf({ panels, elements }: Report, track: ScreenTrack): string[] {
  const indexes = (placements) => placements.filter((_, place) => place % 3 === 0)
  return track.frames.map((frame) => {
    const markup = indexes(frame.panels).flatMap((panel) =>
      indexes(panels[panel]).map((index) => elements[index]),
    )
    return (
      markup
        .join('')
        .match(/[^>]+(?=<\/text>)/g)
        ?.join('|') ?? ''
    )
  })
}

test('a report has every state, even one that lasted no millisecond, and stops at the verdict', async () => {
  const recording = tape()
  recording.note(0, { kind: 'scenario', name: 'No flicker', file: 'a.scenario.ts' })
  const bob = recording.join(0, 'Bob')
  bob.send(10, addEntry('Shadow'), actionBar('Hi'))
  recording.note(20, { kind: 'step', text: 'never Alice', bot: 'Bob' })
  bob.send(5000, listName('Shadow', 'Alice'), listName('Shadow', 'Shadow'))
  recording.note(5000, { kind: 'verdict', passed: false, bot: 'Bob', expected: 'no Alice', seen: ['Alice'] })
  bob.send(6000, say('too late'))

  const { report } = await reportOf(recording.close())

  const [run] = report.runs
  expect(run).toMatchObject({ name: 'No flicker', gameVersion: '1.20.2', durationMs: 5000, remarks: [] })
  expect(run.verdict).toMatchObject({ passed: false, expected: 'no Alice', seen: ['Alice'] })
  expect(wordsOf(report, run.tracks[0])).toEqual(['', 'Shadow', 'Shadow|Hi', 'Shadow', 'Alice', 'Shadow'])
  expect(run.tracks[0].frames.map(({ at }) => Math.floor(at))).toEqual([0, 10, 10, 3010, 5000, 5000])
  expect(run.verdict!.at).toBeGreaterThan(run.tracks[0].frames.at(-1)!.at)
})

test('a long recording makes a small report that is exact at its steps and its end', async () => {
  const recording = tape()
  const bob = recording.join(0, 'Bob')
  for (let tick = 1; tick <= 6000; tick++) {
    bob.send(tick * 50, header(`Tick ${tick}`))
    if (tick === 1234) recording.note(tick * 50, { kind: 'step', text: 'look' })
  }

  const { path, report } = await reportOf(recording.close())

  const [{ tracks, remarks }] = report.runs
  const words = wordsOf(report, tracks[0])
  expect(words.length).toBeLessThan(810)
  expect(words).toEqual(expect.arrayContaining(['Tick 1234', 'Tick 5960', 'Tick 5999', 'Tick 6000']))
  expect(remarks).toEqual([
    expect.stringMatching(/^Screens are sampled every/),
    'Of 6000 display changes, the last 1000 are listed.',
  ])
  expect(statSync(path).size).toBeLessThan(120_000)
})

test('a folder gives one report, newest version first, with runs that never joined or never ended', async () => {
  const folder = scratchFolder()
  const refused = tape(join(folder, 'shard-1', 'a.onlooker'))
  refused.note(0, { kind: 'scenario', name: 'Refused', gameVersion: '1.8.8' })
  refused.note(5, { kind: 'verdict', passed: false, message: 'Could not join.' })
  const killed = tape(join(folder, 'shard-2', 'b.onlooker'))
  killed.note(0, { kind: 'scenario', name: 'Killed' })
  killed.join(0, 'Bob')

  const { report } = await reportOf(folder, refused.close(), killed.close())

  expect(report.runs).toMatchObject([
    { name: 'Killed', gameVersion: '1.20.2', remarks: ['The scenario was stopped before its verdict.'] },
    { name: 'Refused', gameVersion: '1.8.8', tracks: [], verdict: { message: 'Could not join.' } },
  ])
})

test('the page holds no word of the server outside its packed data, and names no other file', async () => {
  const recording = tape()
  recording.note(0, { kind: 'scenario', name: '</script>{{script}}$&' })
  recording.join(0, 'Bob').send(1, say('<img src=x onerror=alert(1)>'))

  const { path, report } = await reportOf(recording.close())

  expect(readFileSync(path, 'utf8')).not.toMatch(/onerror|\{\{|src=|https?:|^import /m)
  expect([...report.elements, ...report.runs[0].log.map(({ html }) => html)].join()).not.toContain('<img')
  expect(report.runs[0].name).toBe('</script>{{script}}$&')
})
