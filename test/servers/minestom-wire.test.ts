import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { openLink } from '../../src/link/open.js'
import { Observer } from '../../src/observe/observer.js'
import { createDecoder } from '../../src/protocol/decoder.js'
import { gameDataFor } from '../../src/protocol/game-data.js'
import { indexedDataFor } from '../../src/support/game-data/provider.js'
import { log } from '../../src/support/log.js'
import { minestomVersions, startMinestom } from './minestom/start.js'

// Minestom's own faults, each checked against the client. They show that these tests can fail.
const dolphin = /sends block_pos at index 16, where dolphin has baby/
const trader = /sets index 20, but the metadata of wandering_trader ends at 18/
const faults = {
  // It leaves out the flag that tells an id from a key, which the game dropped only in 26.1.
  '1.21.11': { entities: [dolphin], components: ['chicken/variant', 'damage_type'] },
  // It still writes these two as 1.21.11 did.
  '26.1': { entities: [dolphin, trader], components: ['jukebox_playable', 'provides_banner_patterns'] },
  '26.2': { entities: [trader], components: ['jukebox_playable'] },
}

describe.each(minestomVersions)('Minestom %s', (version) => {
  let server
  beforeAll(async () => void (server = await startMinestom({ version, features: ['WireSurvey'] })))
  afterAll(() => server?.close())

  /** The updates that follow a command, up to its last line of chat. */
  async function survey(command) {
    const observer = new Observer()
    const decoder = createDecoder(version)
    const updates = []
    const note = (entry) => {
      observer.feed(entry)
      if (entry.kind === 'packet') updates.push(...decoder.decode(entry))
    }
    const options = { server: server.address, name: command, gameVersion: version }
    const link = await openLink(options, { note, view: () => observer.view })
    await link.perform({ kind: 'chat', text: `/${command}` })
    await vi.waitUntil(() => updates.some((update) => update.text?.content.text === 'Done'), 60_000)
    await link.close()
    return updates
  }

  test('every entity type is read with all its metadata', async () => {
    const updates = await survey('entities')
    const names = new Map(
      updates
        .filter(({ data }) => data?.customName)
        .map(({ entityId, data }) => [entityId, data.customName.content.text]),
    )
    const spawns = updates.filter(({ kind }) => kind === 'entity-spawn')

    const problems = updates.filter(({ kind }) => kind === 'rejected').map(({ message }) => message)
    expect(problems).toHaveLength(faults[version].entities.length)
    for (const fault of faults[version].entities)
      expect(problems).toContainEqual(expect.stringMatching(fault))
    // What follows a fault in a packet is lost, and that may be the name.
    const sound = spawns.filter(
      ({ entityId }) => !problems.some((message) => message.includes(`entity ${entityId} `)),
    )
    expect(sound.map(({ entityId }) => names.get(entityId))).toEqual(sound.map(({ type }) => type.name))
    expect(spawns).toHaveLength(gameDataFor(version).entities.length)
  })

  test('every particle in metadata is passed', async () => {
    // A particle that is misread after the name shows only as a warning.
    const warn = vi.spyOn(log, 'warn')
    onTestFinished(() => warn.mockRestore())
    const updates = await survey('particles')
    const names = updates.flatMap(({ data }) => data?.customName?.content.text ?? [])

    expect(updates.filter(({ kind }) => kind === 'rejected')).toEqual([])
    expect(warn).not.toHaveBeenCalled()
    expect(names.sort()).toEqual(
      indexedDataFor(version)
        .particlesArray.map(({ name }) => name)
        .sort(),
    )
  })

  test('every default item component is passed, and the item after it is read', async () => {
    const updates = await survey('items')
    const sent = new Set()
    const misread = new Set()
    updates.forEach((update, index) => {
      const component = updates[index - 1]?.text?.content.text
      if (update.kind !== 'menu-items' || !component) return
      sent.add(component)
      if (update.items[1]?.name?.content.text !== component) misread.add(component)
    })

    expect(updates.filter(({ kind }) => kind === 'rejected')).toEqual([])
    expect([...misread].sort()).toEqual(faults[version].components)
    expect(sent.size).toBeGreaterThan(30)
  })
})
