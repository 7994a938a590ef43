import { dialectsOf } from '../../config/bot-options.js'
import { commandIn } from '../../nick/commands.js'
import { UsageError } from '../../support/errors.js'
import type { SearchContext } from './context.js'

/** What the players type. */
export interface Commands {
  nick(player: string, nick: string): string
  unnick(player: string): string
  vanish(player: string): string
  whisper(to: string): string
  /** A whisper, up to the name. */
  readonly whisperStart: string
}

export function commandsOf({ plan, session }: Pick<SearchContext, 'plan' | 'session'>): Commands {
  const dialects = dialectsOf(session.settings)
  const nick = plan.command ?? commandIn(dialects, 'nick', { nick: '{nick}' }) ?? '/nick {nick}'
  const unnick = plan.undo ?? commandIn(dialects, 'unnick', {})
  if (unnick === undefined) throw new UsageError('The dialect has no "unnick" command. Give one with --undo.')
  const whisper = commandIn(dialects, 'whisper', { player: '{player}', message: 'hi' }) ?? '/msg {player} hi'
  const filled = (template: string, player: string): string => template.replaceAll('{player}', () => player)
  return {
    nick: (player, name) => filled(nick, player).replaceAll('{nick}', () => name),
    unnick: (player) => filled(unnick, player),
    vanish: (player) => filled(plan.vanish ?? '/vanish', player),
    whisper: (to) => filled(whisper, to),
    whisperStart: whisper.split('{player}')[0] ?? '',
  }
}
