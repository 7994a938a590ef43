import { text } from '../../text/component.js'
import { announceEach } from '../announce.js'
import { say } from '../chat.js'
import { die, wear } from '../life.js'
import { canSee, gameName, onlineCount } from '../looks.js'
import { setVanished } from '../presence.js'
import { maxPlayers } from '../wire/self.js'
import { line, translated } from '../wording.js'
import type { Call, Plugin } from './command.js'
import { seen, toggleIgnore } from './lookups.js'
import { whisper } from './whisper.js'

function emote({ world, sender, args, reply }: Call): void {
  if (args.length === 0) reply(line('red', 'Usage: /me <action>'))
  else say(world, sender, args.join(' '), 'emote_command')
}

function list({ world, sender, reply }: Call): void {
  const names = world.players
    .filter((player) => canSee(sender, player))
    .flatMap((player) => [', ', gameName(world, player, sender)])
  const count = `There are ${onlineCount(world, sender)} of a max of ${maxPlayers} players online: `
  reply(line('white', count, ...names.slice(1)))
}

function earnAdvancement({ world, sender }: Call): void {
  announceEach(world, sender, (name, { connection }) => {
    const [key, title] = connection.rules.advancements
      ? ['chat.type.advancement.task', 'advancements.story.mine_stone.title']
      : ['chat.type.achievement', 'achievement.mineWood']
    return translated(key, [name, line('green', '[', translated(title), ']')])
  })
}

function replaceItem({ world, sender, args, reply }: Call): void {
  const [, helmet] =
    /^replace entity @s armor\.head with (?:minecraft:)?([a-z]+_helmet)$/.exec(args.join(' ')) ?? []
  if (!helmet) return reply(line('red', 'Usage: /item replace entity @s armor.head with <helmet>'))
  wear(world, sender, helmet)
  reply(text('Replaced a slot.'))
}

function toggleVanish({ world, sender, reply }: Call): void {
  setVanished(world, sender, !sender.isVanished)
  reply(text(`You are now ${sender.isVanished ? 'vanished' : 'visible again'}.`, { color: 'gold' }))
}

export const gameCommands: Plugin = {
  refusal: line('red', 'You do not have permission to use this command.'),
  commands: [
    { names: ['msg', 'tell', 'w'], rank: 'guest', run: whisper },
    { names: ['me'], rank: 'guest', run: emote },
    { names: ['list'], rank: 'guest', completes: 'nothing', run: list },
    { names: ['seen'], rank: 'guest', run: seen },
    { names: ['ignore'], rank: 'guest', run: toggleIgnore },
    { names: ['kill'], rank: 'member', completes: 'nothing', run: ({ world, sender }) => die(world, sender) },
    { names: ['advancement'], rank: 'member', completes: 'nothing', run: earnAdvancement },
    { names: ['item'], rank: 'member', completes: 'nothing', run: replaceItem },
    { names: ['vanish'], rank: 'member', completes: 'nothing', run: toggleVanish },
  ],
}
