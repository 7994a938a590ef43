import { z } from 'zod'
import { duration } from '../support/checked.js'

/** The config keys that say how bots get onto a server. */
export const linkSettings = {
  /** Roles, such as `Alice`, to Microsoft accounts; or a list of accounts to hand out as roles join. */
  accounts: z.union([z.record(z.string(), z.string().min(1)), z.array(z.string().min(1))]).optional(),
  /** Where Microsoft tokens are cached. */
  tokenFolder: z.string().min(1).optional(),
  /** The gap between logins. By default none on loopback and 4.5s elsewhere; it grows when a server throttles. */
  joinInterval: duration.optional(),
  /** True detects the version before every join. False asks for the status only once for each address. */
  pingOnJoin: z.boolean().optional(),
  /** How long a server may send nothing before the bot gives it up. Default: 30s. */
  silenceTimeout: duration.optional(),
  /** The labels of buttons to press when a dialog shows one, such as a server's rules. */
  dialogButtons: z.array(z.string().min(1)).optional(),
  /** False sends chat, commands and requests for completions at once, however many there are. */
  chatPacing: z.boolean().optional(),
  /** How to answer a resource pack. None is ever downloaded. */
  resourcePacks: z.enum(['accept', 'decline']).optional(),
  codeOfConduct: z.enum(['accept', 'decline']).optional(),
  /** Which transfers to follow. By default, those that stay on the same host. */
  transfers: z.union([z.enum(['same-host', 'any', 'none']), z.array(z.string().min(1))]).optional(),
  /** False leaves a dead bot dead. */
  respawn: z.boolean().optional(),
  /** For a login plugin. The password comes from `ONLOOKER_PASSWORD_<NAME>` or `ONLOOKER_PASSWORD`. */
  login: z
    .strictObject({
      /** `{password}` stands for the password. */
      command: z.string().min(1).optional(),
      registerCommand: z.string().min(1).optional(),
      /** Part of the chat line that confirms a login, for a plugin whose words are not English. */
      success: z.string().min(1).optional(),
    })
    .or(z.literal(false))
    .optional(),
}

export type LinkSettings = Readonly<z.infer<z.ZodObject<typeof linkSettings>>>
