import { z } from 'zod'
import { usersRegex } from '../../assert/users-regex.js'
import { acceptedBy } from '../../support/checked.js'
import { type LogMatchers, type LogPattern, ServerLog } from '../server-log.js'
import { text } from './values.js'
import { type StepContext, verb } from './verb.js'

const pattern: z.ZodType<LogPattern> = z.union([
  text,
  z
    .strictObject({ regex: text.superRefine(acceptedBy(usersRegex)) })
    .transform(({ regex }) => new RegExp(regex)),
])

const judged = new WeakSet<StepContext>()

/** A step can name several players, and there is one log. */
function matchersOnce(context: StepContext): LogMatchers | undefined {
  if (judged.has(context)) return undefined
  judged.add(context)
  return ServerLog.matchersOf(context.server.log)
}

export const logVerbs = {
  serverLogs: verb({
    schema: pattern,
    timing: 'within',
    looksBack: true,
    run: (_, expected, context) =>
      matchersOnce(context)?.toShow(expected, { within: context.within, since: context.since }),
  }),
  serverNeverLogs: verb({
    schema: pattern,
    timing: 'for',
    looksBack: true,
    run: (_, expected, context) =>
      matchersOnce(context)?.neverToShow(expected, { for: context.for, since: context.since }),
  }),
  allowException: verb({
    schema: pattern,
    run: (_, expected, { server }) => server.log.allowException(expected),
  }),
}
