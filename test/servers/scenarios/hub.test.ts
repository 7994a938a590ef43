import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { connect } from '../../../src/index.js'
import { shipped } from '../../scenarios/shipped.js'
import { minestomVersions, startMinestom } from '../minestom/start.js'
import { runAndReplay } from './replayed.js'

const hub = readFileSync(new URL('../minestom/scenarios/hub.scenario.yaml', import.meta.url), 'utf8')

test.each(minestomVersions)(
  'on Minestom %s a hub is seen and clicked, live and in a replay',
  async (version) => {
    const server = await startMinestom({ features: ['Hub'], version })
    onTestFinished(() => server.close())
    const files = shipped({ 'scenarios/hub/hub.scenario.yaml': hub })

    const live = await runAndReplay(files, ['scenarios/hub'], ['--server', server.address])

    expect(live.failures).toEqual([])
    expect(live.passed).toHaveLength(1)

    const bot = await connect({ server: server.address, name: 'Carol' })
    onTestFinished(() => bot.quit())
    await expect(bot.sign('Parkour').click({ button: 'left' })).resolves.toBeUndefined()
    await expect(bot.entity('Guide').click()).rejects.toThrow('cannot reach')
    await expect(bot.walk({ x: 4, z: -2 })).rejects.toThrow('a block is in the way')
  },
)
