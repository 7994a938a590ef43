import { z } from 'zod'
import { duration } from '../../support/checked.js'

export const nickWays = ['profile', 'list-name', 'chat'] as const

/** How a nick reaches a viewer: a new profile, only a name in the tab list, or only a name in chat. */
export type NickWay = (typeof nickWays)[number]

export const nickTraits = z.strictObject({
  /** Where a nick can show. A plugin that names `profile` always changes it. */
  shows: z.array(z.enum(nickWays)).min(1).readonly().optional(),
  /** What the plugin puts before a nick, such as `~`. It is no part of the nick. */
  mark: z.string().optional(),
  /** Whether a nick outlasts a quit. */
  persists: z.boolean().optional(),
  /** Whether staff with the right permission see the real player behind a nick. */
  staffSeeThrough: z.boolean().optional(),
  /** How long the new profile can take to follow the list name, as while a skin is looked up. */
  profileWithin: duration.optional(),
})

/** What a plugin's nicks are like. What a dialect leaves out is found by trying. */
export type NickTraits = z.infer<typeof nickTraits>
