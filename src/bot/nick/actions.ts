import { approve, DeniedError } from '../../events/approval.js'
import type { FieldsOf } from '../../events/bus-types.js'
import type { Requests } from '../../events/catalogue.js'
import type { CommandName } from '../../events/dialects/dialect.js'
import type { CommandValues } from '../../events/dialects/dialects.js'
import { commandIn } from '../../nick/commands.js'
import type { NickCause } from '../../nick/events.js'
import { botNamed, nameOf, personOf } from '../../observe/whom.js'
import { UsageError } from '../../support/errors.js'
import type { Actor } from '../actor.js'
import { change, type NickOptions, type NickResult } from './change.js'

export function requiredCommand<Name extends CommandName>(
  bot: Actor,
  name: Name,
  values: CommandValues<Name>,
): string {
  const command = commandIn(bot.observer.dialects, name, values)
  if (command !== undefined) return command
  throw new UsageError(
    `No dialect in use (${bot.observer.dialects.names.join(', ')}) has a "${name}" command. Add it under the dialect's "commands".`,
  )
}

/** A listener's denial is a refusal like the server's own. */
async function unlessDenied(act: () => Promise<NickResult>): Promise<NickResult> {
  try {
    return await act()
  } catch (error) {
    if (error instanceof DeniedError) return { ok: false, reason: 'cancelled', message: error.reason }
    throw error
  }
}

const nickOf = (viewer: Actor, player: Actor | string): string | undefined =>
  personOf(viewer, player)?.nick?.name

async function approveChange(
  actor: Actor,
  target: Actor | string,
  newNick: string | undefined,
  cause: NickCause,
): Promise<string | undefined> {
  const request = { player: nameOf(target), oldNick: nickOf(actor, target), newNick, cause }
  return (await approve(actor.events, 'request.nick-change', request)).newNick
}

async function approveRandom(actor: Actor, target: Actor): Promise<string | undefined> {
  const request: FieldsOf<Requests, 'request.nick-random-select'> = { player: target.name, cause: 'RANDOM' }
  const { selectedName } = await approve(actor.events, 'request.nick-random-select', request)
  return approveChange(actor, target, selectedName, 'RANDOM')
}

function setNick(
  actor: Actor,
  target: Actor | string,
  nick: string,
  options: NickOptions,
): Promise<NickResult> {
  const command =
    target === actor
      ? requiredCommand(actor, 'nick', { nick })
      : requiredCommand(actor, 'nickOther', { player: nameOf(target), nick })
  return change(actor, { command, targets: [target], wanted: { nick } }, options)
}

export function nick(
  actor: Actor,
  player: Actor | string,
  name: string,
  options: NickOptions,
): Promise<NickResult> {
  // Many plugins read a bare /nick as "pick one" or "take it off".
  if (name.trim() === '')
    return Promise.reject(new UsageError('A nick cannot be empty. Use randomNick() or unnick().'))
  const target = botNamed(actor.group, player)
  return unlessDenied(async () =>
    setNick(actor, target, (await approveChange(actor, target, name, 'COMMAND')) ?? name, options),
  )
}

export function unnick(actor: Actor, options: NickOptions): Promise<NickResult> {
  return unlessDenied(async () => {
    await approve(actor.events, 'request.nick-remove', {
      player: actor.name,
      nickedName: nickOf(actor, actor),
      cause: 'COMMAND',
    })
    return change(
      actor,
      { command: requiredCommand(actor, 'unnick', {}), targets: [actor], wanted: 'none' },
      options,
    )
  })
}

export function randomNick(actor: Actor, options: NickOptions): Promise<NickResult> {
  return unlessDenied(async () => {
    const chosen = await approveRandom(actor, actor)
    if (chosen !== undefined) return setNick(actor, actor, chosen, options)
    const command = requiredCommand(actor, 'random', {})
    // On a player who has a nick, the same command takes it off.
    if ([...actor.group.bots].some((viewer) => viewer.connected && nickOf(viewer, actor) !== undefined)) {
      const removal = await unnick(actor, options)
      if (!removal.ok) return removal
    }
    return change(actor, { command, targets: [actor], wanted: 'random' }, options)
  })
}

/** One command nicks everyone, so a listener can stop all of it, and can name a nick to set afterwards. */
export function nickAll(actor: Actor, options: NickOptions): Promise<NickResult> {
  return unlessDenied(async () => {
    const targets = [...new Set([actor, ...actor.group.bots])].filter(({ connected }) => connected)
    const chosen = new Map<Actor, string | undefined>()
    for (const target of targets) chosen.set(target, await approveRandom(actor, target))
    const result = await change(
      actor,
      { command: requiredCommand(actor, 'nickAll', {}), targets, wanted: 'random' },
      options,
    )
    if (!result.ok) return result
    for (const [target, name] of chosen) {
      const named = name === undefined ? undefined : await setNick(actor, target, name, options)
      if (named?.ok === false) return named
    }
    return { ...result, name: chosen.get(actor) ?? result.name }
  })
}
