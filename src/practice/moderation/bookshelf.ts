import type { Component } from '../../text/component.js'
import { kick } from '../arrivals.js'
import type { Call, Command } from '../commands/command.js'
import { playerCalled } from '../commands/lookups.js'
import { nameOn } from '../looks.js'
import { type OnlinePlayer, tell } from '../player.js'
import { line } from '../wording.js'
import { muteNotice, objectionsTo, uhOh, warningNotice } from './bookshelf-chat.js'
import { addressOf, kickAddress, type Moderator } from './moderator.js'
import { parseSanction, parseTerm, type Sanction } from './sanctions.js'

const notFound = uhOh('That player could not be found!')

function banScreen({ reason, term }: Sanction): Component {
  return line(
    'red',
    term
      ? `YOU ARE BANNED\n\n${reason}\n\nExpires In: ${term.length}`
      : `YOU ARE PERMANENTLY BANNED\n\n${reason}`,
  )
}

interface Infraction {
  readonly names: readonly string[]
  /** As the confirmation says it: `banned`. */
  readonly verb: string
  readonly hasTerm?: boolean
  /** Carries it out, and says whether the target was there to have it. */
  readonly apply: (call: Call, name: string, sanction: Sanction) => boolean
}

/** Every infraction is `/verb player [term] [reason]`, and is confirmed in the same words. */
function commandFor({ names, verb, hasTerm, apply }: Infraction): Command {
  const defaultReason = `${verb.charAt(0).toUpperCase()}${verb.slice(1)} by an operator`
  const run = (call: Call): void => {
    const [typedName, ...words] = call.args
    if (!typedName)
      return call.reply(uhOh(`Usage: /${names[0]} <player>${hasTerm ? ' [duration]' : ''} [reason]`))
    const name = call.world.find(typedName)?.name ?? typedName
    const issuer = call.sender.name
    const typed: Sanction = hasTerm ? parseSanction(issuer, words) : { issuer, reason: words.join(' ') }
    const sanction = { ...typed, reason: typed.reason || defaultReason }
    if (!apply(call, name, sanction)) return call.reply(notFound)
    const duration = sanction.term ? ` for ${sanction.term.length}` : ' permanently'
    call.reply(line('green', `${name} has been ${verb}${hasTerm ? duration : ''} for '${sanction.reason}'`))
  }
  return { names, rank: 'staff', run }
}

function whenOnline(
  apply: (call: Call, target: OnlinePlayer, sanction: Sanction) => void,
): Infraction['apply'] {
  return (call, name, sanction) => {
    const target = call.world.find(name)
    if (target) apply(call, target, sanction)
    return target !== undefined
  }
}

const infractions: readonly Infraction[] = [
  {
    names: ['ban', 'tempban'],
    verb: 'banned',
    hasTerm: true,
    apply({ world }, name, ban) {
      const target = world.find(name)
      world.sanctions.bans.add(name, ban)
      if (target) kick(world, target, banScreen(ban))
      return true
    },
  },
  { names: ['unban'], verb: 'unbanned', apply: ({ world }, name) => world.sanctions.bans.lift(name) },
  {
    names: ['banip', 'ipban'],
    verb: 'IP banned',
    hasTerm: true,
    apply({ world }, name, ban) {
      const address = addressOf(world, name)
      if (!address) return false
      world.sanctions.addressBans.add(address, ban)
      kickAddress(world, address, banScreen(ban))
      return true
    },
  },
  {
    names: ['unbanip', 'ipunban'],
    verb: 'IP unbanned',
    apply: ({ world }, name) => world.sanctions.addressBans.lift(addressOf(world, name) ?? ''),
  },
  {
    names: ['kick'],
    verb: 'kicked',
    apply: whenOnline(({ world }, target, { reason }) => {
      kick(world, target, line('red', `YOU HAVE BEEN KICKED\n\n${reason}`))
    }),
  },
  {
    names: ['mute'],
    verb: 'muted',
    hasTerm: true,
    apply: whenOnline(({ world }, target, mute) => {
      world.sanctions.mutes.add(target.name, mute)
      for (const each of muteNotice(mute)) tell(target, each)
    }),
  },
  {
    names: ['unmute'],
    verb: 'unmuted',
    apply: whenOnline(({ world }, target) => {
      if (world.sanctions.mutes.lift(target.name)) tell(target, line('green', 'Your mute has been uplifted!'))
    }),
  },
  {
    names: ['warn'],
    verb: 'warned',
    apply: whenOnline(({ world }, target, warning) => {
      world.sanctions.warnings.add(target.name, warning)
      for (const each of warningNotice(warning)) tell(target, each)
    }),
  },
]

function setBlocking({ world, sender, args, reply }: Call, isBlocking: boolean): void {
  const target = playerCalled(world, sender, args[0])
  if (!target) return reply(notFound)
  world.sanctions.setBlocking(sender.name, target.name, isBlocking)
  reply(
    line(
      'green',
      `${nameOn('chat', world, target, sender)} has been ${isBlocking ? 'blocked' : 'unblocked'}`,
    ),
  )
}

function toggleChat({ world: { sanctions }, reply }: Call): void {
  sanctions.isChatMuted = !sanctions.isChatMuted
  reply(line('green', `Chat is now ${sanctions.isChatMuted ? 'muted' : 'open'}.`))
}

function setCooldown({ world: { sanctions }, args, reply }: Call): void {
  const term = parseTerm(args[0])
  sanctions.cooldown = term && { length: term.length, ms: term.endsAt - Date.now() }
  reply(line('green', `The chat cooldown is now ${term?.length ?? 'off'}.`))
}

function reload({ args, reply }: Call): void {
  reply(
    args[0] === 'reload' ? line('green', 'Bookshelf has been reloaded!') : uhOh('Usage: /bookshelf reload'),
  )
}

export const bookshelfModerator: Moderator = {
  refusal: uhOh('You do not have permission to do that!'),
  commands: [
    ...infractions.map(commandFor),
    { names: ['block'], rank: 'guest', run: (call) => setBlocking(call, true) },
    { names: ['unblock'], rank: 'guest', run: (call) => setBlocking(call, false) },
    { names: ['mutechat'], rank: 'staff', completes: 'nothing', run: toggleChat },
    { names: ['chatcooldown'], rank: 'staff', completes: 'nothing', run: setCooldown },
    { names: ['bookshelf'], rank: 'staff', completes: 'nothing', run: reload },
  ],
  banScreen,
  objectionsTo,
}
