import type { Bot } from 'onlooker'

/** A command that a scenario uses beside nick and unnick. */
export type Need = 'nickOther' | 'nickAll' | 'realName' | 'whisper'

interface Result {
  readonly ok: boolean
  readonly reason?: string
  readonly message?: string
}

const everyPermission = `The acceptance suite needs these permissions, and none of these players may be an operator:
  Alice  nick, unnick, nick others, nick all, /msg and /vanish
  Bob    unnick, /realname and /msg, but not to see vanished players
  Admin  to see through nicks, if the plugin has that
  Guest  none of the nick plugin's
In EssentialsX: essentials.nick, .nick.others, .realname, .msg and .vanish. In Nicked: nicked.command.<command>.`

export function lacksPermission(bot: Bot, command: string, told = ''): Error {
  const error = new Error(`${bot.name} may not use ${command}, and was told: ${told}\n${everyPermission}`)
  // With no stack to tell them apart, the runner prints it once for all the scenarios that it stops.
  error.stack = `Error: ${error.message}`
  return error
}

/** Passes a result on, unless it is a refusal for want of permission. A server may hide such a command as unknown. */
export function allowed<Given extends Result>(bot: Bot, command: string, result: Given): Given {
  if (/no-permission|unknown-command/.test(result.reason ?? ''))
    throw lacksPermission(bot, command, result.message)
  return result
}

/** Sends a command that no action of the bot stands for, and gives the server's refusal of it, if any. */
export async function attempt(bot: Bot, command: string): Promise<Result> {
  let result: Result = { ok: true }
  const stop = bot.events.on('command.refused', ({ reason, text }) => {
    result = { ok: false, reason, message: text.plain }
  })
  await bot.send(command)
  await bot.settle()
  stop()
  return result
}

/** Tries each command in a way that changes nothing, and takes off any nick that the server has kept. */
export async function requirePermissions(bots: Bot[], wearers: Bot[], uses: readonly Need[]): Promise<void> {
  const [alice, bob] = bots as [Bot, Bot]
  for (const bot of wearers) allowed(bot, 'unnick', await bot.unnick())
  if (uses.includes('realName')) allowed(bob, 'realName', await bob.realName('Nobody_Here'))
  if (uses.includes('nickOther')) {
    const result = allowed(alice, 'nickOther', await alice.nickOther('no-body', 'Shadow'))
    // Without the permission, a plugin with one command for both takes the player's name for the nick.
    if (!result.ok && result.reason === 'invalid-name')
      throw lacksPermission(alice, 'nickOther', result.message)
  }
  if (uses.includes('whisper'))
    for (const bot of [alice, bob]) allowed(bot, '/msg', await attempt(bot, '/msg Nobody_Here hello'))
}
