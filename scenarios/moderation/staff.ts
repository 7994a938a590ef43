import { type Bot, expect, type Fixtures } from 'onlooker'

type Meaning = Parameters<Fixtures['reads']>[0]

const everyPermission = `The moderation scenarios need these permissions:
  Admin       to mute, kick, ban for a time, unban, warn and reload, and to be told of punishments; an operator has them
  Alice, Bob  /msg, and /block or /ignore; neither may be an operator
In EssentialsX: essentials.mute, .kick, .tempban, .unban, .essentials, .mute.notify, .kick.notify and .ban.notify for Admin,
and essentials.msg and .ignore for the others.`

/** Skips the scenario unless the dialect of a plugin can read this. */
export function needs(
  { reads, skip }: Fixtures,
  meaning: Meaning,
  reason?: Parameters<Fixtures['reads']>[1],
): void {
  if (!reads(meaning, reason))
    skip(`no plugin's dialect in use has a message for ${[meaning, reason].filter(Boolean).join(' ')}`)
}

/** Sends a command, and gives the events of its answer as their types, a refusal with its reason after a space. */
export async function answerTo(bot: Bot, command: string): Promise<string[]> {
  const types: string[] = []
  const stop = bot.events.on('*', (event) => {
    types.push(event.type === 'command.refused' ? `${event.type} ${event.reason}` : event.type)
  })
  await bot.send(command)
  await expect(bot.chat).toShow(/\S/)
  await bot.settle({ quiet: '300ms' })
  stop()
  return types
}

export function lacksPermission(bot: Bot, command: string): Error {
  const told = bot.chat.lines().at(-1)
  const error = new Error(`${bot.name} may not use ${command}, and was told: ${told}\n${everyPermission}`)
  // With no stack to tell them apart, the runner prints it once for all the scenarios that it stops.
  error.stack = `Error: ${error.message}`
  return error
}

/** Tries each command with no arguments, which changes nothing. A server may hide a forbidden one as unknown. */
export async function requirePermissions(
  { server }: Fixtures,
  bot: Bot,
  ...commands: string[]
): Promise<void> {
  if (server.isPractice) return
  for (const command of commands) {
    const answer = await answerTo(bot, command)
    if (/no-permission|unknown-command/.test(answer.join())) throw lacksPermission(bot, command)
  }
}

/** Plugins name a command differently. This sends each in turn until one has the event as its answer, and gives that one. */
export async function firstThatWorks(bot: Bot, meaning: Meaning, commands: string[]): Promise<string> {
  let forbidden: Error | undefined
  for (const command of commands) {
    const answer = await answerTo(bot, command)
    if (answer.includes(meaning)) return command
    if (answer.includes('command.refused no-permission')) forbidden ??= lacksPermission(bot, command)
  }
  const told = bot.chat.lines().slice(-commands.length).join('\n  ')
  throw (
    forbidden ??
    new Error(
      `${bot.name} got no ${meaning} for ${commands.join(' or ')}, but:\n  ${told}\n${everyPermission}`,
    )
  )
}

/** Has something undone afterwards, unless this is the practice server, which ends with the scenario. */
export const afterwards = ({ cleanUp, server }: Fixtures, undo: Parameters<Fixtures['cleanUp']>[0]): void =>
  server.isPractice ? undefined : cleanUp(undo)
