import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, beforeAll, describe, test } from 'vitest'
import { connect, expect } from '../../../src/index.js'
import { project } from '../../cli/project.js'
import { type Minestom, minestomVersions, startMinestom } from './start.js'

const folder = fileURLToPath(new URL('tab-folder', import.meta.url))
const given = { groups: { Zoe: 'admin' }, permissions: { Zoe: ['tab.staff'] } }

/** A copy of the matching folder, with one line changed. */
function changed(file: string, line: number, text: string) {
  const files = Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  )
  const lines = files[file].split('\n')
  lines[line - 1] = /^ */.exec(lines[line - 1])[0] + text
  return project({ ...files, [file]: lines.join('\n') })
}

const changes = [
  ['config.yml', 6, '- "&b&lHarbor"'],
  ['config.yml', 7, '- "&7Hello &e%player%"'],
  ['config.yml', 9, '- "&7Online: %staffonline%"'],
  ['config.yml', 15, 'invisible-nametags: true'],
  ['config.yml', 17, '- "GROUPS:default,admin"'],
  ['config.yml', 22, 'fancy-value: "&8%ping% ms"'],
  ['config.yml', 23, 'render-type: HEARTS'],
  ['config.yml', 27, 'fancy-value: "&a%health%"'],
  ['config.yml', 28, 'title: "&cHealth"'],
  ['config.yml', 33, 'text: "&fWelcome %player%"'],
  ['config.yml', 34, 'color: BLUE'],
  ['config.yml', 35, 'style: NOTCHED_12'],
  ['config.yml', 36, 'progress: 70'],
  ['config.yml', 38, 'display-condition: "permission:tab.owner"'],
  ['config.yml', 45, 'title: "<#FF0000>SMP</#00FF00>"'],
  ['config.yml', 49, '- "&7Money: &6%vault_eco_balance%"'],
  ['config.yml', 53, 'admin: "&cChief"'],
  ['config.yml', 58, '- "%health%<30"'],
  ['config.yml', 60, 'no: "&aFine"'],
  ['groups.yml', 2, 'tabprefix: "&c[A] "'],
  ['groups.yml', 3, 'tabsuffix: " &6☆"'],
  ['groups.yml', 4, 'tagprefix: "&cOwner "'],
  ['groups.yml', 5, 'tagsuffix: " &e*"'],
  ['groups.yml', 7, 'tabprefix: "&8"'],
  ['groups.yml', 8, 'tagprefix: "&9"'],
] as const

describe.each(minestomVersions)('a TAB config against a display written in Java, on %s', (version) => {
  let server: Minestom
  let bots = []

  beforeAll(async () => {
    server = await startMinestom({ features: ['TabDisplay'], version })
    const join = (name: string) => connect({ server: server.address, name, timeout: '30s' })
    bots = [await join('Zoe'), await join('Adam')]
  })
  afterAll(async () => {
    await Promise.all(bots.map((bot) => bot.quit()))
    await server?.close()
  })

  test('the matching folder passes', async () => {
    await expect(bots[1].nametagOf(bots[0])).toShow('Admin Zoe')
    await expect(bots).toMatchTabConfig(folder, given)
  })

  test.each(changes)('a change to %s:%i is reported there and nowhere else: %s', async (file, line, text) => {
    const copy = changed(file, line, text).folder
    const places = new Set()
    for (const bot of bots) {
      const failure = await expect(bot)
        .toMatchTabConfig(copy, { ...given, within: 0 })
        .catch((error) => error)
      for (const [place] of failure?.message.matchAll(/\w+\.yml:\d+(?=: )/g) ?? []) places.add(place)
    }
    expect([...places]).toEqual([`${file}:${line}`])
  })

  test('the command passes the folder, and exits with 1 for a changed line', async () => {
    const flags = ['--name', 'Ben,Cy', '--group', 'Zoe=admin', '--format', 'json', '--within', '3s']
    const { onlooker } = changed('config.yml', 6, '- "&b&lHarbor"')

    const passed = await onlooker('check-tab', folder, server.address, ...flags)
    const failed = await onlooker('check-tab', '.', server.address, ...flags)

    expect(JSON.parse(passed.stdout).unchecked).toContain('%vault_eco_balance%')
    expect([passed.code, failed.code]).toEqual([0, 1])
    expect(JSON.parse(failed.stdout).comparisons.find(({ status }) => status === 'differs')).toMatchObject({
      file: 'config.yml',
      line: 6,
      expected: { plain: 'Harbor' },
      seen: { plain: 'Harbour' },
    })
  })

  test('a server list profile is compared with a ping', async () => {
    const profile = (amount: number) =>
      project({
        'default.yml': `motd:\n- <aqua>Harbour\n- <gray>\${server playersOnline} aboard\nplayerCount:\n  extraPlayers:\n    enabled: true\n    amount: ${amount}`,
      }).folder

    await expect(bots[0]).toMatchServerList(profile(5))
    await expect(expect(bots[0]).toMatchServerList(profile(6))).rejects.toThrow('default.yml:7: maximum')
  })
})

