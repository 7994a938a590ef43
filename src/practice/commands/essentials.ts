import { type Component, text } from '../../text/component.js'
import { maySpeak } from '../chat.js'
import { noAccess, notice, usage } from '../essentials-wording.js'
import { canSee, displayName, onlineCount } from '../looks.js'
import { type OnlinePlayer, tell } from '../player.js'
import { sendListName, setVanished } from '../presence.js'
import { maxPlayers } from '../wire/self.js'
import { line } from '../wording.js'
import type { World } from '../world.js'
import type { Call, Plugin } from './command.js'

/** Shows a line to the staff who have social spy on, unless they take part in it. */
export function spyOn(
  world: World,
  parties: readonly OnlinePlayer[],
  ...parts: (string | Component)[]
): void {
  for (const spy of world.players) {
    if (spy.isSpying && !parties.includes(spy)) tell(spy, line('white', '[SS] ', ...parts))
  }
}

function spyOnCommand(world: World, sender: OnlinePlayer, typed: string): void {
  const muted = world.sanctions.mutes.get(sender.name) ? '(muted) ' : ''
  spyOn(world, [sender], muted, displayName(world, sender, sender), `: ${typed}`)
}

function toggleSpy({ world, sender, args: [wanted], reply }: Call): void {
  sender.isSpying = wanted === undefined ? !sender.isSpying : wanted === 'on'
  const state = sender.isSpying ? 'enabled' : 'disabled'
  reply(notice('SocialSpy for ', displayName(world, sender, sender), `: ${state}`))
}

function emote({ world, sender, args, reply }: Call): void {
  const typed = args.join(' ')
  if (!typed) return reply(usage('/me <description>'))
  spyOnCommand(world, sender, `/me ${typed}`)
  if (!maySpeak(world, sender, typed, 'command')) return
  for (const viewer of world.players) {
    if (!world.sanctions.isBlocking(viewer.name, sender.name))
      tell(viewer, line('dark_purple', '* ', displayName(world, sender, viewer), ` ${typed}`))
  }
}

function list({ world, sender, reply }: Call): void {
  const names = world.players
    .filter((player) => canSee(sender, player))
    .flatMap((player) => [
      ', ',
      player.isAfk ? '[AFK]' : '',
      displayName(world, player, sender),
      player.nick && world.settings.realNamesOnList ? ` (${player.name})` : '',
    ])
  reply(notice(`There are ${onlineCount(world, sender)} out of maximum ${maxPlayers} players online.`))
  reply(notice('default: ', line('white', ...names.slice(1))))
}

function near({ world, sender, reply }: Call): void {
  const metresTo = ({ position: { x, z } }: OnlinePlayer): number =>
    Math.floor(Math.hypot(x - sender.position.x, z - sender.position.z))
  const names = world
    .othersThan(sender)
    .filter((player) => canSee(sender, player))
    .flatMap((player) => [', ', displayName(world, player, sender), `(${metresTo(player)}m)`])
  reply(notice('Players nearby: ', ...(names.length > 0 ? names.slice(1) : ['none'])))
}

function toggleAfk({ world, sender, reply }: Call): void {
  sender.isAfk = !sender.isAfk
  if (world.settings.afkListName !== undefined) sendListName(world, sender)
  const state = sender.isAfk ? 'now AFK.' : 'no longer AFK.'
  reply(text(`You are ${state}`, { color: 'gray' }))
  if (sender.isVanished) return
  for (const viewer of world.othersThan(sender))
    tell(viewer, line('gray', '* ', displayName(world, sender, viewer), ` is ${state}`))
}

function toggleVanish({ world, sender, reply }: Call): void {
  setVanished(world, sender, !sender.isVanished)
  const state = sender.isVanished ? 'enabled' : 'disabled'
  reply(notice('Vanish for ', displayName(world, sender, sender), `: ${state}`))
  if (sender.isVanished)
    reply(notice('You are now completely invisible to normal users, and hidden from in-game commands.'))
}

/** What EssentialsX has beside its nick commands. They take the place of the game's own. */
export const essentialsCommands: Plugin = {
  refusal: noAccess,
  commands: [
    { names: ['me'], rank: 'guest', run: emote },
    { names: ['list'], rank: 'guest', completes: 'nothing', run: list },
    { names: ['near'], rank: 'guest', completes: 'nothing', run: near },
    { names: ['afk'], rank: 'guest', completes: 'nothing', run: toggleAfk },
    { names: ['vanish'], rank: 'member', completes: 'nothing', run: toggleVanish },
    { names: ['socialspy'], rank: 'staff', completes: 'nothing', run: toggleSpy },
  ],
}
