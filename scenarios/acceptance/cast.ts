import { type Bot, expect, type Fixtures, type Player } from 'onlooker'
import { allowed, type Need, requirePermissions } from './permissions.js'

/** The nicks that these scenarios give out. */
const anyNick = /Shadow|Ghost/g

/** Skips the scenario unless the plugin has these commands. */
export function needs({ commands, skip }: Fixtures, ...wanted: string[]): void {
  const lacking = wanted.find((command) => !commands.includes(command))
  if (lacking) skip(`no dialect in use has a ${lacking} command; name your plugin's, as in --dialect nicked`)
}

/** Takes any nick off these players once the scenario is over, however it ends. */
export function unnickAfterwards({ cleanUp, server }: Fixtures, ...names: string[]): void {
  // Each scenario has a new practice server, but shares a real one with those after it.
  if (server.isPractice) return
  cleanUp(async ({ join }) => {
    for (const bot of await join(...names)) {
      const result = await bot.unnick()
      const neverHadOne = !result.ok && /not-nicked|no-permission|unknown-command/.test(result.reason)
      if (!result.ok && !neverHadOne) throw new Error(`${bot.name} could not unnick: ${result.message}`)
    }
  })
}

/**
 * Joins the players, of whom Alice is the first, and checks the permissions for the commands that the scenario uses
 * beside nick and unnick. They start and end without a nick.
 */
export async function cast<const Players extends readonly Player[]>(
  fixtures: Fixtures,
  players: Players,
  uses: readonly Need[] = [],
) {
  needs(fixtures, 'nick', 'unnick', ...uses)
  const bots = await fixtures.join(...players)
  const nicksOthers = uses.includes('nickOther') || uses.includes('nickAll')
  const wearers = (bots as Bot[]).filter(({ name }) => name === 'Alice' || (name === 'Bob' && nicksOthers))
  unnickAfterwards(fixtures, ...wearers.map(({ name }) => name))
  if (!fixtures.server.isPractice) await requirePermissions(bots as Bot[], wearers, uses)
  return bots
}

export async function wear(bot: Bot, ...nick: Parameters<Bot['nick']>): Promise<void> {
  expect(allowed(bot, 'nick', await bot.nick(...nick))).toMatchObject({ ok: true })
}

/** Whether a nick changes the profile, and with it the nametag. If the dialect does not say, the viewer's does. */
export function changesProfile({ nicks }: Fixtures, viewer: Bot, nick: string): boolean {
  if (nicks.shows) return nicks.shows.includes('profile')
  const { tab, nametags } = viewer.snapshot()
  const isOnTag = nametags.some(({ lines }) => lines.some(({ plain }) => plain.includes(nick)))
  return isOnTag || tab.rows.some(({ profileName }) => profileName === nick)
}

/** Nicks Alice as Shadow. It skips the scenario on a plugin that leaves the profile alone, which cannot promise this. */
export async function disguise(fixtures: Fixtures, promise: string, uses: readonly Need[] = []) {
  const skip = () => fixtures.skip(`this plugin's nicks leave the profile and nametag alone, so ${promise}`)
  if (fixtures.nicks.shows?.includes('profile') === false) skip()
  const [alice, bob] = await cast(fixtures, ['Alice', 'Bob'], uses)
  await expect(bob.nametagOf(alice)).toShow('Alice')
  await wear(alice, 'Shadow')
  if (!changesProfile(fixtures, bob, 'Shadow')) skip()
  await expect(bob.nametagOf(alice)).toShow('Shadow')
  return [alice, bob] as const
}

/** Asserts the name that a viewer gets for a player wherever the plugin changes it, and that no other nick shows. */
export async function expectKnownAs(fixtures: Fixtures, viewer: Bot, player: Bot, name: string) {
  if (name === player.name || changesProfile(fixtures, viewer, name)) {
    await expect(viewer.tab).toShow(name)
    await expect(viewer.nametagOf(player)).toShow(name)
  }
  const shown = viewer
    .snapshot()
    .tab.rows.filter(({ uuid }) => uuid === player.uuid)
    .map(({ text }) => text.plain)
  if (fixtures.nicks.shows?.includes('chat') ?? true) {
    // Some servers drop a message that repeats the last, so it has the length of the chat in it.
    const message = `do you read me at line ${viewer.chat.lines().length}`
    await player.send(message)
    await expect(viewer.chat).toShow(new RegExp(`\\b${name}\\b.*${message}`))
    shown.push(viewer.chat.lines().findLast((line) => line.includes(message)) ?? '')
  }
  const stale = (shown.join('\n').match(anyNick) ?? []).filter((nick) => nick !== name)
  expect(stale, `earlier nicks of ${player.name} that ${viewer.name} still sees`).toEqual([])
}
