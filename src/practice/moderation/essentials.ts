import { tickMs } from '../../support/duration.js'
import { text } from '../../text/component.js'
import { plain } from '../../text/index.js'
import { kick } from '../arrivals.js'
import type { Call, Command } from '../commands/command.js'
import { playerCalled } from '../commands/lookups.js'
import { error, noAccess, notice, playerNotFound, usage } from '../essentials-wording.js'
import { type OnlinePlayer, tell } from '../player.js'
import type { World } from '../world.js'
import { addressOf, kickAddress, type Moderator } from './moderator.js'
import { parseSanction, type Sanction } from './sanctions.js'

const defaultBanReason = 'The Ban Hammer has spoken!'

const forTerm = ({ term }: Sanction): string => (term ? ` for ${term.length}` : '')
const withReason = ({ reason }: Sanction): string => (reason ? ` Reason: ${reason}` : '')

const targetOf = (world: World, sender: OnlinePlayer, name: string): OnlinePlayer | undefined =>
  world.find(name) ?? playerCalled(world, sender, name)

/** EssentialsX writes its own nicks into some of its notices. */
const shownName = (world: World, { name, nick }: OnlinePlayer): string =>
  nick && world.styleName === 'essentialsx' ? plain.stringify(nick.display) : name

function notifyStaff(world: World, message: string): void {
  for (const player of world.players) if (player.rank === 'staff') tell(player, notice(message))
}

function ban({ world, sender, args: [name, ...words], reply }: Call): void {
  if (!name) return reply(usage('/ban <player> [reason]'))
  const reason = words.join(' ') || defaultBanReason
  const target = targetOf(world, sender, name)
  world.sanctions.bans.add(target?.name ?? name, { issuer: sender.name, reason })
  if (target) kick(world, target, text(`You have been banned:\n${reason}`))
  notifyStaff(world, `Player ${shownName(world, sender)} banned ${target?.name ?? name} for: ${reason}.`)
}

function tempBan({ world, sender, args: [name, ...words], reply }: Call): void {
  const { term, reason = defaultBanReason } = parseSanction(sender.name, words)
  if (!name || !term) return reply(usage('/tempban <player> <duration> [reason]'))
  const target = targetOf(world, sender, name)
  world.sanctions.bans.add(target?.name ?? name, { issuer: sender.name, reason, term })
  if (target) kick(world, target, text(`You have been temporarily banned for ${term.length}:\n${reason}`))
  notifyStaff(
    world,
    `Player ${shownName(world, sender)} temporarily banned ${target?.name ?? name} for ${term.length}: ${reason}.`,
  )
}

function unban({ world, sender, args: [name = ''], reply }: Call): void {
  if (world.sanctions.bans.lift(name))
    notifyStaff(world, `Player ${shownName(world, sender)} unbanned ${name}`)
  else reply(playerNotFound)
}

function banAddress({ world, sender, args: [name = '', ...words], reply }: Call): void {
  const address = addressOf(world, name)
  if (!address) return reply(playerNotFound)
  const reason = words.join(' ') || defaultBanReason
  world.sanctions.addressBans.add(address, { issuer: sender.name, reason })
  kickAddress(world, address, text(`You have been banned:\n${reason}`))
  notifyStaff(world, `Player ${shownName(world, sender)} banned IP address ${address} for: ${reason}.`)
}

function unbanAddress({ world, sender, args: [name = ''], reply }: Call): void {
  const address = addressOf(world, name)
  if (!address) return reply(playerNotFound)
  world.sanctions.addressBans.lift(address)
  notifyStaff(world, `Player ${shownName(world, sender)} unbanned IP: ${address}`)
}

function kickPlayer({ world, sender, args }: Call, target: OnlinePlayer): void {
  const reason = args.slice(1).join(' ') || 'Kicked from server.'
  kick(world, target, text(reason))
  notifyStaff(world, `Player ${shownName(world, sender)} kicked ${target.name} for ${reason}.`)
}

function toggleMute(call: Call, target: OnlinePlayer): void {
  const { world, sender, args, reply } = call
  if (args.length === 1 && world.sanctions.mutes.get(target.name)) return unmute(call, target)
  const mute = parseSanction(sender.name, args.slice(1))
  const ending = `${forTerm(mute)}.${withReason(mute)}`
  world.sanctions.mutes.add(target.name, mute)
  reply(notice(`Player ${shownName(world, target)} muted${ending}`))
  tell(target, notice(mute.term ? `You have been muted${ending}` : `You have been muted!${withReason(mute)}`))
  notifyStaff(world, `${sender.name} has muted player ${target.name}${ending}`)
  if (mute.term) announceEnd(world, target, mute, mute.term.endsAt)
}

/** It looks once a second, since a term can be longer than a timer can run. */
function announceEnd(world: World, target: OnlinePlayer, mute: Sanction, endsAt: number): void {
  world.later(1000 / tickMs, target, () => {
    if (world.sanctions.mutes.latest(target.name) !== mute) return
    if (Date.now() < endsAt) announceEnd(world, target, mute, endsAt)
    else tell(target, notice('You can now talk again.'))
  })
}

function unmute({ world, reply }: Call, target: OnlinePlayer): void {
  if (!world.sanctions.mutes.lift(target.name)) return reply(error(`${target.name} is not muted.`))
  reply(notice(`Player ${shownName(world, target)} unmuted.`))
  tell(target, notice('You have been unmuted.'))
}

function reload({ args, reply }: Call): void {
  reply(args[0] === 'reload' ? notice('Essentials reloaded 2.21.0.') : usage('/essentials reload'))
}

function onTarget(run: (call: Call, target: OnlinePlayer) => void): Command['run'] {
  return (call) => {
    const target = targetOf(call.world, call.sender, call.args[0] ?? '')
    if (target) run(call, target)
    else call.reply(playerNotFound)
  }
}

export const essentialsModerator: Moderator = {
  refusal: noAccess,
  commands: [
    { names: ['ban'], rank: 'staff', run: ban },
    { names: ['tempban'], rank: 'staff', run: tempBan },
    { names: ['unban', 'pardon'], rank: 'staff', run: unban },
    { names: ['banip'], rank: 'staff', run: banAddress },
    { names: ['unbanip'], rank: 'staff', run: unbanAddress },
    { names: ['kick'], rank: 'staff', run: onTarget(kickPlayer) },
    { names: ['mute'], rank: 'staff', run: onTarget(toggleMute) },
    { names: ['unmute'], rank: 'staff', run: onTarget(unmute) },
    { names: ['essentials'], rank: 'staff', completes: 'nothing', run: reload },
  ],
  banScreen(ban, by) {
    const who = by === 'name' ? 'You are' : 'Your IP address is'
    return text(`${who} banned from this server${forTerm(ban)}.${withReason(ban)}`)
  },
  objectionsTo(world, sender, _typed, by) {
    const mute = world.sanctions.mutes.get(sender.name)
    if (!mute) return []
    const silenced = `Your voice has been silenced${forTerm(mute)}!${withReason(mute)}`
    return [by === 'command' ? error(silenced) : notice(silenced)]
  },
}
