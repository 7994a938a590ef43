import { createHash } from 'node:crypto'

/** The UUID that an offline-mode server gives a name. Anyone can compute it, so it proves the name. */
export function offlineUuidOf(name: string): string {
  const bytes = createHash('md5').update(`OfflinePlayer:${name}`).digest()
  bytes.writeUInt8((bytes.readUInt8(6) & 0x0f) | 0x30, 6)
  bytes.writeUInt8((bytes.readUInt8(8) & 0x3f) | 0x80, 8)
  return bytes.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
}

export const isOfflineUuidOf = (uuid: string, name: string): boolean =>
  uuid[14] === '3' && uuid === offlineUuidOf(name)
