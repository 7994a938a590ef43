import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import type { shipped } from '../../scenarios/shipped.js'

const preload = new URL('log-events.js', import.meta.url).href

/** Runs scenarios live and then from their recordings, and expects the same verdicts and the same events. */
export async function runAndReplay(
  { folder, run }: ReturnType<typeof shipped>,
  selection: string[],
  liveFlags: string[] = [],
) {
  const logged = async (log: string, flags: string[]) => {
    const EVENT_LOG = join(folder, log)
    const result = await run([...selection, ...flags], { NODE_OPTIONS: `--import ${preload}`, EVENT_LOG })
    return { ...result, events: eventsByViewer(EVENT_LOG) }
  }
  const live = await logged('live.jsonl', [...liveFlags, '--record', 'recordings'])
  const replay = await logged('replay.jsonl', ['--replay', 'recordings'])

  const outcomes = ({ verdicts }: typeof live) => verdicts.map(({ name, status }) => `${name}: ${status}`)
  expect(
    replay.failures.map(({ name }) => name),
    replay.failures[0]?.message,
  ).toEqual(live.failures.map(({ name }) => name))
  expect(outcomes(replay)).toEqual(outcomes(live))
  for (const name of live.passed) {
    expect(Object.keys(live.events[name] ?? {}), `the bots of "${name}"`).not.toEqual([])
    expect(replay.events[name], `the events of "${name}"`).toEqual(live.events[name])
  }
  return live
}

function eventsByViewer(log: string): Record<string, Record<string, object[]>> {
  const events = {}
  for (const line of readFileSync(log, 'utf8').trim().split('\n')) {
    const { scenario, event } = JSON.parse(line)
    ;((events[scenario] ??= {})[event.viewer] ??= []).push(event)
  }
  return events
}
