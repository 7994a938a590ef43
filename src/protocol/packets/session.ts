import { text } from '../../text/component.js'
import { componentOrNothing } from '../components/read.js'
import type { Handler, Handlers } from '../packet.js'
import { profileName, readProfile } from '../profiles.js'

export const loginHandlers: Handlers = {
  success(packet) {
    const { rules } = packet
    const uuid = rules.textUuidAtLogin ? dashed(packet.string()) : packet.uuid()
    const profile = rules.propertiesAtLogin
      ? readProfile(packet)
      : { name: packet.string(profileName), properties: [] }
    if (rules.sessionIdAtLogin) packet.skip(16)
    if (!rules.strictErrorsFlag) return { kind: 'login-success', uuid, profile }
    return { kind: 'login-success', uuid, profile, strictErrors: packet.bool() }
  },

  // Its fields are left unread, so that a recording need not hold the verify token.
  encryption_begin(packet) {
    packet.skipRest()
    return { kind: 'encryption' }
  },

  // Always JSON. A server that refuses our version writes it for its own, so any reason is better than none.
  disconnect(packet) {
    const json = packet.slice().toString()
    return { kind: 'kick', phase: 'login', reason: componentOrNothing(json, packet.release) ?? text(json) }
  },
}

const kick: Handler = (packet) => ({ kind: 'kick', phase: packet.phase, reason: packet.component() })

/** For configuration and play. */
export const sessionHandlers: Handlers = {
  disconnect: kick,
  kick_disconnect: kick,
  transfer: (packet) => ({ kind: 'transfer', host: packet.string(), port: packet.varint() }),
  bundle_delimiter: () => ({ kind: 'bundle' }),
}

function dashed(uuid: string): string {
  return uuid.toLowerCase().replace(/^(\w{8})(\w{4})(\w{4})(\w{4})(\w{12})$/, '$1-$2-$3-$4-$5')
}
