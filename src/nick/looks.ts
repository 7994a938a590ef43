import { UsageError } from '../support/errors.js'

/** How a player appears to one viewer. What is left out is not checked. */
export interface Outfit {
  /** On the nametag and in the tab list. */
  readonly name: string
  /** The player's own, any but their own, or one `textures` value. */
  readonly skin?: 'real' | 'other' | { readonly value: string }
  /** `real`, `other`, or one UUID. */
  readonly uuid?: string
}

/** Which outfit each viewer should get. */
export interface Look {
  outfitFor(viewer: { readonly name: string; hasPermission(permission: string): boolean }): Outfit
}

/** For a viewer with none of the permissions: an error, the last outfit, or an explicit one. */
export type UnknownPolicy = 'throw' | 'last' | Outfit

/** Locker's outfits and looks, as expectations for `toSeeLook`. */
export const looks = {
  /** A player as they really are. */
  original: (player: { readonly name: string }): Outfit => ({
    name: player.name,
    skin: 'real',
    uuid: 'real',
  }),

  /** One outfit for everyone. */
  single: (outfit: Outfit): Look => ({ outfitFor: () => outfit }),

  /** The original for viewers with the permission, and the nicked one for the rest. */
  nicked: (bypassPermission: string, original: Outfit, nicked: Outfit): Look =>
    looks.filtered([[bypassPermission, original]], nicked),

  /** The outfit of the first permission that the viewer has. */
  filtered(
    outfits: Readonly<Record<string, Outfit>> | readonly (readonly [string, Outfit])[],
    unknown: UnknownPolicy = 'throw',
  ): Look {
    const entries: readonly (readonly [string, Outfit])[] = Array.isArray(outfits)
      ? outfits
      : Object.entries(outfits)
    const fallback = unknown === 'throw' ? undefined : unknown === 'last' ? entries.at(-1)?.[1] : unknown
    return {
      outfitFor(viewer) {
        const outfit = entries.find(([permission]) => viewer.hasPermission(permission))?.[1] ?? fallback
        if (outfit) return outfit
        const permissions = entries.map(([permission]) => permission).join(', ')
        throw new UsageError(
          `The look has no outfit for ${viewer.name}, who was given none of these permissions: ${permissions}.`,
        )
      },
    }
  },
}
