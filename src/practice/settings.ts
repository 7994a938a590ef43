import { z } from 'zod'
import { duration } from '../support/checked.js'
import { faultNames } from './faults.js'
import { rankNames } from './ranks.js'
import { styleNames } from './styles.js'

/** How the practice server behaves: the `practice` key of the config file. */
export const practiceSettings = z.strictObject({
  /** Decides random nicks and the UUIDs of disguises. Default: 1. */
  seed: z.int().optional(),
  /** Default: `nicked`, or `leak-free` when there are faults. */
  style: z.enum(styleNames).optional(),
  faults: z.array(z.enum(faultNames)).readonly().optional(),
  /** Whose moderation commands and messages it has. Default: `essentialsx`. */
  moderation: z.enum(['essentialsx', 'bookshelf']).optional(),
  /** Ranks by player name, in place of the default ones. */
  ranks: z.record(z.string(), z.enum(rankNames)).optional(),
  /** Whether a nick survives a rejoin. Default: as the style's plugin does. */
  keepNicks: z.boolean().optional(),
  /** EssentialsX's `change-playerlist`. With `false`, that style's nick shows in chat alone. Default: `true`. */
  changePlayerList: z.boolean().optional(),
  /** EssentialsX's `nickname-prefix`, which may be empty or have `&` codes. Default: `~`. */
  nicknamePrefix: z.string().max(64).optional(),
  /** EssentialsX's `afk-list-name`, with `{PLAYER}` for the shown name and `{USERNAME}` for the real one. */
  afkListName: z.string().max(256).optional(),
  /** EssentialsX's `real-names-on-list`: whether /list gives the real name after a nick. */
  realNamesOnList: z.boolean().optional(),
  /** How long a player must wait between two uses of /nick, as under EssentialsX's `command-cooldowns`. */
  nickCooldown: duration.optional(),
  /** With `false`, `essentialsx` moderation has no /unmute, like the real plugin. Default: `true`. */
  unmuteCommand: z.boolean().optional(),
})

/** How the practice server behaves. */
export type PracticeSettings = z.infer<typeof practiceSettings>
