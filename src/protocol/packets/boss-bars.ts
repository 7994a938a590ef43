import type { Handlers, Packet } from '../packet.js'
import type { BossBarSettings } from '../updates.js'

const actions = ['add', 'remove', 'progress', 'title', 'style', 'flags'] as const
const colors = ['pink', 'blue', 'red', 'green', 'yellow', 'purple', 'white']
const notches = [0, 6, 10, 12, 20]

export const bossBarHandlers: Handlers = {
  boss_bar(packet) {
    const uuid = packet.about('boss bar', packet.uuid())
    switch (packet.choice(actions, 'the action')) {
      case 'add': {
        const settings = { title: packet.component(), progress: readProgress(packet), ...readStyle(packet) }
        packet.skip(1) // sky, music and fog
        return { kind: 'boss-bar-add', uuid, settings }
      }
      case 'remove':
        return { kind: 'boss-bar-remove', uuid }
      case 'progress':
        return { kind: 'boss-bar-update', uuid, settings: { progress: readProgress(packet) } }
      case 'title':
        return { kind: 'boss-bar-update', uuid, settings: { title: packet.component() } }
      case 'style':
        return { kind: 'boss-bar-update', uuid, settings: readStyle(packet) }
      case 'flags':
        // Nothing drawn changes, but a client still throws if it has no such bar.
        packet.skip(1)
        return { kind: 'boss-bar-update', uuid, settings: {} }
    }
  },
}

/** Rounds away what a 32-bit float adds, so that a server's 0.3 is 0.3. */
function readProgress(packet: Packet): number {
  return Math.min(Math.max(Number(packet.f32().toPrecision(7)) || 0, 0), 1)
}

function readStyle(packet: Packet): Pick<BossBarSettings, 'color' | 'notches'> {
  return { color: packet.choice(colors, 'the colour'), notches: packet.choice(notches, 'the overlay') }
}
