import { legacyComponent } from '../components/read.js'
import type { Handlers } from '../packet.js'
import { gameModeOf } from '../profiles.js'
import { readPositionAndMotion, relativeAxes } from '../teleports.js'

const abilities = { flying: 0x02, mayFly: 0x04 }
const combatEvents = { end: 1, death: 2 }
const gameModeEvent = 3
const waitForChunksEvent = 13

export const ownPlayerHandlers: Handlers = {
  position(packet) {
    const { rules } = packet
    if (rules.teleportVelocity) {
      packet.varint() // teleport id
      return {
        kind: 'own-position',
        position: readPositionAndMotion(packet),
        relative: relativeAxes(packet.i32()),
      }
    }
    const position = packet.position()
    packet.skip(8) // yaw, pitch
    const relative = relativeAxes(packet.u8())
    if (rules.teleportIds) packet.varint()
    if (rules.dismountFlag) packet.skip(1)
    return { kind: 'own-position', position, relative }
  },

  game_state_change(packet) {
    const event = packet.u8()
    const value = packet.f32()
    if (event === gameModeEvent) return { kind: 'game-mode', gameMode: gameModeOf(Math.round(value)) }
    return event === waitForChunksEvent && packet.rules.chunkWaitEvent
      ? { kind: 'waiting-for-chunks' }
      : undefined
  },

  abilities(packet) {
    const flags = packet.u8()
    packet.skip(8) // flying and walking speed
    return {
      kind: 'abilities',
      flying: (flags & abilities.flying) !== 0,
      mayFly: (flags & abilities.mayFly) !== 0,
    }
  },

  update_health(packet) {
    const health = packet.f32()
    packet.varint() // food
    packet.skip(4) // saturation
    return { kind: 'own-health', health }
  },

  statistics(packet) {
    packet.skipRest()
    return { kind: 'round-trip' }
  },

  combat_event(packet) {
    const event = packet.varint()
    if (event !== combatEvents.end && event !== combatEvents.death) return undefined
    packet.varint() // duration, or the player
    packet.skip(4) // killer
    if (event === combatEvents.end) return undefined
    return {
      kind: 'own-death',
      message: packet.rules.plainDeathMessage ? legacyComponent(packet.string()) : packet.component(),
    }
  },

  death_combat_event(packet) {
    packet.varint() // player
    if (packet.rules.killerInDeath) packet.skip(4)
    return { kind: 'own-death', message: packet.component() }
  },
}
