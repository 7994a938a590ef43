import { createContext, Script } from 'node:vm'
import { formatMs } from '../support/duration.js'
import { messageOf, UsageError } from '../support/errors.js'
import { quoted } from '../support/quoted.js'

const longestMatchMs = 2000
/** A repeated group, or several repeats, can take longer than any timeout. Others are spared the watchdog's cost. */
const mayBacktrack = /\)[*+{]|(?:[*+}].*){3}/

interface UsersRegex {
  readonly regex: RegExp
  readonly exec: (text: string) => RegExpExecArray | null
}

/** A regex from a scenario, made safe to try on a server's text. */
export function usersRegex(given: string | RegExp): UsersRegex {
  const source = typeof given === 'string' ? given : given.source
  if (/\p{Cc}/u.test(source)) {
    throw new UsageError(
      `The regex ${JSON.stringify(source)} has a control character, which no line can hold. Double the backslash, or in YAML use single quotes.`,
    )
  }
  let regex: RegExp
  try {
    // The g and y flags would make each try begin where the last one ended.
    regex = new RegExp(source, typeof given === 'string' ? '' : given.flags.replace(/[gy]/g, ''))
  } catch (error) {
    throw new UsageError(`${messageOf(error)}.`)
  }
  return { regex, exec: mayBacktrack.test(source) ? watched(regex) : (text) => regex.exec(text) }
}

/** Only a script can be stopped in the middle of a match. */
function watched(regex: RegExp): UsersRegex['exec'] {
  const script = new Script('regex.exec(text)')
  const context = createContext({ regex, text: '' })
  return (text) => {
    context.text = text
    try {
      return script.runInContext(context, { timeout: longestMatchMs }) as RegExpExecArray | null
    } catch {
      throw new UsageError(
        `${String(regex)} was stopped after ${formatMs(longestMatchMs)} on ${quoted(text)}. It backtracks: take out a repeat within a repeat, such as (a+)+.`,
      )
    }
  }
}
