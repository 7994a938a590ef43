import { createHash } from 'node:crypto'
import type { Component } from '../text/component.js'

/** A player as one viewer is told of them. */
export interface Outfit {
  readonly uuid: string
  /** The profile name, which the nametag, teams and scores go by. */
  readonly name: string
  /** The `textures` property. */
  readonly skin: string
  readonly listName?: Component
}

export const noUuid = '00000000-0000-0000-0000-000000000000'

function uuidFrom(seed: string, version: number): string {
  const bytes = createHash('md5').update(seed).digest()
  bytes.writeUInt8((bytes.readUInt8(6) & 0x0f) | (version << 4), 6)
  bytes.writeUInt8((bytes.readUInt8(8) & 0x3f) | 0x80, 8)
  return bytes.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
}

export const offlineUuid = (name: string): string => uuidFrom(`OfflinePlayer:${name}`, 3)

export const randomUuid = (random: () => number): string => uuidFrom(`${random()} ${random()}`, 4)

/** Shaped like Mojang's value, which names the skin's owner. It is unsigned and points at no real skin. */
export function skinOf(profileName: string, uuid: string): string {
  const hash = createHash('sha256').update(uuid).digest('hex')
  const textures = { SKIN: { url: `http://textures.minecraft.net/texture/${hash}` } }
  const value = { timestamp: 0, profileId: uuid.replaceAll('-', ''), profileName, textures }
  return Buffer.from(JSON.stringify(value)).toString('base64')
}

export function ownOutfit(name: string): Outfit {
  const uuid = offlineUuid(name)
  return { uuid, name, skin: skinOf(name, uuid) }
}
