import type { Viewer } from '../../observe/viewer.js'
import { type Problem, problemsOf } from '../../view/index.js'
import type { Matchers, WaitOptions, WatchOptions } from '../check.js'
import { onlyOptions } from './surface-check.js'

export interface ProblemMatchers {
  /** Waits until the bot has had a packet that breaks this rule. */
  toHaveProblem(rule: string, options?: WaitOptions): Promise<void>
  /** Fails on any problem since the bot joined, warnings and logged errors too, and watches for more. */
  neverToHaveProblems(options?: WatchOptions): Promise<void>
}

const problemLine = ({ rule, effect, message }: Problem): string => `${rule} (${effect}): ${message}`

export const problemMatchers: Matchers<ProblemMatchers, Viewer> = {
  toHaveProblem(bot, rule, options = {}) {
    onlyOptions(options, 'toHaveProblem', 'within')
    return {
      bot,
      kind: 'happening',
      expected: `the problem ${rule}`,
      duration: options.within,
      holds: () => problemsOf(bot.view).some((problem) => problem.rule === rule),
      seen: () => problemsOf(bot.view).map(problemLine),
    }
  },

  neverToHaveProblems(bot, options = {}) {
    onlyOptions(options, 'neverToHaveProblems', 'for')
    return {
      bot,
      kind: 'never',
      expected: 'no packet that a vanilla client would reject or warn about',
      duration: options.for,
      holds: () => problemsOf(bot.view).length === 0,
      isUndecided: () => bot.view.loading !== null,
      seen: () => problemsOf(bot.view).map(problemLine),
    }
  },
}
