import { z } from 'zod'
import type { PlaceholderProvider } from './provider.js'

const value = z.union([z.string(), z.number(), z.boolean()])
const provider = z.custom<PlaceholderProvider>(
  (given) => typeof (given as Partial<PlaceholderProvider> | null)?.resolve === 'function',
  'Give a value, a value for each player, or a provider with a scope and a resolve function.',
)

/** The config keys that tell placeholders and TAB checks what no client can see. */
export const placeholderSettings = {
  /** By name: a value for all, a value for each player's name, or a provider. */
  placeholders: z.record(z.string(), z.union([value, z.record(z.string(), value), provider])).optional(),
  tab: z
    .strictObject({
      /** Each player's primary group. A bot that is left out is in `default`. */
      groups: z.record(z.string(), z.string()).optional(),
      /** Placeholders that match any text, although a client has a value for them. */
      unchecked: z.array(z.string()).optional(),
      /** False for a server without MiniMessage, such as Spigot or BungeeCord. */
      miniMessage: z.boolean().optional(),
      /** The code page of files that are not Unicode. */
      encoding: z.string().optional(),
      /** The release of TAB whose rules apply. By default the files tell. */
      tabVersion: z.string().optional(),
    })
    .optional(),
}

export type PlaceholderSettings = Readonly<z.infer<z.ZodObject<typeof placeholderSettings>>> & {
  /** By player. A bot that is left out has none. */
  readonly permissions?: Readonly<Record<string, readonly string[]>>
}
