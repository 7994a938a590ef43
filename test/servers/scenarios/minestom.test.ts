import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { shipped } from '../../scenarios/shipped.js'
import { type MinestomOptions, minestomVersions, startMinestom } from '../minestom/start.js'
import { runAndReplay } from './replayed.js'

async function nickServer(options: MinestomOptions): Promise<string[]> {
  const server = await startMinestom({ features: ['NickPlugin'], ...options })
  onTestFinished(() => server.close())
  return ['--server', server.address]
}

const clicks = readFileSync(new URL('../minestom/scenarios/pickers.scenario.yaml', import.meta.url), 'utf8')

test.each(minestomVersions)(
  'on Minestom %s the basics and pickers pass, and replay to the same events',
  async (version) => {
    const files = shipped({ 'scenarios/pickers/clicks.scenario.yaml': clicks })

    const live = await runAndReplay(
      files,
      ['scenarios/basics', 'scenarios/pickers'],
      await nickServer({ version }),
    )

    expect(live.failures).toEqual([])
    expect(live.passed).toHaveLength(11)
  },
)

test('a plugin that skips the respawn fails with what it has to do, live and in a replay', async () => {
  const server = await nickServer({ properties: { 'nick.faults': 'stale-nametag' } })

  const live = await runAndReplay(shipped(), ['scenarios/basics/nick', '-t', 'a nick replaces'], server)

  expect(live.code).toBe(1)
  expect(live.failures[0]?.message).toMatch(/Bob saw: +Alice/)
  expect(live.failures[0]?.message).toContain('remove the entity and spawn it again')
})

test.each(minestomVersions)(
  'on Minestom %s the acceptance suite fails just what the plugin lacks, and replays alike',
  async (version) => {
    const server = await nickServer({ version, properties: { 'nick.keep': true } })

    const live = await runAndReplay(shipped(), ['scenarios/acceptance', '--dialect', 'nicked'], server)

    // It has no /vanish and does not say so, and a nick keeps the account's UUID.
    expect(
      live.failures.map(({ name }) => name),
      live.failures.map(({ message }) => message).join('\n'),
    ).toEqual(['nothing remains of a vanished player', 'the UUID does not lead back to the account'])
    expect(live.skipped.toSorted()).toEqual([
      'a nick keeps flight and the game mode',
      'a nick keeps the armour on',
      'staff see Alice while everyone else sees Shadow',
    ])
    expect(live.passed).toHaveLength(19)
  },
)