describe('custom lists and tags from Minestom', () => {
  let server: Minestom
  beforeAll(async () => void (server = await startMinestom({ features: ['CustomLists'] })))
  afterAll(() => server.close())

  async function pair({ onTestFinished }) {
    const join = (name: string) => connect({ server: server.address, name, timeout: '30s' })
    const bots = [await join('Zoe'), await join('Adam')]
    onTestFinished(() => Promise.all(bots.map((bot) => bot.quit())))
    return bots
  }

  test('a layout, slot by slot', async (context) => {
    const [, adam] = await pair(context)
    const layout = (slots: string) =>
      project({
        'config.yml': `tablist-name-formatting: {enabled: true}
layout:
  enabled: true
  layouts:
    default:
      fixed-slots: ["1|&cStaff", "21|&aPlayers"]
      groups:
        staff: {display-condition: "permission:tab.staff", slots: [2-20]}
        others: {slots: [${slots}]}`,
      }).folder

    await adam.send('/layout')

    await expect(adam).toMatchTabConfig(layout('22-80'), given)
    await expect(expect(adam).toMatchTabConfig(layout('23-80'), { ...given, within: 0 })).rejects.toThrow(
      'config.yml:9: layout slot 23: expected "Adam", saw ""',
    )
  })

  test('a table, and updates with and without a batch', async (context) => {
    const [, adam] = await pair(context)
    const cells = [
      { column: 0, row: 0, text: '&6Top left' },
      { column: 1, row: 1, text: 'Hello %player%', ping: 1000 },
    ]
    const update = async (command: string, shown: string) => {
      await adam.send(command)
      await expect(adam.tab).toShow(shown)
      await expect(adam.tab).toUpdateInOneBatch({ for: 0 })
    }

    await adam.send('/table')

    await expect(adam.tab).toShowTabbed({ cells }, { placeholders: true })
    await expect(expect(adam.tab).toShowTabbed({ cells }, { within: 0 })).rejects.toThrow(
      'column 1, row 1 is "Hello Adam"',
    )
    await update('/batched', 'Batch 9')
    await expect(update('/unbatched', 'Single 9')).rejects.toThrow('the update took 10 packets')
    await expect(update('/flicker', 'Back')).rejects.toThrow('"Single 0" was gone for')
  })

  test('riding lines, with a gap', async (context) => {
    const [zoe, adam] = await pair(context)
    const lines = (keepSpaceWhenNull: boolean) => [
      'Sir %player%',
      { text: null, keepSpaceWhenNull },
      '&eThe Brave',
    ]

    await zoe.send('/tag')

    await expect(adam.nametagOf(zoe)).toShowTagLines(lines(true), { placeholders: true })
    await expect(
      expect(adam.nametagOf(zoe)).toShowTagLines(lines(false), { placeholders: true, within: 0 }),
    ).rejects.toThrow('line 2 is a gap')
  })
})
