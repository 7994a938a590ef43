import { anyString, type Limit } from './bytes/reader.js'
import type { Packet } from './packet.js'
import { Malformed } from './rejections.js'
import type { GameMode, Profile } from './updates.js'

export const profileName: Limit = { max: 16, rule: 'profile-name-too-long', field: 'a profile name' }
const propertyName: Limit = { max: 64, rule: 'profile-properties-too-large', field: 'a property name' }
const propertySignature: Limit = { ...propertyName, max: 1024, field: 'a property signature' }
const maxProperties = 16

const gameModes: readonly GameMode[] = ['survival', 'creative', 'adventure', 'spectator']

export function gameModeOf(id: number): GameMode {
  return gameModes[id] ?? 'survival'
}

export function readProfile(packet: Packet): Profile {
  return { name: packet.about('player', packet.string(profileName)), properties: readProperties(packet) }
}

export function readProperties(packet: Packet): Profile['properties'] {
  const isLimited = packet.rules.propertyLimits
  const count = packet.varint()
  if (isLimited && count > maxProperties) {
    const finding = `has ${count} profile properties, over the limit of ${maxProperties}`
    throw new Malformed('profile-properties-too-large', finding)
  }
  return packet.list(() => {
    const name = packet.string(isLimited ? propertyName : anyString)
    const value = packet.string()
    if (!packet.bool()) return { name, value }
    return { name, value, signature: packet.string(isLimited ? propertySignature : anyString) }
  }, count)
}
