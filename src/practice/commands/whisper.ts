import { type Component, text } from '../../text/component.js'
import { maySpeak } from '../chat.js'
import { notice, playerNotFound } from '../essentials-wording.js'
import { displayName, gameName } from '../looks.js'
import { type OnlinePlayer, tell } from '../player.js'
import { sendPlayerMessage } from '../wire/chat.js'
import { line, translated } from '../wording.js'
import { type World } from '../world.js'
import type { Call } from './command.js'
import { spyOn } from './essentials.js'
import { playerCalled } from './lookups.js'

export function whisper({ world, sender, args: [name, ...words], reply }: Call): void {
  const typed = words.join(' ')
  if (!name || !typed) return reply(line('red', 'Usage: /msg <player> <message>'))
  const target = playerCalled(world, sender, name)
  if (!target) {
    const isHiding = world.has('whisper-reply') && world.find(name) !== undefined
    return reply(isHiding ? line('red', 'That player is not taking messages') : nobodyFound(world, sender))
  }
  if (!maySpeak(world, sender, typed, world.styleName === 'essentialsx' ? 'command' : 'chat')) return

  const isBlocked = world.sanctions.isBlocking(target.name, sender.name)
  const from = displayName(world, sender, target)
  const to = displayName(world, target, sender)
  if (world.settings.moderation === 'bookshelf') {
    if (isBlocked) return reply(line('red', 'You cannot message that player'))
    reply(line('gray', 'You whisper to ', to, `: ${typed}`))
    tell(target, line('gray', from, ` whispers to you: ${typed}`))
  } else if (isBlocked) return
  else if (world.styleName === 'essentialsx') {
    reply(notice('[me -> ', to, '] ', text(typed, { color: 'white' })))
    tell(target, notice('[', from, ' -> me] ', text(typed, { color: 'white' })))
    spyOn(world, [sender, target], '[', from, ' -> ', to, `] ${typed}`)
  } else whisperAsVanilla(world, sender, target, typed)
}

function nobodyFound(world: World, { connection }: OnlinePlayer): Component {
  if (world.styleName === 'essentialsx') return playerNotFound
  // The key came with the command tree; the older ones differ from version to version.
  if (!connection.rules.commandTree) return line('red', 'No player was found')
  return translated('argument.entity.notfound.player', [], { color: 'red' })
}

function whisperAsVanilla(world: World, sender: OnlinePlayer, target: OnlinePlayer, typed: string): void {
  sendPlayerMessage(sender.connection, {
    type: 'msg_command_outgoing',
    senderUuid: sender.own.uuid,
    sender: gameName(world, sender, sender),
    target: gameName(world, target, sender),
    typed,
  })
  sendPlayerMessage(target.connection, {
    type: 'msg_command_incoming',
    senderUuid: target.entries.get(sender)?.uuid,
    sender: gameName(world, sender, target),
    typed,
  })
}
