import type { Component } from '../../text/component.js'
import type { OnlinePlayer } from '../player.js'
import { line } from '../wording.js'
import type { World } from '../world.js'
import type { Sanction } from './sanctions.js'

const bannedWord = /\bbadword\b/i
const characterSpam = /(.)\1{9}/u
const acknowledgement = 'i understand'

export const uhOh = (message: string): Component => line('red', `UH OH! ${message}`)

const indented = (...lines: string[]): Component[] => lines.map((each) => line('red', `  ${each}`))

export const muteNotice = ({ reason, term }: Sanction): Component[] =>
  indented('YOU ARE MUTED', `Reason: ${reason}`, ...(term ? [`Expires In: ${term.length}`] : []))

export const warningNotice = ({ reason }: Sanction): Component[] =>
  indented('YOU WERE WARNED', `Reason: ${reason}`, 'Type "I understand" to acknowledge the warn!')

/** Bookshelf's seven reasons to block a message. Staff pass the five that are not about a person. */
export function objectionsTo(world: World, sender: OnlinePlayer, typed: string): readonly Component[] {
  const { mutes, warnings, lastMessages } = world.sanctions
  const mute = mutes.get(sender.name)
  if (mute) return muteNotice(mute)

  const warning = warnings.get(sender.name)
  if (warning && typed.toLowerCase() !== acknowledgement) return warningNotice(warning)
  if (warnings.lift(sender.name)) return [line('green', "You've acknowledged the warn!")]

  const objection = sender.rank === 'staff' ? undefined : filter(world, sender, typed)
  if (objection) return [uhOh(objection)]
  lastMessages.set(sender.name, { typed, at: Date.now() })
  return []
}

function filter(world: World, sender: OnlinePlayer, typed: string): string | undefined {
  const { isChatMuted, cooldown, lastMessages } = world.sanctions
  const last = lastMessages.get(sender.name)
  if (isChatMuted) return 'Chat is currently muted!'
  if (bannedWord.test(typed)) return 'Your message contains a blacklisted word!'
  if (characterSpam.test(typed)) return 'Your message contains an absurd amount of character spam!'
  if (last && cooldown && Date.now() - last.at < cooldown.ms) {
    return `You can send messages every ${cooldown.length}!`
  }
  return last?.typed === typed ? 'You cannot send the same message twice in a row!' : undefined
}
