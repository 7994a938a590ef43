import { type Bot, expect, type Fixtures, type Player } from 'onlooker'

/** EssentialsX changes the name in chat, and at most the tab list's. Other plugins change the profile. */
export const changesProfile = ({ dialects }: Fixtures): boolean =>
  dialects.includes('nicked') || !dialects.includes('essentialsx')

/** Skips the scenario unless the plugin has these commands. */
export function needs({ commands, skip }: Fixtures, ...wanted: string[]): void {
  const lacking = wanted.find((command) => !commands.includes(command))
  if (lacking) skip(`no dialect in use has a ${lacking} command; name your plugin's, as in --dialect nicked`)
}

/** Joins the players, and takes off any nick that the server has kept for them. */
export async function cast<const Players extends readonly Player[]>(fixtures: Fixtures, ...players: Players) {
  needs(fixtures, 'nick', 'unnick')
  const bots = await fixtures.join(...players)
  // Each scenario has a new practice server, but shares a real one with those before it.
  if (!fixtures.server.isPractice) for (const bot of bots as Bot[]) await bot.unnick({ say: false })
  return bots
}

/** Asserts the name that a viewer gets for a player, wherever the plugin is meant to change it. */
export async function expectKnownAs(
  fixtures: Fixtures,
  viewer: Bot,
  player: Bot,
  name: string,
): Promise<void> {
  if (changesProfile(fixtures)) {
    await expect(viewer.tab).toShow(name)
    await expect(viewer.nametagOf(player)).toShow(name)
  }
  const message = `do you read me, ${viewer.name}? ${name} here`
  await player.send(message)
  await expect(viewer).toReceive('chat.message', { sender: name, message })
}
