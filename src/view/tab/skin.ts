import type { Profile } from '../../protocol/updates.js'
import type { Skin } from '../snapshot-types.js'

/** The skin in a profile's properties. Whether Mojang made the signature is not checked. */
export function skinIn(properties: Profile['properties'] = []): Skin | null {
  const textures = properties.find(({ name }) => name === 'textures')
  return textures?.value ? { value: textures.value, signed: Boolean(textures.signature) } : null
}
