import { text } from '../text/component.js'
import { join, kick, rankOf } from './arrivals.js'
import { say } from './chat.js'
import { commandNamesFor, complete, runCommand } from './commands/dispatch.js'
import { respawn, sneak } from './life.js'
import { canSee, nameOn, onlineCount, outfitOf } from './looks.js'
import { moderatorOf } from './moderation/choose.js'
import type { OnlinePlayer } from './player.js'
import { listen, sendCommandTree } from './wire/input.js'
import type { Door } from './wire/login.js'
import { maxPlayers } from './wire/self.js'
import type { World } from './world.js'

const newestAdvertised = '1.21.11'
const sampleSize = 12
const longestMessage = 256

/** Joins the wire to the world: who is let in, and where their input goes. */
export function doorTo(world: World, onlyVersion: string | undefined): Door {
  return {
    onlyVersion,
    advertisedVersion: onlyVersion ?? newestAdvertised,
    status: () => statusOf(world),
    refusalOf(name, address) {
      if (world.players.length >= maxPlayers) return text('The server is full!')
      const ban = world.sanctions.bans.get(name)
      if (ban) return moderatorOf(world).banScreen(ban, 'name')
      const addressBan =
        rankOf(world, name) === 'staff' ? undefined : world.sanctions.addressBans.get(address)
      return addressBan && moderatorOf(world).banScreen(addressBan, 'address')
    },
    admit(connection, name) {
      const player = join(world, connection, name)
      world.sanctions.addresses.set(name.toLowerCase(), connection.address)
      sendCommandTree(connection, commandNamesFor(world, player))
      listen(connection, {
        type: (typed) => hear(world, player, typed),
        complete: (typed) => complete(world, player, typed),
        respawn: () => respawn(world, player),
        sneak: (isSneaking) => sneak(world, player, isSneaking),
      })
    },
  }
}

function hear(world: World, player: OnlinePlayer, typed: string): void {
  const isCommand = typed.startsWith('/')
  if (/[§\p{Cc}]/u.test(typed)) kick(world, player, text('Illegal characters in chat'))
  else if (typed.length > longestMessage + Number(isCommand))
    kick(world, player, text('Chat message too long'))
  else if (isCommand) runCommand(world, player, typed)
  else say(world, player, typed)
}

function statusOf(world: World): object {
  const sample = world.players
    .filter((player) => canSee(undefined, player))
    .slice(0, sampleSize)
    .map((player) => ({
      name: nameOn('status', world, player, undefined),
      id: outfitOf(world, player, undefined).uuid,
    }))
  return {
    description: { text: 'Onlooker practice server' },
    players: { max: maxPlayers, online: onlineCount(world, undefined), sample },
  }
}
