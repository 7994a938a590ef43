import { type Portrait, portraitOf } from '../../assert/appearance/portrait.js'
import { Bot } from '../../bot/bot.js'

/** One acting player, and what the evidence says of them. `null` means that it does not tell. */
export interface PlayerState {
  readonly name: string
  /** Their latest connection. */
  bot?: Bot
  /** The nicks that they have asked for, the latest last. */
  nicks: string[]
  wears: string | undefined | null
  vanished: boolean | null
}

export interface Participants {
  readonly players: readonly PlayerState[]
  readonly viewer: string
  readonly lateViewer: string
}

export const newPlayer = (name: string): PlayerState => ({
  name,
  nicks: [],
  wears: undefined,
  vanished: false,
})
export const namesOf = ({ name, nicks }: PlayerState): string[] => [name, ...nicks]

export const portraitBy = ({ view }: Bot, player: PlayerState): Portrait =>
  player.bot ? portraitOf(view, { player: player.bot, names: namesOf(player) }) : new Map()
