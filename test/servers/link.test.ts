import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createDecoder } from '../../src/protocol/decoder.js'
import { join, patiently } from '../link/join.js'
import { type Minestom, minestomVersions, startMinestom } from './minestom/start.js'

const password = 'open-sesame'

describe.each(minestomVersions)('Minestom %s', (version) => {
  let server: Minestom
  beforeAll(async () => {
    const properties = { 'minestom.accept-transfers': true }
    server = await startMinestom({ version, features: ['Gatekeeper', 'Workshop'], properties })
  })
  afterAll(() => server?.close())

  /** Asks the server what it believes of the bot, until it says this. */
  async function expectReport(bot, expected: string) {
    const report = () => bot.send('/report').then(() => bot.chat().at(-1))
    await expect.poll(report, { ...patiently, interval: 100 }).toContain(expected)
  }
  const worker = async (name: string, options = {}) => {
    const bot = await join(server, { name, chatPacing: false, ...options })
    await expectReport(bot, 'hand=stick')
    return bot
  }

  test.each(['EarlyDialog', 'LateDialog'])('%s lets in the right password alone', async (name) => {
    await expect(join(server, { name, password: 'a-wrong-one' })).rejects.toThrow('Wrong password!')
    const bot = await join(server, { name, password })
    await expectReport(bot, 'y=40.0')
    expect(bot.trace.some((entry) => (entry.bytes ?? JSON.stringify(entry)).includes(password))).toBe(false)
  })

  test('a required resource pack is answered', async () => {
    await expect(join(server, { name: 'Pack', resourcePacks: 'decline' })).rejects.toThrow('"resourcePacks"')
    await worker('Pack')
    expect(server.output()).toContain('Pack SUCCESSFULLY_LOADED')
  })

  test('the code of conduct is accepted', async () => {
    await expect(join(server, { name: 'Conduct', codeOfConduct: 'decline' })).rejects.toThrow(
      '"codeOfConduct"',
    )
    await worker('Conduct')
  })

  test('a transfer carries a cookie', async () => {
    const bot = await worker('Traveller')
    await bot.send('/transfer first-class')
    await expect.poll(bot.chat, patiently).toContain('Ticket: first-class')
  })

  test.each([false, true])(
    'a bot acts and falls after a switch through configuration (world: %s)',
    async (world) => {
      const bot = await worker(`Switcher${Number(world)}`, { world })
      const before = bot.trace.length
      await bot.send('/switch')
      await expect
        .poll(
          () =>
            bot.trace
              .slice(before)
              .map((entry) => entry.phase)
              .join(),
          patiently,
        )
        .toMatch(/configuration,play/)
      await expect.poll(() => bot.view().self.placed, patiently).toBe(true)
      await bot.send('/lift 20.5')
      await expectReport(bot, 'y=42.5')
    },
  )

  test('a light bot falls onto a slab in another chunk, dies and respawns', async () => {
    const bot = await worker('Faller')
    await bot.send('/lift 20.5')
    await expectReport(bot, 'y=42.5')
    await bot.send('/die')
    await expectReport(bot, 'y=40.0 far=false dead=false')
  })

  test.each([false, true])('a bot sneaks and equips (world: %s)', async (world) => {
    const bot = await worker(`Dresser${Number(world)}`, { world })
    await bot.link.perform({ kind: 'sneak', sneaking: true })
    await bot.link.perform({ kind: 'equip', item: 'iron_helmet', to: 'head' })
    await bot.link.perform({ kind: 'equip', item: 'iron_boots', to: 'feet' })
    await expectReport(bot, 'sneaking=true hand=stick head=iron_helmet feet=iron_boots')
    await bot.link.perform({ kind: 'equip', item: 'compass', to: 'hand' })
    await bot.link.perform({ kind: 'sneak', sneaking: false })
    await expectReport(bot, 'sneaking=false hand=compass')
    expect([5, 8, 36].map((slot) => bot.view().inventory.items[slot]?.id)).toEqual([
      'iron_helmet',
      'iron_boots',
      'compass',
    ])
  })

  test.each([false, true])('a round trip is answered (world: %s)', async (world) => {
    const bot = await worker(`Asker${Number(world)}`, { world })
    const decoder = createDecoder(version)
    const answers = () =>
      bot.trace.filter((entry) => entry.kind === 'packet' && decoder.decode(entry)[0]?.kind === 'round-trip')
    expect(answers()).toEqual([])
    await bot.link.perform({ kind: 'round-trip' })
    await expect.poll(answers, patiently).toHaveLength(1)
  })

  test('with a world, a bot walks and crafts', async () => {
    const bot = await worker('Crafter', { world: true })
    const { mineflayer } = bot.link

    mineflayer.setControlState('forward', true)
    await expectReport(bot, 'y=40.0 far=true')
    mineflayer.setControlState('forward', false)
    const [recipe] = mineflayer.recipesFor(mineflayer.registry.itemsByName.oak_planks.id, null, 1, null)
    await mineflayer.craft(recipe, 1)

    await expectReport(bot, 'planks=4')
    expect(Math.abs(bot.view().self.position.z)).toBeGreaterThan(3)
  })
})
