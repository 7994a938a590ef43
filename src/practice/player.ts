import type { Component } from '../text/component.js'
import type { Board } from './board/send.js'
import type { Outfit } from './outfit.js'
import type { Rank } from './ranks.js'
import { sendSystem } from './wire/chat.js'
import type { ClientConnection } from './wire/connection.js'
import type { Position } from './wire/self.js'

export interface Nick {
  readonly name: string
  /** As lists and chat show it. */
  readonly display: Component
  readonly uuid: string
  /** Absent when the lookup failed. */
  readonly skin: string | undefined
}

export interface OnlinePlayer {
  readonly connection: ClientConnection
  readonly name: string
  readonly own: Outfit
  readonly rank: Rank
  readonly entityId: number
  readonly position: Position
  readonly joinedAt: number
  nick?: Nick
  /** When EssentialsX's /nick may be used again. */
  mayNickAt?: number
  isAfk?: boolean
  isSpying?: boolean
  isVanished?: boolean
  isDead?: boolean
  isSneaking?: boolean
  /** The id of the item on their head. */
  helmet?: string
  /** The tab entries that this player's client holds. */
  readonly entries: Map<OnlinePlayer, Outfit>
  /** The players whose entity it holds. */
  readonly entities: Set<OnlinePlayer>
  /** The UUIDs of its waypoints. */
  readonly waypoints: Map<OnlinePlayer, string>
  board?: Board
}

export const tell = (player: OnlinePlayer, line: Component): void => sendSystem(player.connection, line)
