import { gameDataFor } from '../game-data.js'
import type { Handlers, Packet } from '../packet.js'
import { perRelease } from '../release.js'
import type { SoundUpdate } from '../updates.js'

const eighths = 8
const bytePitch = 63
const addedIn121 = /^music_disc\.(creator|precipice)|^block\.vault\.reject_rewarded_player$/

/** By place in the list, since minecraft-data counts from 0 on some versions and from 1 on others. */
const namesOf = perRelease(({ data, rules }): readonly string[] => {
  if (rules.soundIdsUnknown) return []
  if (!rules.soundsOfNextRelease) return data.sounds?.map(({ name }) => name) ?? []
  return (gameDataFor('1.21.1').sounds ?? []).map(({ name }) => name).filter((name) => !addedIn121.test(name))
})

const namespaced = (name: string): string => (name.includes(':') ? name : `minecraft:${name}`)

function readName(packet: Packet): string {
  const id = packet.varint() - (packet.rules.inlineSounds ? 1 : 0)
  if (id >= 0 || !packet.rules.inlineSounds) return namespaced(namesOf(packet.release)[id] ?? `unknown_${id}`)
  const name = packet.string()
  if (packet.bool()) packet.skip(4) // the range within which the server sends it
  return namespaced(name)
}

function readSound(packet: Packet, name: string, isOnEntity = false): SoundUpdate {
  const { rules } = packet
  if (rules.soundCategories) packet.varint()
  const source = isOnEntity
    ? packet.varint()
    : { x: packet.i32() / eighths, y: packet.i32() / eighths, z: packet.i32() / eighths }
  const volume = packet.f32()
  const pitch = rules.bytePitch ? packet.u8() / bytePitch : packet.f32()
  if (rules.soundSeeds) packet.skip(8)
  return { kind: 'sound', name, source, volume, pitch }
}

export const soundHandlers: Handlers = {
  named_sound_effect: (packet) => readSound(packet, namespaced(packet.string())),
  sound_effect: (packet) => readSound(packet, readName(packet)),
  entity_sound_effect: (packet) => readSound(packet, readName(packet), true),
}
