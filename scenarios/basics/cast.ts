import { type Bot, expect, type Fixtures } from 'onlooker'

interface Result {
  readonly ok: boolean
  readonly reason?: string
  readonly message?: string
}

const everyPermission = `The basic scenarios need Alice to nick and unnick without being an operator, and Bob to use /realname.
In EssentialsX: essentials.nick and essentials.realname. In Nicked: nicked.command.nick, .unnick and .realname.`

/** Passes a result on, unless it is a refusal for want of permission. A server may hide such a command as unknown. */
export function allowed<Given extends Result>(bot: Bot, result: Given): Given {
  if (!/no-permission|unknown-command/.test(result.reason ?? '')) return result
  const error = new Error(
    `${bot.name} lacks a permission, and was told: ${result.message}\n${everyPermission}`,
  )
  // With no stack to tell them apart, the runner prints it once for all the scenarios that it stops.
  error.stack = `Error: ${error.message}`
  throw error
}

/** With no dialect named, the commands and promises are taken to be Nicked's, and its replies go unread. */
export const knowsPlugin = ({ commands }: Fixtures): boolean => commands.includes('nick')

/** Joins Alice and Bob. Alice starts and ends without a nick. */
export async function cast(fixtures: Fixtures): Promise<[alice: Bot, bob: Bot]> {
  const [alice, bob] = await fixtures.join('Alice', 'Bob')
  // Each scenario has a new practice server, but shares a real one with the others.
  if (!fixtures.server.isPractice) {
    if (knowsPlugin(fixtures)) allowed(alice, await alice.unnick())
    fixtures.cleanUp(async ({ join }) => takeNickOff(fixtures, (await join('Alice'))[0]))
  }
  await expect(bob.nametagOf(alice)).toShow('Alice')
  return [alice, bob]
}

async function takeNickOff(fixtures: Fixtures, alice: Bot): Promise<void> {
  if (knowsPlugin(fixtures)) {
    const result = await alice.unnick()
    if (!result.ok && result.reason !== 'not-nicked') throw new Error(result.message)
  } else {
    await alice.send('/unnick')
    await alice.settle({ quiet: '200ms' })
    await expectHeardAs(alice, alice, 'Alice', 'is my nick off')
  }
}

export async function nick(alice: Bot, name: string): Promise<void> {
  expect(allowed(alice, await alice.nick(name))).toMatchObject({ ok: true })
}

/** Whether a nick changes the profile, and with it the nametag. If the dialect does not say, the viewer's does. */
export function changesProfile(fixtures: Fixtures, viewer: Bot, name: string): boolean {
  if (!knowsPlugin(fixtures)) return true
  const isProfile = viewer.snapshot().tab.rows.some(({ profileName }) => profileName === name)
  return fixtures.nicks.shows?.includes('profile') ?? isProfile
}

/** Has the player speak, and gives the line that the viewer reads. */
export async function expectHeardAs(viewer: Bot, player: Bot, name: string, words: string): Promise<string> {
  await player.send(words)
  await expect(viewer.chat).toShow(new RegExp(`\\b${name}\\b.*${words}`))
  return viewer.chat.lines().findLast((line) => line.includes(words)) ?? ''
}

/** Asserts that Alice shows under this name, and no longer under the other, wherever the plugin changes it. */
export async function expectSeenAs(
  fixtures: Fixtures,
  viewer: Bot,
  alice: Bot,
  name: string,
  former: string,
) {
  if (changesProfile(fixtures, viewer, name)) {
    await expect(viewer.tab).toShow(name)
    // A viewer who came after the nick may have no way to tell whose nametag it is.
    await expect(viewer.name === 'Bob' ? viewer.nametagOf(alice) : viewer.nametags).toShow(name)
    await expect(viewer.tab).neverToShow(former, { for: '500ms' })
  } else {
    const line = await expectHeardAs(
      viewer,
      alice,
      name,
      `do you read me at line ${viewer.chat.lines().length}`,
    )
    expect(line).not.toContain(former)
    // Such a plugin may leave the real name in the tab list, but no earlier nick.
    if (former !== alice.name) expect(viewer.tab.lines().join('\n')).not.toContain(former)
  }
}
